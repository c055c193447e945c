import { inject } from '@angular/core';
import {
  DefaultValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ControlValueAccessor,
} from '@angular/forms';
import type { TextBox } from './text-box';

/**
 * Makes `accessor` the value accessor of the element's form directive. Returns the custom accessor
 * that it displaces, if another directive such as `matAutocomplete` provides one.
 *
 * Providing `NG_VALUE_ACCESSOR` in the usual way does not work, because Angular throws when an
 * element has two custom accessors.
 */
export function becomeValueAccessor(
  accessor: ControlValueAccessor,
): ControlValueAccessor | undefined {
  const onThisElement = { self: true, optional: true };
  const control = inject(NgControl, onThisElement);
  if (control) control.valueAccessor = accessor;
  // `[formField]` prefers the first provided accessor to `NgControl.valueAccessor`. The injector
  // gives every directive on the element the same array, so changing it in place reaches
  // `[formField]`. Angular does not document that; value-accessors.spec.ts checks it.
  const provided = inject(NG_VALUE_ACCESSOR, onThisElement) as ControlValueAccessor[] | null;
  return provided
    ?.splice(0, Infinity, accessor)
    .find((other) => !(other instanceof DefaultValueAccessor));
}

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
