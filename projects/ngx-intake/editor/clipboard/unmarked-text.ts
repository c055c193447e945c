import {
  decodePaths,
  linesToText,
  textIn,
  toLines,
  type EditorOp,
  type NestedLine,
} from 'ngx-intake/private/document';
import { schemaOf } from '../quill/schema/quill-schema';
import { readSource } from '../sources/read-source';
import { textToOps } from '../value/text-to-ops';
import type { Copy } from './copy-store';
import type { Paste, PasteContent } from './steps/interceptor';

/**
 * Returns the text without list markers if the paste is the plain text of one of the app's own
 * copies. Pasted into a list, the markers would show twice.
 */
export function unmarkedText(
  content: PasteContent,
  paste: Paste,
  known: Copy | null,
): EditorOp[] | undefined {
  const schema = schemaOf(paste.editor);
  const text = textIn(content.ops);
  const isTextOf = (given: string): boolean => !!content.plain && text === textIn(textToOps(given));
  const unmarked = (lines: readonly NestedLine[]): EditorOp[] =>
    textToOps(linesToText(lines, new Map()));
  if (known && isTextOf(known.content.text))
    return unmarked(decodePaths(toLines(known.content.ops, schema.isBlockEmbed)));
  const isFromOtherTab = paste.origin === 'internal' && !paste.copy && isTextOf(paste.text);
  return isFromOtherTab ? unmarked(readSource(paste.html, { schema }).lines) : undefined;
}
