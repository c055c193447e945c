import type { ControlValueAccessor } from '@angular/forms';
import type { TextBox } from './text-box';

/**
 * Keeps a displaced accessor, such as that of `matAutocomplete`, working. `onOption` is called
 * after that accessor has put an option's label in the box, because the user picked the option or
 * the form wrote it. Returns a function that passes a written value on to the accessor.
 */
export function connectOtherAccessor(
  accessor: ControlValueAccessor,
  box: TextBox,
  onOption: (value: unknown, isPicked: boolean) => void,
): (value: unknown) => void {
  let typed: string | undefined;
  box.addEventListener('input', () => (typed = box.value), true);
  // The accessor also reports typed text, before it is filtered. Only other values are options.
  accessor.registerOnChange((value: unknown) => value === typed || onOption(value, true));
  return (value) => {
    typed = undefined;
    accessor.writeValue(value);
    // `matAutocomplete` puts the label in the box a microtask after `writeValue`.
    void Promise.resolve().then(() => onOption(value, false));
  };
}
