import {
  ChangeDetectionStrategy,
  Component,
  inject,
  signal,
} from '@angular/core';
import {
  FormControl,
  FormsModule,
  ReactiveFormsModule,
} from '@angular/forms';
import {
  ClipboardService,
  IntakeEditor,
  type PastePolicy,
  type PasteReport,
} from 'ngx-intake/editor';

@Component({
  selector: 'app-clipboard-example',
  imports: [IntakeEditor, FormsModule, ReactiveFormsModule],
  template: `
    <div class="row">
      <label for="policy">Paste from outside</label>
      <select id="policy" [(ngModel)]="policy">
        <option value="text">as text</option>
        <option value="formatted">formatted</option>
      </select>
    </div>

    <h3 id="draft">Draft</h3>
    <intake-editor
      aria-labelledby="draft"
      [formControl]="draft"
      [externalPaste]="policy()"
      (pasted)="report.set($event)"
    />
    <h3 id="final">Final</h3>
    <intake-editor
      aria-labelledby="final"
      placeholder="Paste here"
      [formControl]="final"
      [externalPaste]="policy()"
      (pasted)="report.set($event)"
    />

    <dl class="panel">
      <dt>Last copy</dt>
      <dd id="last-copy">
        @if (clipboard.lastCopied(); as copy) {
          <code>{{ copy.html.slice(0, 200) }}</code> Images:
          {{ copy.images.length }}
        } @else {
          Nothing yet
        }
      </dd>
      <dt>Last paste</dt>
      <dd id="last-paste">
        @if (report(); as paste) {
          {{ paste.origin }}, {{ paste.as }}. Images restored:
          {{ paste.imagesRestored }}, lost:
          {{ paste.imagesLost }}
        } @else {
          Nothing yet
        }
      </dd>
    </dl>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ClipboardExample {
  protected readonly clipboard = inject(ClipboardService);
  protected readonly policy = signal<PastePolicy>('text');
  protected readonly report = signal<PasteReport | null>(null);
  protected readonly final = new FormControl<string | null>(null);
  protected readonly draft = new FormControl(
    '<p>Copy this, and it keeps its <strong>emphasis</strong>,</p>' +
      '<ul><li>its <em>lists</em></li><li data-list="checked">and its check boxes.</li></ul>',
  );
}
