import type Quill from 'quill';

/** The state of a text box, by the names of its ARIA attributes. */
export interface TextboxState {
  readonly label: string | null;
  readonly labelledby: string | null;
  readonly describedby: string | null;
  readonly placeholder: string;
  readonly required: boolean;
  readonly invalid: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
}

/** Makes Quill's root a multi-line text box in that state. */
export function setAriaState(quill: Quill, state: TextboxState): void {
  const attributes = [
    ['role', 'textbox'],
    ['aria-multiline', true],
    // Read-only text stays reachable by keyboard, to be read and copied.
    ['tabindex', state.disabled ? '-1' : '0'],
    ['data-placeholder', state.placeholder],
    ...Object.entries(state).map(([name, value]) => [`aria-${name}`, value]),
  ] as [string, unknown][];
  // Quill treats each attribute that is set as an edit, even if its value stays the same.
  for (const [name, value] of attributes) {
    if (!value) quill.root.removeAttribute(name);
    else if (quill.root.getAttribute(name) !== String(value))
      quill.root.setAttribute(name, String(value));
  }
  const isEditable = !state.disabled && !state.readonly;
  if (quill.isEnabled() !== isEditable) quill.enable(isEditable);
}
