import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ClipboardExample } from '../examples/clipboard-example';
import { InterceptorExample } from '../examples/interceptor-example';
import { UploadExample } from '../examples/upload-example';
import { drawChart } from '../shell/chart';
import { Example } from '../shell/example';
import type { Sample } from '../shell/samples';

@Component({
  selector: 'app-editors-page',
  imports: [Example, ClipboardExample, InterceptorExample, UploadExample],
  template: `
    <h1>Editors that know where a paste came from.</h1>
    <p class="lead">
      The app's own content keeps its formatting. Anything else arrives as text, or cleaned.
    </p>
    <app-example heading="Two editors, one clipboard" file="clipboard-example" [samples]="outside">
      <span lead>Copy from the draft, or from another program, and watch the panel.</span>
      <app-clipboard-example />
    </app-example>
    <app-example
      heading="An interceptor of your own"
      file="interceptor-example"
      [samples]="addresses"
    >
      <span lead
        >Every paste goes through one chain of functions, and yours can be one of them.</span
      >
      <app-interceptor-example />
    </app-example>
    <app-example heading="Uploads" file="upload-example" [samples]="pictures">
      <span lead
        >Type on while an image uploads. The control is not valid until it has its address.</span
      >
      <app-upload-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorsPage {
  protected readonly outside: Sample[] = [
    {
      label: 'a web page',
      text: 'Opening hours\nClosed on Sundays.',
      html: '<h2 style="font-family: cursive; color: #222">Opening hours</h2><p>Closed on <b>Sundays</b>.</p>',
    },
    {
      label: 'merged cells',
      text: 'Sales\t\nMay\t120',
      html: '<table><tr><th colspan="2">Sales</th></tr><tr><td>May</td><td>120</td></tr></table>',
    },
    {
      label: 'code',
      text: 'if (ready) {\n  start();\n}',
      html: '<div style="font-family: monospace; white-space: pre">if (ready) {\n  start();\n}</div>',
    },
    {
      label: 'a lost image',
      text: 'See the chart.',
      html: '<p>See the chart. <img src="cid:chart"></p>',
    },
  ];
  protected readonly addresses: Sample[] = [{ text: 'https://example.org/guide' }];
  protected readonly pictures: Sample[] = [
    {
      label: 'text with an image',
      text: 'A chart',
      html: `<p>A chart <img alt="Five rising bars" src="${drawChart()}"></p>`,
    },
  ];
}
