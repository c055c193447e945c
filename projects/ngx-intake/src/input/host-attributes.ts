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

/**
 * Returns a function that sets or removes an attribute, unless the app has set that attribute
 * itself.
 */
export function attributeSetter(box: TextBox, name: string): (value: string | undefined) => void {
  let ours: string | null = null;
  return (value) => {
    if (box.getAttribute(name) !== ours || (value ?? null) === ours) return;
    ours = value ?? null;
    if (value) box.setAttribute(name, value);
    else box.removeAttribute(name);
  };
}
