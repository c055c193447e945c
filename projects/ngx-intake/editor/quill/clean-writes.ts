import type { QuillEditorComponent, QuillService } from 'ngx-quill';
import { cleanForQuill } from '../document/sanitize';

/** Quill's reader of Word lists puts markup into the live page, where its handlers would run. */
export function cleanWrites(
  editor: QuillEditorComponent,
  { config }: QuillService,
  onWrite: () => void,
): void {
  const write = editor.writeValue.bind(editor);
  editor.writeValue = (value: unknown) => {
    onWrite();
    const isHtml =
      typeof value === 'string' && (editor.format() ?? config.format ?? 'html') === 'html';
    write(isHtml && value ? cleanForQuill(value) : value);
  };
}
