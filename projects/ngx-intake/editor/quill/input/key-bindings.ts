import type Quill from 'quill';
import type { Range } from 'quill';
import { createState } from '../../editing/editor-state';
import { toggleTasks } from '../../editing/list-items';
import { readDocument } from '../blots/line-blots';
import {
  builtInCommands,
  type CommandName,
  type EditorCommand,
} from '../commands/built-in-commands';
import { runAsUndoStep } from '../commands/run-command';
import { defaultBindings } from '../internals';
import { allowsFormat } from '../schema/quill-schema';
import { applyInput, moveToCell } from './edit-events';
import { extendToCell } from './extend-selection';
import { runAtSelection } from './run-at-selection';

/** A key handler. Quill calls it on its keyboard module, and passes the key on if it returns true. */
type Handler = (this: { quill: Quill }, range: Range) => boolean;

/** Quill's default of 100 is a few minutes of writing. */
const UNDO_STEPS = 1000;

const command = (name: CommandName): Handler =>
  function () {
    const found: EditorCommand = builtInCommands[name];
    if (!found.format || allowsFormat(this.quill, found.format)) runAtSelection(this.quill, found);
    return false;
  };

const input = (type: string): Handler =>
  function () {
    return !applyInput(this.quill, type);
  };

const toCell = (way: 1 | -1): Handler =>
  function (range) {
    return !moveToCell(this.quill, range, way);
  };

const toRow = (way: 1 | -1): Handler =>
  function (range) {
    return !extendToCell(this.quill, range, way);
  };

const tickTasks: Handler = function (range) {
  const result = toggleTasks(createState(readDocument(this.quill), range));
  if (result) runAsUndoStep(this.quill, range, toggleTasks);
  return !result;
};

function ownBindings(): Record<string, object> {
  const anyModifier = { shiftKey: null, altKey: null, ctrlKey: null, metaKey: null };
  // These have the names of Quill's own bindings, and so replace them.
  const formatKeys = defaultBindings.formats.map((name) => [
    name,
    { key: name[0], shortKey: true, handler: command(name) },
  ]);
  return {
    ...Object.fromEntries(formatKeys),
    'indent by bracket': { key: ']', shortKey: true, handler: command('indent') },
    'outdent by bracket': { key: '[', shortKey: true, handler: command('outdent') },
    // Quill has this key on Windows only.
    'redo by y': { key: 'y', shortKey: true, handler: command('redo') },
    'tick task': { key: 'Enter', shortKey: true, handler: tickTasks },
    'next cell': { key: 'Tab', handler: toCell(1) },
    'previous cell': { key: 'Tab', shiftKey: true, handler: toCell(-1) },
    'select cell below': { key: 'ArrowDown', shiftKey: true, handler: toRow(1) },
    'select cell above': { key: 'ArrowUp', shiftKey: true, handler: toRow(-1) },
    'split line': { key: 'Enter', handler: input('insertParagraph') },
    'break line': { key: 'Enter', shiftKey: true, handler: input('insertLineBreak') },
    'delete backward': {
      key: 'Backspace',
      ...anyModifier,
      handler: input('deleteContentBackward'),
    },
    // Shift+Delete is a cut.
    'delete forward': {
      key: 'Delete',
      ...anyModifier,
      shiftKey: false,
      handler: input('deleteContentForward'),
    },
  };
}

/**
 * The app's options for Quill's modules, with the editor's key bindings and length of history, and
 * without Quill's toolbar.
 */
export function quillModuleOptions(given: object = {}): object {
  const { keyboard, history } = given as { keyboard?: { bindings?: object }; history?: object };
  const dropped = Object.fromEntries(
    [...defaultBindings.tab, ...defaultBindings.lines, ...defaultBindings.typing].map((name) => [
      name,
      null,
    ]),
  );
  return {
    ...given,
    toolbar: false,
    history: { maxStack: UNDO_STEPS, ...history },
    keyboard: {
      ...keyboard,
      // Quill tries bindings in this order. The app's come first, and also win over ours by name.
      bindings: { ...dropped, ...keyboard?.bindings, ...ownBindings(), ...keyboard?.bindings },
    },
  };
}
