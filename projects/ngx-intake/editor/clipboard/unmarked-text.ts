import {
  createOp,
  decodePaths,
  findItems,
  guessItems,
  MAX_INDENT,
  sliceOps,
  textIn,
  toLines,
  toOps,
  type EditorOp,
  type Line,
  type NestedLine,
  type TextItem,
} from 'ngx-intake/private/document';
import { schemaOf } from '../quill/schema/quill-schema';
import { readSource } from '../sources/read-source';
import { textToOps } from '../value/text-to-ops';
import type { Copy } from './copy-store';
import type { Paste } from './steps/interceptor';
import { cellsInHtml } from './steps/spreadsheet-text';
import type { TextContent } from './steps/text-content';

/**
 * Returns pasted text without its bullets and numbers, which would show twice in a list. Ticks stay
 * in the text, and each line's `indent` gives its nesting. Returns `undefined` if the text has no
 * list.
 */
export function unmarkedText(
  content: TextContent,
  paste: Paste,
  known: Copy | null,
): EditorOp[] | undefined {
  if (!content.plain || content.ops.some(({ insert }) => typeof insert !== 'string'))
    return undefined;
  const lines = toLines(content.ops, () => false);
  const texts = lines.map(({ ops }) => textIn(ops));
  const source = content.source?.lines ?? linesOfOwnCopy(paste, known);
  const items = source?.some(({ path }) => path.some(({ box }) => box === 'item'))
    ? itemsIn(texts, source)
    : itemsByMarkers(texts, paste.html, !!source);
  if (!items.size) return undefined;
  const maxIndent = schemaOf(paste.editor).kindOf('indent') ? MAX_INDENT : 0;
  return toOps(withoutMarkers(lines, items, maxIndent));
}

/** Returns the document that the text stands for, if it is one of the app's own copies. */
function linesOfOwnCopy(
  { origin, html, text, editor }: Paste,
  known: Copy | null,
): readonly NestedLine[] | undefined {
  const schema = schemaOf(editor);
  if (known && textIn(textToOps(text)) === textIn(textToOps(known.content.text)))
    return decodePaths(toLines(known.content.ops, schema.isBlockEmbed));
  return origin === 'internal' && html ? readSource(html, { schema }).lines : undefined;
}

/** Finds the items in text whose source has no list, or is unknown. */
function itemsByMarkers(
  texts: readonly string[],
  html: string,
  isKnown: boolean,
): Map<number, TextItem> {
  // What stands before a tab in a table's text is a cell.
  if (cellsInHtml(html) === 'many') return new Map();
  // HTML is read whenever it has a list, so numbers beside any other HTML belong to the sentences.
  return guessItems(texts, html || isKnown ? 'certain' : 'likely');
}

/**
 * Finds the items by the source. Lines that differ from it, as Markdown's do, go by their markers.
 */
function itemsIn(texts: readonly string[], source: readonly NestedLine[]): Map<number, TextItem> {
  const { items, recognized, missing } = findItems(texts, source);
  if (!missing) return new Map(items);
  const guessed = guessItems(texts, 'possible');
  for (const index of recognized) {
    const item = items.get(index);
    if (item) guessed.set(index, { ...item, level: guessed.get(index)?.level ?? 0 });
    else guessed.delete(index);
  }
  return guessed;
}

function withoutMarkers(
  lines: readonly Line[],
  items: ReadonlyMap<number, TextItem>,
  maxIndent: number,
): Line[] {
  const open: number[] = [];
  return lines.flatMap(({ ops }, index): Line | Line[] => {
    const item = items.get(index);
    const start = item?.length ?? textIn(ops).search(/\S/);
    // The blank lines that programs write around items would become empty items.
    if (start < 0) return index === lines.length - 1 ? { ops: [], formats: {} } : [];
    // An indented line without a marker continues the item before it, and stays at its level.
    if (item || !start) {
      while (open.length && open.at(-1)! >= (item?.level ?? 0)) open.pop();
      if (item) open.push(item.level);
    }
    const indent = Math.min(open.length - 1, maxIndent);
    return {
      ops: [...(item?.tick ? [createOp(`${item.tick.sign} `)] : []), ...sliceOps(ops, start)],
      formats: indent > 0 ? { list: 'bullet', indent } : {},
    };
  });
}
