import { signal } from '@angular/core';
import type { ValidationErrors, Validator } from '@angular/forms';
import type { FilterInputError } from '../filters/messages';

/** Holds a field's error, for the form and for the template. */
export class DirectiveValidator implements Validator {
  readonly error = signal<FilterInputError | null>(null, {
    // A template may create a new filter in every change detection run. An equal error must not
    // schedule another run, or they would never end.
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
