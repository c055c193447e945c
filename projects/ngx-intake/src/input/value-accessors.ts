import { inject } from '@angular/core';
import {
  DefaultValueAccessor,
  NG_VALUE_ACCESSOR,
  NgControl,
  type ControlValueAccessor,
} from '@angular/forms';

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
