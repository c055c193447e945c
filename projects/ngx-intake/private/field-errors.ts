import { inject, VERSION, type WritableSignal } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { FORM_FIELD, type ValidationError } from '@angular/forms/signals';

interface FormFieldOf21 {
  readonly parseErrorsSource: WritableSignal<() => ValidationError[]>;
}

/**
 * On Angular 21, `[formField]` ignores `NG_VALIDATORS`. This gives its field the errors of
 * `validate`, which must read signals. Call it in the element's injection context.
 */
export function forwardErrorsToField(validate: () => ValidationErrors | null): void {
  if (VERSION.major !== '21') return;
  // The public way in, `transformedValue`, needs an effect: the field would be valid until it ran.
  const field = inject(FORM_FIELD, { self: true, optional: true }) as FormFieldOf21 | null;
  field?.parseErrorsSource.set(() =>
    Object.entries(validate() ?? {}).map(([kind, context]) => ({
      kind,
      context,
      message: context.message,
    })),
  );
}
