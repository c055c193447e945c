import { effect, inject, signal, untracked, VERSION } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { FORM_FIELD, transformedValue, type ValidationError } from '@angular/forms/signals';

/**
 * On Angular 21, `[formField]` ignores `NG_VALIDATORS`. This gives its field the errors of
 * `validate`, which must read signals. Call it in the element's injection context, after creation.
 */
export function forwardErrorsToField(validate: () => ValidationErrors | null): void {
  if (VERSION.major !== '21' || !inject(FORM_FIELD, { self: true, optional: true })) return;
  // Parse errors are the one public way to put an error on the field from its element.
  const errors = transformedValue<null, ValidationError[]>(signal(null) as never, {
    parse: (error) => ({ error }),
    format: () => [],
  });
  effect(() => {
    const list = Object.entries(validate() ?? {}).map(([kind, context]) => ({
      kind,
      context,
      message: context.message,
    }));
    untracked(() => errors.set(list));
  });
}
