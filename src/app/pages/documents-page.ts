import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ArticleExample } from '../examples/article-example';
import { ContractExample } from '../examples/contract-example';
import { MarkupExample } from '../examples/markup-example';
import { drawChart } from '../shell/chart';
import { Example } from '../shell/example';
import type { Sample } from '../shell/samples';

@Component({
  selector: 'app-documents-page',
  imports: [Example, ArticleExample, ContractExample, MarkupExample],
  template: `
    <h1>A stored document comes back whole.</h1>
    <p class="lead">Numbering, merged cells, figures and line breaks survive every edit.</p>
    <app-example heading="A contract from the database" file="contract-example" [samples]="samples">
      <span lead>Edit it, or paste into it. Below it is the value, shown with no editor.</span>
      <app-contract-example [stored]="contract" />
    </app-example>
    <app-example heading="An article from another editor" file="markup-example">
      <span lead>Its classes and wrappers stay. Turn that off to see what an edit would drop.</span>
      <app-markup-example [stored]="article" />
    </app-example>
    <app-example heading="An article of your own" file="article-example">
      <span lead
        >This toolbar adds styles, fonts, video, find and replace, and the HTML source.</span
      >
      <app-article-example />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DocumentsPage {
  protected readonly contract = `
    <h3>Hire of the hall</h3>
    <p>The Old Mill<br>4 Water Lane</p>
    <ol start="5">
      <li><p>The hirer pays the <a href="#fees">fees</a> in advance.</p><p>They include heating.</p></li>
      <li>The hirer leaves the hall<ol type="a"><li>swept,</li><li>and locked.</li></ol></li>
    </ol>
    <table>
      <caption id="fees">Fees for an evening</caption>
      <colgroup><col style="width: 30%"><col><col></colgroup>
      <thead>
        <tr><th rowspan="2">Room</th><th colspan="2" style="text-align: center">Day</th></tr>
        <tr><th>Weekday</th><th>Weekend</th></tr>
      </thead>
      <tr>
        <td><p>Hall</p><ul><li>Stage</li></ul></td>
        <td style="text-align: right">80</td>
        <td style="text-align: right; background: #ffe9a8; color: #000">120</td>
      </tr>
    </table>
    <ol start="7"><li>Either side may cancel.</li></ol>
    <blockquote><p>Notice is given in writing.</p><p>A week is enough.</p></blockquote>
    <hr>
    <figure style="text-align: center">
      <img src="${drawChart()}" alt="Five rising bars"><figcaption>Bookings by year</figcaption>
    </figure>`;

  protected readonly article = `
    <p class="standfirst" data-id="41">The hall reopens on <time datetime="2027-05-01">1 May</time>.</p>
    <aside class="callout tip" role="note"><p>Press <kbd>F2</kbd> at the desk to book.</p></aside>
    <dl><dt>Seats</dt><dd style="font-variant-numeric: oldstyle-nums">120</dd></dl>
    <details><summary>Is there parking?</summary><p>Behind the <abbr title="Old Mill">OM</abbr>.</p></details>`;

  protected readonly samples: Sample[] = [
    {
      label: 'lettered clauses',
      text: 'c. No candles.\nd. No confetti.',
      html: '<ol type="a" start="3"><li>No candles.</li><li>No confetti.</li></ol>',
    },
    {
      label: 'merged cells',
      text: 'Extras\t\nPiano\t15',
      html: '<table><tr><th colspan="2">Extras</th></tr><tr><td>Piano<br>tuned</td><td>15</td></tr></table>',
    },
  ];
}
