import { ChangeDetectionStrategy, Component } from '@angular/core';
import { CodesExample } from '../examples/codes-example';
import { MoneyExample } from '../examples/money-example';
import { NamedExample } from '../examples/named-example';
import { Example } from '../shell/example';
import type { Sample } from '../shell/samples';

const samples = (...texts: string[]): Sample[] => texts.map((text) => ({ text }));

@Component({
  selector: 'app-filters-page',
  imports: [Example, CodesExample, MoneyExample, NamedExample],
  template: `
    <h1>Typing is prevented. Pasting is validated.</h1>
    <p class="lead">
      What a person types or pastes arrives as they meant it, or they are told why not.
    </p>
    <app-example heading="The named filters" file="named-example" [samples]="named">
      <span lead
        >Each field stands beside its model value. Try a wrong key, then a wrong paste.</span
      >
      <app-named-example />
    </app-example>
    <app-example heading="Money, in any locale" file="money-example" [samples]="money">
      <span lead
        >The model is an exact string. The currency shows while the field has no focus.</span
      >
      <app-money-example />
    </app-example>
    <app-example heading="A large id and a business code" file="codes-example" [samples]="codes">
      <span lead
        >An id keeps every digit as a bigint. The code has its own filter, and refuses a bad
        paste.</span
      >
      <app-codes-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FiltersPage {
  protected readonly named = samples('1.234,56', '−5', '(42)', '١٢٣', '5²', '12 apples');
  protected readonly money = samples(
    '1.234,56 €',
    '$1,234.50',
    "CHF 1'234.50",
    '12,34,567.89',
    '0.125',
  );
  protected readonly codes = samples('9,007,199,254,740,993', 'abc-1234', 'ABC/1234');
}
