import type Quill from 'quill';
import type { Range } from 'quill';

/** Quill calls a handler on its keyboard module. `true` passes the key on. */
type Handler = (this: { quill: Quill }, range: Range) => boolean;

const indentBy = (step: '+1' | '-1'): Handler =>
  function () {
    if (this.quill.scroll.query('indent')) this.quill.format('indent', step, 'user');
    return false;
  };

/** Without this, a table at the start or the end of a document leaves no place to write. */
const leaveTable: Handler = function ({ index }) {
  const [cell, offset] = this.quill.getLine(index);
  const isCell = (at: number): boolean =>
    at >= 0 && at < this.quill.getLength() && !!this.quill.getFormat(at)['table'];
  const atEnd = offset === cell!.length() - 1 && !isCell(index + 1);
  if (!atEnd && (offset > 0 || isCell(index - 1))) return false;
  const at = atEnd ? index + 1 : index;
  this.quill.updateContents([...(at ? [{ retain: at }] : []), { insert: '\n' }], 'user');
  this.quill.setSelection(at, 'user');
  return false;
};

/** Changes to Quill's key bindings. Tab always moves on, so that it never traps anyone. */
const keyBindings = {
  tab: null,
  'remove tab': null,
  'table tab': null,
  'indent code-block': null,
  'outdent code-block': null,
  indent: null,
  outdent: null,
  'indent by bracket': { key: ']', shortKey: true, handler: /* @__PURE__ */ indentBy('+1') },
  'outdent by bracket': { key: '[', shortKey: true, handler: /* @__PURE__ */ indentBy('-1') },
  'table enter': { key: 'Enter', shiftKey: null, format: ['table'], handler: leaveTable },
};

/** The app's options for Quill's modules, with the key bindings above and with no toolbar. */
export function modulesWith(given: object = {}): object {
  const { keyboard } = given as { keyboard?: { bindings?: object } };
  return {
    ...given,
    toolbar: false,
    keyboard: { ...keyboard, bindings: { ...keyBindings, ...keyboard?.bindings } },
  };
}
