import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FilterInput } from 'ngx-intake';

@Component({
  selector: 'app-root',
  imports: [FilterInput, ReactiveFormsModule],
  template: `
    <input id="age" filterInput="positiveInteger" [formControl]="age" />
    <output id="model">{{ age.value }}</output>
    <output id="error">{{ age.errors?.['filterInput']?.reason }}</output>
  `,
})
export class App {
  readonly age = new FormControl<number | null>(7);
}
