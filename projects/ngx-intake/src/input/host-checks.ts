import { warnOnce } from '../filters/dev-warnings';
import type { TextBox } from './text-box';

/**
 * Throws for `type="number"`, `type="email"` and the like, which hide their caret and raw text from
 * scripts.
 */
export function assertHasSelection(box: TextBox): void {
  if (box.selectionStart !== null) return;
  throw new Error(
    `filterInput cannot work on type="${box.type}", which has no selection API. ` +
      'Use type="text", and inputmode to choose a keypad.',
  );
}

/** Warns the developer about a `filterInput` on an element that is not an `input` or `textarea`. */
export function warnAboutHost(host: Element): void {
  // A wrapper component may have its own `filterInput` input, which it passes to a text box inside.
  if ((host.shadowRoot ?? host).querySelector('.intake-filter-input')) return;
  warnOnce(
    `it filters nothing on <${host.localName}>. Put it on the <input> or <textarea> itself, ` +
      'or give the control a filterValidator.',
  );
}
