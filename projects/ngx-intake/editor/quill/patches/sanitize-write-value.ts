import type { QuillEditorComponent, QuillService } from 'ngx-quill';

/**
 * Quill's reader of Word lists puts markup into the live page, where its handlers would run.
 * `withCleaner` calls back in order, and before Quill is created: the cleaner loads beside it.
 */
export function sanitizeWriteValue(
  editor: QuillEditorComponent,
  { config }: QuillService,
  withCleaner: (use: (clean: (html: string) => string) => void) => void,
): void {
  const write = editor.writeValue.bind(editor);
  editor.writeValue = (value: unknown) =>
    withCleaner((clean) => {
      const isHtml =
        typeof value === 'string' && (editor.format() ?? config.format ?? 'html') === 'html';
      write(isHtml && value ? clean(value) : value);
    });
}
