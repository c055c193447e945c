import { inject, isWritableSignal, VERSION } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { FORM_FIELD, type ValidationError } from '@angular/forms/signals';

/** The private member of Angular 21's `FormField`. A patch release is free to change it. */
interface FormFieldInternals {
  readonly parseErrorsSource?: unknown;
}

/** The `FormField` classes that were found to lack the signal, so that each is reported once. */
const reported = new WeakSet<object>();

/**
 * On Angular 21, `[formField]` ignores `NG_VALIDATORS`. This gives its field the errors of
 * `validate`, which must read signals. Call it in the element's injection context.
 */
export function forwardErrorsToField(validate: () => ValidationErrors | null): void {
  if (VERSION.major !== '21') return;
  const field = inject(FORM_FIELD, { self: true, optional: true }) as FormFieldInternals | null;
  if (!field) return;
  // The public alternative, `transformedValue`, would have to be fed from an effect, and the field
  // would count as valid until that effect ran.
  const source = field.parseErrorsSource;
  if (isWritableSignal(source)) source.set(() => toFieldErrors(validate()));
  else reportMissingSignal(field.constructor);
}

function toFieldErrors(errors: ValidationErrors | null): ValidationError[] {
  return Object.entries(errors ?? {}).map(([kind, context]) => ({
    kind,
    context,
    message: context.message,
  }));
}

/** Logs in production too, because otherwise a form would submit invalid input with no sign of why. */
function reportMissingSignal(formFieldClass: object): void {
  if (reported.has(formFieldClass)) return;
  reported.add(formFieldClass);
  console.error(
    `ngx-intake: on Angular ${VERSION.full}, the errors of filterInput and intake-editor will not ` +
      'reach Signal Forms, so invalid input counts as valid. Update ngx-intake, move to Angular 22, ' +
      'or bind these controls with [formControl].',
  );
}
