import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';

/** Something to put on the clipboard. */
export interface Sample {
  readonly text: string;
  readonly html?: string;
  readonly label?: string;
}

/** Buttons that copy tricky samples, for a visitor to paste. */
@Component({
  selector: 'app-samples',
  template: `
    <span>Copy, then paste:</span>
    @for (sample of samples(); track sample) {
      <button
        type="button"
        [attr.aria-label]="'Copy ' + (sample.label ?? sample.text)"
        (click)="copy(sample)"
      >
        {{ sample.label ?? sample.text }}
      </button>
    }
    <span role="status">{{ status() }}</span>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Samples {
  readonly samples = input.required<readonly Sample[]>();
  protected readonly status = signal('');

  protected async copy({ text, html, label }: Sample): Promise<void> {
    try {
      await navigator.clipboard.write([
        new ClipboardItem({ 'text/plain': text, ...(html && { 'text/html': html }) }),
      ]);
      this.status.set(`Copied ${label ?? text}`);
    } catch {
      this.status.set('The browser did not allow the copy.');
    }
  }
}
