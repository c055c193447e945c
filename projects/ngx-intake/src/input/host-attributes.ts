import { warnOnce } from '../filters/dev-warnings';
import type { TextBox } from './text-box';

const flashTimers = new WeakMap<TextBox, ReturnType<typeof setTimeout>>();

/** Sets `data-filter-rejected` for a moment, for the app's style sheet to show. */
export function flashRejection(box: TextBox, reason: string): void {
  clearTimeout(flashTimers.get(box));
  box.setAttribute('data-filter-rejected', reason);
  flashTimers.set(
    box,
    setTimeout(() => box.removeAttribute('data-filter-rejected'), 600),
  );
}

/** Gives a function that sets an attribute, but never over the author's own. */
export function attributeSetter(box: TextBox, name: string): (value: string | undefined) => void {
  let ours: string | null = null;
  return (value) => {
    if (box.getAttribute(name) !== ours || (value ?? null) === ours) return;
    ours = value ?? null;
    if (value) box.setAttribute(name, value);
    else box.removeAttribute(name);
  };
}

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
