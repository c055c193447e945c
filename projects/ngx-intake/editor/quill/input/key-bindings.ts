import type Quill from 'quill';
import type { Range } from 'quill';
import {
  builtInCommands,
  type CommandName,
  type EditorCommand,
} from '../commands/built-in-commands';
import { defaultBindings } from '../internals';
import { allowsFormat } from '../schema/quill-schema';
import { applyInput, moveToCell } from './edit-events';
import { extendToCell } from './extend-selection';
import { runAtSelection } from './run-at-selection';

/** A key handler. Quill calls it on its keyboard module, and passes the key on if it returns true. */
type Handler = (this: { quill: Quill }, range: Range) => boolean;

const command = (name: CommandName): Handler =>
  function () {
    const found: EditorCommand = builtInCommands[name];
    if (allowsFormat(this.quill, found.format!)) runAtSelection(this.quill, found);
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

/** The app's options for Quill's modules, with the editor's key bindings and without Quill's toolbar. */
export function quillModuleOptions(given: object = {}): object {
  const { keyboard } = given as { keyboard?: { bindings?: object } };
  const dropped = Object.fromEntries(
    [...defaultBindings.tab, ...defaultBindings.lines, ...defaultBindings.typing].map((name) => [
      name,
      null,
    ]),
  );
  return {
    ...given,
    toolbar: false,
    keyboard: {
      ...keyboard,
      // Quill tries bindings in this order. The app's come first, and also win over ours by name.
      bindings: { ...dropped, ...keyboard?.bindings, ...ownBindings(), ...keyboard?.bindings },
    },
  };
}
