import { inject } from '@angular/core';
import {
  DefaultValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ControlValueAccessor,
} from '@angular/forms';
import type { TextBox } from './text-box';

/**
 * Makes `accessor` the one that the element's form talks to, and gives the one that another
 * directive brought, as `matAutocomplete` does. Angular throws if both are provided.
 */
export function becomeValueAccessor(
  accessor: ControlValueAccessor,
): ControlValueAccessor | undefined {
  const onThisElement = { self: true, optional: true };
  const control = inject(NgControl, onThisElement);
  if (control) control.valueAccessor = accessor;
  // `[formField]` looks at this list first.
  const provided = inject(NG_VALUE_ACCESSOR, onThisElement) as ControlValueAccessor[] | null;
  return provided
    ?.splice(0, Infinity, accessor)
    .find((other) => !(other instanceof DefaultValueAccessor));
}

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
