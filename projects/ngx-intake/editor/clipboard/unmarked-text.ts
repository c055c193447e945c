import {
  createOp,
  decodePaths,
  emptyLine,
  encodePaths,
  findItems,
  guessItems,
  MAX_INDENT,
  sliceOps,
  textIn,
  toLines,
  toOps,
  type Box,
  type EditorOp,
  type Line,
  type NestedLine,
  type RecognizedLine,
  type Schema,
  type TextItem,
} from 'ngx-intake/private/document';
import { schemaOf } from '../quill/schema/quill-schema';
import { readSource } from '../sources/read-source';
import { textToOps } from '../value/text-to-ops';
import type { Copy } from './copy-store';
import type { Paste } from './steps/interceptor';
import { cellsInHtml } from './steps/spreadsheet-text';
import type { TextContent } from './steps/text-content';

/** The items of a text by line index, and the lines that its source explains. */
interface TextList {
  readonly items: ReadonlyMap<number, TextItem>;
  readonly recognized?: ReadonlyMap<number, RecognizedLine>;
}

/**
 * Returns pasted text as items, without the bullets and numbers that would show twice in a list and
 * without blank lines. Ticks stay in the text. Returns `undefined` if the text needs no change.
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
  const list: TextList = source?.some(({ path }) => path.some(({ box }) => box === 'item'))
    ? itemsIn(texts, source)
    : { items: itemsByMarkers(texts, paste.html, !!source) };
  if (!list.items.size) return withoutBlankLines(lines, texts);
  const schema = schemaOf(paste.editor);
  return toOps(encodePaths(withoutMarkers(lines, list, schema), schema));
}

/**
 * Drops the blank lines that browsers write between paragraphs. One at either end stays, because it
 * sets the text apart from the words at the caret.
 */
function withoutBlankLines(
  lines: readonly Line[],
  texts: readonly string[],
): EditorOp[] | undefined {
  const isKept = (_: Line, index: number): boolean =>
    !index || index === lines.length - 1 || /\S/.test(texts[index]);
  const kept = lines.filter(isKept);
  return kept.length < lines.length ? toOps(kept) : undefined;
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
function itemsIn(texts: readonly string[], source: readonly NestedLine[]): TextList {
  const { items, recognized, missing } = findItems(texts, source);
  if (!missing) return { items, recognized };
  const guessed = guessItems(texts, 'possible');
  for (const index of recognized.keys()) {
    const item = items.get(index);
    if (item) guessed.set(index, { ...item, level: guessed.get(index)?.level ?? 0 });
    else guessed.delete(index);
  }
  return { items: guessed, recognized };
}

function withoutMarkers(
  lines: readonly Line[],
  { items, recognized }: TextList,
  schema: Schema,
): NestedLine[] {
  const maxIndent = schema.kindOf('indent') ? MAX_INDENT : 0;
  const open: number[] = [];
  /** The last item that was begun: its box, its box in the source, and where its words start. */
  let last: { box: Box; source?: Box; start: number } | undefined;
  return lines.flatMap(({ ops }, index): NestedLine | NestedLine[] => {
    const [item, known, text] = [items.get(index), recognized?.get(index), textIn(ops)];
    const start = item?.length ?? text.search(/\S/);
    // The blank lines that programs write around items would become empty items.
    if (start < 0) return index === lines.length - 1 ? emptyLine([]) : [];
    // Where the source does not tell, an indented line without a marker continues the item before it.
    const isInItem = !item && (known ? !!known.box : start > 0);
    const continued = isInItem && (!known || known.box === last?.source) ? last : undefined;
    if (!isInItem) {
      while (open.length && open.at(-1)! >= (item?.level ?? 0)) open.pop();
      if (item) open.push(item.level);
    }
    const indent = Math.min(Math.max(open.length - 1, 0), maxIndent) || undefined;
    const shared = schema.supportsNesting ? continued?.box : undefined;
    const box: Box = shared ?? { box: 'item', list: 'bullet', indent };
    if (!continued) last = item && { box, source: known?.box, start };
    const indentation = known?.indentation ?? (item ? '' : text.slice(continued?.start, start));
    const prefix = (item?.tick ? `${item.tick.sign} ` : '') + indentation;
    const blanks = shared && known ? known.blanksBefore : 0;
    return [
      ...Array.from({ length: blanks }, () => emptyLine([box])),
      {
        ...emptyLine([box]),
        ops: [...(prefix ? [createOp(prefix)] : []), ...sliceOps(ops, start)],
      },
    ];
  });
}
