import {
  ChangeDetectionStrategy,
  Component,
  signal,
} from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FilterInput, numberFilter, textFilter } from 'ngx-intake';
import { Readout } from '../shell/readout';

@Component({
  selector: 'app-codes-example',
  imports: [FilterInput, ReactiveFormsModule, Readout],
  template: `
    <div class="row">
      <label for="order">Order id</label>
      <input
        id="order"
        #orderField="filterInput"
        [filterInput]="largeId"
        [formControl]="order"
      />
      <app-readout [value]="order.value" [error]="orderField.error()" />
    </div>
    <div class="row">
      <label for="article">Article code</label>
      <input
        id="article"
        #articleField="filterInput"
        placeholder="ABC-1234"
        filterInputPaste="reject"
        [filterInput]="sku"
        [formControl]="article"
        (filterInputRejected)="hint.set($event.message)"
      />
      <app-readout
        [value]="article.value"
        [error]="articleField.error()"
      />
    </div>
    <p class="note">Last refusal: {{ hint() }}</p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodesExample {
  protected readonly order = new FormControl<bigint | null>(null);
  protected readonly article = new FormControl('');
  protected readonly hint = signal('none yet');

  protected readonly largeId = numberFilter({
    as: 'bigint',
    negative: false,
  });
  protected readonly sku = textFilter({
    allow: /[A-Z0-9-]/,
    complete: /^[A-Z]{3}-\d{4}$/,
    transform: (text) => text.toUpperCase(),
    messages: { incomplete: 'Write it like ABC-1234.' },
  });
}
