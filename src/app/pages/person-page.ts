import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PersonExample } from '../examples/person-example';
import { Example } from '../shell/example';

@Component({
  selector: 'app-person-page',
  imports: [Example, PersonExample],
  template: `
    <h1>An ordinary form control.</h1>
    <p class="lead">
      The filter decides what a number is. Ranges stay with the validators of Angular.
    </p>
    <app-example heading="A person" file="person-example" [samples]="samples">
      <span lead
        >Typing -5 gives 5. Pasting it shows the error, since 5 is not what was meant.</span
      >
      <app-person-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PersonPage {
  protected readonly samples = ['-5', 'abc', '42.0', '201'].map((text) => ({ text }));
}
