import type { ControlValueAccessor } from '@angular/forms';
import type { TextBox } from './text-box';

/**
 * Keeps another accessor of the same box at work, such as `matAutocomplete`. `onOption` is called
 * when that one has put a value's words in the box: one that was picked, or one that was written.
 * The result hands it a written value.
 */
export function connectOtherAccessor(
  accessor: ControlValueAccessor,
  box: TextBox,
  onOption: (value: unknown, isPicked: boolean) => void,
): (value: unknown) => void {
  let typed: string | undefined;
  box.addEventListener('input', () => (typed = box.value), true);
  // It reports typing as well, unjudged.
  accessor.registerOnChange((value: unknown) => value === typed || onOption(value, true));
  return (value) => {
    typed = undefined;
    accessor.writeValue(value);
    // Material writes its words a microtask later.
    void Promise.resolve().then(() => onOption(value, false));
  };
}
