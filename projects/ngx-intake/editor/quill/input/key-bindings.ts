import type Quill from 'quill';
import type { Range } from 'quill';
import { applyInput, moveToCell } from './edit-events';

/** Quill calls a handler on its keyboard module. `true` passes the key on. */
type Handler = (this: { quill: Quill }, range: Range) => boolean;

const indentBy = (step: '+1' | '-1'): Handler =>
  function () {
    if (this.quill.scroll.query('indent')) this.quill.format('indent', step, 'user');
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

/** Quill's bindings that the editor does without. Tab moves to the next cell or else out of the editor, so that it never traps anyone. */
const tabKeys = [
  'tab',
  'remove tab',
  'table tab',
  'indent code-block',
  'outdent code-block',
  'indent',
  'outdent',
];

/** Quill's bindings for what `applyInput` and the arrow keys of `Gaps` do with boxes in view. */
const lineKeys = [
  ...['outdent backspace', 'table backspace', 'table delete', 'table up', 'table down'],
  ...[
    'blockquote empty enter',
    'list empty enter',
    'checklist enter',
    'header enter',
    'table enter',
    'code exit',
  ],
];

function ownBindings(): Record<string, object> {
  const anyModifier = { shiftKey: null, altKey: null, ctrlKey: null, metaKey: null };
  return {
    'indent by bracket': { key: ']', shortKey: true, handler: indentBy('+1') },
    'outdent by bracket': { key: '[', shortKey: true, handler: indentBy('-1') },
    'next cell': { key: 'Tab', handler: toCell(1) },
    'previous cell': { key: 'Tab', shiftKey: true, handler: toCell(-1) },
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

/** The app's options for Quill's modules, with the editor's keys and with no toolbar. The app's keys come first. */
export function quillModuleOptions(given: object = {}): object {
  const { keyboard } = given as { keyboard?: { bindings?: object } };
  const dropped = Object.fromEntries(
    [...tabKeys, ...lineKeys, 'list autofill'].map((name) => [name, null]),
  );
  return {
    ...given,
    toolbar: false,
    keyboard: {
      ...keyboard,
      bindings: { ...dropped, ...keyboard?.bindings, ...ownBindings(), ...keyboard?.bindings },
    },
  };
}
