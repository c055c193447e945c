import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  cardFilter,
  dateFilter,
  FilterInput,
  ibanFilter,
  maskFilter,
  numberFilter,
  timeFilter,
} from 'ngx-intake';
import { phoneFilter } from 'ngx-intake/phone';
import { Readout } from '../shell/readout';

@Component({
  selector: 'app-masks-example',
  imports: [FilterInput, ReactiveFormsModule, Readout],
  template: `
    @for (row of rows; track row.id) {
      <div class="row">
        <label [for]="row.id">{{ row.label }}</label>
        <input
          [id]="row.id"
          #field="filterInput"
          [filterInput]="row.mask"
          [formControl]="row.control"
        />
        <app-readout
          [value]="row.control.value"
          [error]="field.error()"
        />
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MasksExample {
  protected readonly rows = Object.entries({
    Amount: numberFilter({ grouping: true, fractionDigits: 2 }),
    ZIP: maskFilter('00000[-0000]', { guide: true }),
    Date: dateFilter({ guide: true }),
    Time: timeFilter(),
    Card: cardFilter(),
    IBAN: ibanFilter(),
    Phone: phoneFilter({ country: 'US' }),
  }).map(([label, mask]) => ({
    label,
    mask,
    id: label.toLowerCase(),
    control: new FormControl<unknown>(null),
  }));
}
