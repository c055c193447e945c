import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import {
  cardFilter,
  dateFilter,
  FilterInput,
  ibanFilter,
  numberFilter,
  timeFilter,
  type FilterInputError,
} from 'ngx-intake';
import { Journey } from '../shell/journey';

/** A field that shows what a paste came to. */
@Component({
  selector: 'app-field-trial',
  imports: [FilterInput, FormsModule, Journey, JsonPipe, ReactiveFormsModule],
  template: `
    <div class="row">
      <label for="kind">The field takes</label>
      <select id="kind" [(ngModel)]="kind" (change)="restart()">
        @for (each of kinds; track each) {
          <option [ngValue]="each">{{ each.name }}</option>
        }
      </select>
    </div>
    <div class="row">
      <label for="trial">Paste here</label>
      <input
        id="trial"
        #field="filterInput"
        autocomplete="off"
        [filterInput]="kind().filter"
        [formControl]="control"
        (keydown)="refusal.set(null)"
        (paste)="onPaste($event)"
        (filterInputRejected)="refusal.set($event)"
      />
    </div>
    <app-journey [came]="came()" [got]="control.value | json" [why]="why(field.error())" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTrial {
  protected readonly kinds = Object.entries({
    'an amount': numberFilter({ grouping: true, fractionDigits: 2 }),
    'a whole number': numberFilter({ fractionDigits: 0 }),
    'a date': dateFilter(),
    'a time': timeFilter(),
    'a card number': cardFilter(),
    'an IBAN': ibanFilter(),
  }).map(([name, filter]) => ({ name, filter }));
  protected readonly kind = signal(this.kinds[0]);
  protected readonly control = new FormControl<unknown>(null);
  protected readonly came = signal<[string, string][]>([]);
  protected readonly refusal = signal<FilterInputError | null>(null);

  protected onPaste({ clipboardData }: ClipboardEvent): void {
    this.came.set([['text/plain', clipboardData?.getData('text/plain') ?? '']]);
  }

  protected restart(): void {
    this.control.reset();
    this.came.set([]);
    this.refusal.set(null);
  }

  protected why(error: FilterInputError | null): string[] {
    const refusal = this.refusal();
    if (refusal) return ['The edit was refused, and the field is as it was.', refusal.message];
    if (error) return ['The text stays as it came, and the control is invalid.', error.message];
    return (this.control.value ?? '') !== '' ? [`It has one reading as ${this.kind().name}.`] : [];
  }
}
