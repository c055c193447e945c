import {
  ChangeDetectionStrategy,
  Component,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  IntakeEditor,
  type DroppedMarkup,
  type EditorToolbar,
} from 'ngx-intake/editor';

@Component({
  selector: 'app-markup-example',
  imports: [IntakeEditor, FormsModule],
  template: `
    <label>
      <input id="keep" type="checkbox" [(ngModel)]="keeps" />
      Keep markup
    </label>
    <intake-editor
      aria-label="Stored article"
      [keepMarkup]="keeps()"
      [blockStyles]="blockStyles"
      [textStyles]="textStyles"
      [toolbar]="toolbar"
      [(ngModel)]="value"
      (markupDropped)="report($event)"
    />

    <h3>What the next edit would drop</h3>
    <p id="markup-report">
      @for (line of dropped(); track line) {
        <code>{{ line }}</code><br />
      } @empty {
        Nothing.
      }
    </p>
    <h3>The value</h3>
    <p>
      <code id="markup-value">{{ value() }}</code>
    </p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MarkupExample {
  readonly stored = input.required<string>();

  protected readonly blockStyles = [
    { label: 'Tip', element: 'aside', class: 'callout tip' },
    { label: 'Warning', element: 'aside', class: 'callout warning' },
    { label: 'Lead', element: 'p', class: 'standfirst' },
  ];
  protected readonly textStyles = [{ label: 'Key', element: 'kbd' }];
  protected readonly toolbar: EditorToolbar = [
    ['undo', 'redo'],
    ['style', 'bold', 'italic', 'bulletList', 'clean'],
  ];

  protected readonly keeps = signal(true);
  // Each choice starts from the stored article again.
  protected readonly value = linkedSignal({
    source: this.keeps,
    computation: (): string | null => this.stored(),
  });
  protected readonly dropped = linkedSignal({
    source: this.keeps,
    computation: (): string[] => [],
  });

  protected report(dropped: DroppedMarkup): void {
    this.dropped.set(
      Object.entries(dropped)
        .filter(([, names]) => names.length)
        .map(([kind, names]) => `${kind}: ${names.join(', ')}`),
    );
  }
}
