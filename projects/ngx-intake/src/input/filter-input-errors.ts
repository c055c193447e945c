import { Directive } from '@angular/core';

/** Does nothing, and need not be imported: `FilterInput` itself gives its error to Signal Forms. */
@Directive({ selector: 'input[filterInput][formField], textarea[filterInput][formField]' })
export class FilterInputErrors {}
