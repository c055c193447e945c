import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MasksExample } from '../examples/masks-example';
import { Example } from '../shell/example';
import type { Sample } from '../shell/samples';

@Component({
  selector: 'app-masks-page',
  imports: [Example, MasksExample],
  template: `
    <h1>Masks that cut nothing.</h1>
    <p class="lead">A paste that does not fit is shown as it is, with the reason. Undo works.</p>
    <app-example heading="Seven masks" file="masks-example" [samples]="samples">
      <span lead
        >Try a day that does not exist, a ZIP code that is too long, or a card with a wrong
        digit.</span
      >
      <app-masks-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MasksPage {
  protected readonly samples: Sample[] = [
    '24 December 2026',
    '02/31/2026',
    '1234567890',
    '4111 1111 1111 1112',
    'de89370400440532013000',
    '+44 20 7946 0958',
  ].map((text) => ({ text }));
}
