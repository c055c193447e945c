import type { QuillEditorComponent, QuillService } from 'ngx-quill';
import { replaceMethod } from '../internals';

/**
 * Cleans HTML that is written to a plain `quill-editor`. Quill's reader of Word lists puts markup
 * into the live page, where its event handlers would run. The cleaner loads beside Quill, so
 * `withCleaner` may call back later, but it does so in order and before Quill is created.
 */
export function sanitizeWriteValue(
  editor: QuillEditorComponent,
  { config }: QuillService,
  withCleaner: (use: (clean: (html: string) => string) => void) => void,
): void {
  replaceMethod(
    editor,
    'writeValue',
    (writeValue) => (value: unknown) =>
      withCleaner((clean) => {
        const isHtml =
          typeof value === 'string' && (editor.format() ?? config.format ?? 'html') === 'html';
        writeValue(isHtml && value ? clean(value) : value);
      }),
  );
}
