import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ar, de, en, es, fr, it, ja, nl, pl, pt, zh } from 'ngx-intake/languages';

/** The language that the visitor chose. */
export const language = signal(en);

@Component({
  selector: 'app-language-switch',
  imports: [FormsModule],
  template: `
    <div class="row">
      <label for="language">Language</label>
      <select id="language" [(ngModel)]="language">
        @for (each of languages; track each) {
          <option [ngValue]="each" [lang]="each.locale">{{ nameOf(each.locale) }}</option>
        }
      </select>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LanguageSwitch {
  protected readonly language = language;
  protected readonly languages = [en, de, fr, es, pt, it, nl, pl, ja, zh, ar];

  protected nameOf(locale: string): string | undefined {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(locale);
  }
}
