import { ChangeDetectionStrategy, Component } from '@angular/core';
import { InvoiceExample } from '../examples/invoice-example';
import { Example } from '../shell/example';

@Component({
  selector: 'app-invoice-page',
  imports: [Example, InvoiceExample],
  template: `
    <h1>One library for the whole form.</h1>
    <p class="lead">Money, masks and a rich document, in Angular Material and Signal Forms.</p>
    <app-example heading="An invoice" file="invoice-example" [samples]="samples">
      <span lead>Paste something wrong, leave the field, and switch the language.</span>
      <app-invoice-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InvoicePage {
  protected readonly samples = [
    '1.234,56 €',
    '$99',
    '03.04.2027',
    'DE89 3704 0044 0532 0130 00',
  ].map((text) => ({ text }));
}
