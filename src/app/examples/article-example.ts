import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DomSanitizer } from '@angular/platform-browser';
import { IntakeEditor, type EditorToolbar } from 'ngx-intake/editor';
import { LocalLinks } from '../shell/local-links';

@Component({
  selector: 'app-article-example',
  imports: [IntakeEditor, FormsModule, LocalLinks],
  template: `
    <h3 id="summary">Summary</h3>
    <intake-editor
      aria-labelledby="summary"
      placeholder="Grows as you write, with no toolbar"
      style="--intake-min-height: 0"
      [formats]="['bold', 'italic', 'link']"
      [toolbar]="false"
      [(ngModel)]="summary"
    />

    <h3 id="article">Article</h3>
    <intake-editor
      aria-labelledby="article"
      placeholder="Alt+F10 goes to the toolbar"
      externalPaste="formatted"
      [toolbar]="toolbar"
      [(ngModel)]="article"
    />

    <h3>As a reader sees it</h3>
    <div
      class="intake-content"
      appLocalLinks
      [innerHTML]="shown()"
    ></div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArticleExample {
  protected readonly toolbar: EditorToolbar = [
    ['undo', 'redo'],
    ['style', 'fontFamily', 'fontSize'],
    ['bold', 'italic', 'color', 'highlight'],
    ['link', 'image', 'video', 'table'],
    ['bulletList', 'orderedList', 'checkList'],
    ['find', 'source'],
    ['numbering', 'outdent', 'indent'],
    ['alignLeft', 'alignCenter', 'alignRight'],
    ['codeLanguage', 'rule', 'clean'],
  ];
  protected readonly summary = signal<string | null>(null);
  protected readonly article = signal<string | null>(null);

  // The editor has cleaned these values. One that comes
  // from a server must have been cleaned there.
  private readonly sanitizer = inject(DomSanitizer);
  protected readonly shown = computed(() =>
    this.sanitizer.bypassSecurityTrustHtml(
      (this.summary() ?? '') + (this.article() ?? ''),
    ),
  );
}
