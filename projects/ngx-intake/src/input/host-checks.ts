import { warnOnce } from '../filters/dev-warnings';
import type { TextBox } from './text-box';

/** Throws for `type="number"`, `type="email"` and the like, whose caret and raw text are hidden. */
export function assertHasSelection(box: TextBox): void {
  if (box.selectionStart !== null) return;
  throw new Error(
    `filterInput cannot work on type="${box.type}", which has no selection API. ` +
      'Use type="text", and inputmode to choose a keypad.',
  );
}

/** Says what to do about a `filterInput` on an element that is no text box. */
export function warnAboutHost(host: Element): void {
  // A component may have an input of the same name, and hand it to a box inside.
  if ((host.shadowRoot ?? host).querySelector('.intake-filter-input')) return;
  warnOnce(
    `it filters nothing on <${host.localName}>. Put it on the <input> or <textarea> itself, ` +
      'or give the control a filterValidator.',
  );
}
