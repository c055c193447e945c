import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';

/** Shows HTML as a mail program does: with none of the page's styles, and no scripts. */
@Component({
  selector: 'app-mail-preview',
  template: '<iframe title="The e-mail" sandbox="allow-same-origin" [srcdoc]="page()"></iframe>',
  styles:
    'iframe { width: 100%; height: 12rem; border: 1px solid var(--line); border-radius: 0.375rem; background: #fff; color-scheme: light }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MailPreview {
  readonly html = input.required<string | null>();

  private readonly sanitizer = inject(DomSanitizer);
  // Angular's sanitiser would drop the styles. The sandbox runs no script.
  protected readonly page = computed(() =>
    this.sanitizer.bypassSecurityTrustHtml(
      `<body style="font-family: sans-serif">${this.html() ?? ''}`,
    ),
  );
}
