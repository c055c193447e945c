import { ChangeDetectionStrategy, Component } from '@angular/core';
import { EditorTrial } from '../paste/editor-trial';
import { FieldTrial } from '../paste/field-trial';
import { Samples, type Sample } from '../shell/samples';

@Component({
  selector: 'app-paste-page',
  imports: [EditorTrial, FieldTrial, Samples],
  template: `
    <h1>Paste something of your own.</h1>
    <p class="lead">
      What a person types or pastes arrives as they meant it, or they are told why not. Nothing that
      you paste is sent anywhere, though a picture on the web is loaded from there.
    </p>
    <section aria-labelledby="editor">
      <h2 id="editor">Into the editor</h2>
      <div class="card"><app-samples [samples]="documents" /><app-editor-trial /></div>
    </section>
    <section aria-labelledby="field">
      <h2 id="field">Into a field</h2>
      <div class="card"><app-samples [samples]="texts" /><app-field-trial /></div>
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PastePage {
  protected readonly texts = ['1.234,56 €', '1.000', '12 apples', '24 December 2026'].map(
    (text) => ({ text }),
  );
  protected readonly documents: Sample[] = [
    {
      label: 'clauses',
      text: 'c. Up to 103 litres.\nd. No refunds.',
      html: '<ol type="a" start="3"><li>Up to 10<sup>3</sup> litres.</li><li>No <b>refunds</b>.</li></ol>',
    },
    {
      label: 'a table with a drawing',
      text: 'Prices\nTea\t4',
      html: '<table><tr><th colspan="2">Prices</th></tr><tr><td>Tea</td><td>4</td></tr></table><canvas width="300" height="200"></canvas>',
    },
  ];
}
