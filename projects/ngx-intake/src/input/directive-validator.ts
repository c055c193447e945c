import { signal } from '@angular/core';
import type { ValidationErrors, Validator } from '@angular/forms';
import type { FilterInputError } from '../filters/messages';

/** A field's validator. It stands apart from the directive, which injects the form's, which injects this. */
export class DirectiveValidator implements Validator {
  readonly error = signal<FilterInputError | null>(null, {
    // A filter that is made anew in each check must not start another.
    equal: (a, b) => a?.reason === b?.reason && a?.text === b?.text && a?.message === b?.message,
  });
  onChange?: () => void;

  validate(): ValidationErrors | null {
    const error = this.error();
    return error && { filterInput: error };
  }

  registerOnValidatorChange(listener: () => void): void {
    this.onChange = listener;
  }
}
