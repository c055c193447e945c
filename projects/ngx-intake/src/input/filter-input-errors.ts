import { Directive, inject } from '@angular/core';
import { forwardErrorsToField } from 'ngx-intake/private';
import { FilterInput } from './filter-input';

/**
 * Import it beside `FilterInput` to have the filter's error reach Signal Forms on Angular 21.
 * Angular 22 does not need it. It stands apart so that other apps do not carry its weight.
 */
@Directive({ selector: 'input[filterInput][formField], textarea[filterInput][formField]' })
export class FilterInputErrors {
  constructor() {
    const field = inject(FilterInput, { self: true });
    forwardErrorsToField(() => field.validate());
  }
}
