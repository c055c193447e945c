import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DomSanitizer } from '@angular/platform-browser';
import { IntakeEditor } from 'ngx-intake/editor';
import { LocalLinks } from '../shell/local-links';

@Component({
  selector: 'app-contract-example',
  imports: [IntakeEditor, FormsModule, LocalLinks],
  template: `
    <div class="row">
      <label for="style">Save edits with</label>
      <select id="style" [(ngModel)]="style">
        <option value="classes">classes</option>
        <option value="inline">inline styles</option>
      </select>
    </div>
    <intake-editor
      aria-label="Contract"
      externalPaste="formatted"
      [valueStyle]="style()"
      [(ngModel)]="value"
    />

    <h3>Shown with content.css</h3>
    <div
      class="intake-content"
      appLocalLinks
      [innerHTML]="shown()"
    ></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ContractExample {
  readonly stored = input.required<string>();
  protected readonly style = signal<'classes' | 'inline'>('classes');
  protected readonly value = linkedSignal<string | null>(this.stored);

  // Angular's sanitiser would drop styles and ids. A value
  // that comes from a server must have been cleaned there.
  private readonly sanitizer = inject(DomSanitizer);
  protected readonly shown = computed(() =>
    this.sanitizer.bypassSecurityTrustHtml(this.value() ?? ''),
  );
}
