import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  IntakeEditor,
  type PasteInterceptorFn,
  type PastePolicy,
  type PasteReport,
} from 'ngx-intake/editor';
import { Journey } from '../shell/journey';

/** An editor that shows what a paste came to. */
@Component({
  selector: 'app-editor-trial',
  imports: [FormsModule, IntakeEditor, Journey],
  template: `
    <div class="row">
      <label for="policy">From outside, keep</label>
      <select id="policy" [(ngModel)]="policy">
        <option value="formatted">the formatting</option>
        <option value="text">only the text</option>
      </select>
    </div>
    <intake-editor
      aria-label="Paste anything"
      placeholder="Paste from Word, a spreadsheet or a web page"
      [externalPaste]="policy()"
      [pasteInterceptors]="interceptors"
      [(ngModel)]="value"
      (pasted)="explain($event)"
      (problem)="tell($event.message)"
    />
    <app-journey [came]="came()" [got]="value() ?? 'null'" [why]="why()" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorTrial {
  protected readonly policy = signal<PastePolicy>('formatted');
  protected readonly value = signal<string | null>(null);
  protected readonly came = signal<[string, string][]>([]);
  protected readonly why = signal<string[]>([]);

  protected readonly interceptors: PasteInterceptorFn[] = [
    (paste, next) => {
      const files = paste.files.map(({ type, name }): [string, string] => [type, name]);
      this.came.set([...Object.entries(paste.flavours), ...files]);
      this.why.set([]);
      return next(paste);
    },
  ];

  protected explain({ origin, as, imagesRestored }: PasteReport): void {
    this.tell(
      origin === 'internal'
        ? "It was copied in one of this app's editors."
        : 'It came from outside the app.',
    );
    this.tell(
      as === 'text'
        ? 'It arrived as text.'
        : origin === 'internal'
          ? 'It kept all its formatting.'
          : 'Its structure was kept. Fonts, sizes and scripts were not.',
    );
    if (imagesRestored) this.tell(`Pictures that were restored: ${imagesRestored}.`);
  }

  protected tell(reason: string): void {
    this.why.update((reasons) => [...reasons, reason]);
  }
}
