import type Quill from 'quill';
import type { Range } from 'quill';
import { defaultBindings, scrollOf } from '../internals';
import { applyInput, moveToCell } from './edit-events';

/** A key handler. Quill calls it on its keyboard module, and passes the key on if it returns true. */
type Handler = (this: { quill: Quill }, range: Range) => boolean;

const indentBy = (step: '+1' | '-1'): Handler =>
  function () {
    if (scrollOf(this.quill).query('indent')) this.quill.format('indent', step, 'user');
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
