import { isCode, omit, decodePaths } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { withMarkupForNewLine } from '../../editing/kept-elements';
import { readLine } from '../blots/line-blots';
import { isTextLineBlot } from '../internals';
import { typingFormatsAt } from './active-formats';

/**
 * Runs an edit that may leave the caret in an empty line, such as Enter. What is typed there then
 * has the font, colour and other formats of the text that was being typed. A link or code ends.
 */
export function withFormatsCarried(quill: Quill, range: Range, edit: () => void): void {
  const formats = Object.entries(
    withMarkupForNewLine(omit(typingFormatsAt(quill, range), 'link', 'linkAttributes', 'code')),
  );
  edit();
  const caret = formats.length ? quill.getSelection() : null;
  const [line] = caret ? quill.getLine(caret.index) : [];
  if (!line || !isTextLineBlot(line) || line.length() > 1) return;
  if (isCode(decodePaths([readLine(line)])[0])) return;
  for (const [name, value] of formats) quill.format(name, value, 'user');
}
