import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
} from '@angular/core';
import {
  FormControl,
  FormsModule,
  ReactiveFormsModule,
} from '@angular/forms';
import { FilterInput, numberFilter } from 'ngx-intake';
import { Readout } from '../shell/readout';

@Component({
  selector: 'app-money-example',
  imports: [FilterInput, FormsModule, ReactiveFormsModule, Readout],
  template: `
    <div class="row">
      <label for="locale">Locale</label>
      <select id="locale" [(ngModel)]="locale">
        @for (id of locales; track id) {
          <option>{{ id }}</option>
        }
      </select>
    </div>
    <div class="row">
      <label for="price">Price</label>
      <input
        id="price"
        #field="filterInput"
        [filterInput]="euros()"
        [formControl]="price"
      />
      <app-readout [value]="price.value" [error]="field.error()" />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MoneyExample {
  protected readonly locales = [
    'en-US',
    'de-DE',
    'fr-FR',
    'de-CH',
    'en-IN',
    'ar-EG',
  ];
  protected readonly locale = signal('en-US');
  protected readonly price = new FormControl('1234567.5');
  protected readonly euros = computed(() =>
    numberFilter({
      as: 'string',
      fractionDigits: 2,
      locale: this.locale(),
      format: { style: 'currency', currency: 'EUR' },
    }),
  );
}
