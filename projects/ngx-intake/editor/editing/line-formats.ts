import {
  blockFormatOf,
  createOp,
  isAloneInBox,
  isolatingPath,
  isPlainParagraph,
  itemOf,
  mergeOps,
  omit,
  replaceBoxes,
  sharedDepth,
  splitAtBreaks,
  textIn,
  withIds,
  type Box,
  type EditorOp,
  type Formats,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { alignLines } from './align-lines';
import { isSameCodeBlock } from './block-tree';
import type { EditorState, EditResult } from './editor-state';
import { setIndent } from './indent';
import { itemsIn, mapRange, touchedLines, type LineRange } from './line-range';
import { countAt, removeFromList, withIndent, withNumberingOfPlace } from './list-items';
import { setQuote } from './quote';

/**
 * Sets one of Quill's line formats on every line that the selection touches. Lines stay in their
 * cells.
 */
export function formatLines(
  state: EditorState,
  name: string,
  value: unknown,
  schema: Schema,
): EditResult {
  const { lines } = state;
  const range = touchedLines(state);
  if (name === 'list')
    return { lines: value ? list(lines, range, String(value), schema) : leaveList(lines, range) };
  if (name === 'blockquote') return { lines: setQuote(lines, range, !!value) };
  if (name === 'align') return { lines: alignLines(lines, ...range, value) };
  if (name === 'indent') return { lines: setIndent(lines, range, value) };
  return { lines: setKind(lines, range, name, value, schema) };
}

/** Sets the language of the whole code block at the selection. */
export function setLanguage(
  { lines, from, to }: EditorState,
  language: string,
  schema: Schema,
): EditResult {
  let [start, end] = [from.line, to.line];
  while (isSameCodeBlock(lines[start], lines[start - 1])) start--;
  while (isSameCodeBlock(lines[end], lines[end + 1])) end++;
  return { lines: setKind(lines, [start, end + 1], 'code-block', language, schema) };
}

/**
 * Returns the `list`, `indent` and `blockquote` formats that correspond to the boxes around a line.
 */
export function boxFormatsOf(line: NestedLine): Formats {
  const item = itemOf(line);
  const isQuoted = line.path.slice(isolatingPath(line).length).some(({ box }) => box === 'quote');
  return {
    ...(item && { list: item.list }),
    ...(item?.indent && { indent: item.indent }),
    ...(isQuoted && { blockquote: true }),
  };
}

/** Makes lines items. As in Quill's toolbar, `check` asks for tasks, and those that are ticked stay so. */
function list(
  lines: readonly NestedLine[],
  range: LineRange,
  value: string,
  schema: Schema,
): readonly NestedLine[] {
  const kinds = value === 'check' ? ['unchecked', 'checked'] : [value];
  const [kind] = kinds;
  const others = [...itemsIn(lines, range)].filter((item) => !kinds.includes(item.list!));
  const changed = new Map(
    others.map((item) => [item, { ...item, list: kind, numbering: undefined }]),
  );
  const newItems = new Set<Box>(changed.values());
  const listed = mapRange(replaceBoxes(lines, changed), range, (line) => {
    if (itemOf(line) || line.isEmbed) return line;
    const item = withIndent({ box: 'item', list: kind }, Number(line.formats['indent'] ?? 0));
    newItems.add(item);
    return {
      ...line,
      formats: omit(line.formats, 'indent', blockFormatOf(line.formats, schema) ?? ''),
      path: [...line.path, item],
    };
  });
  return withNumberingOfPlace(lines, listed, newItems);
}

/** Turns items into paragraphs. As in Quill, each keeps the indent of its item. */
function leaveList(lines: readonly NestedLine[], range: LineRange): readonly NestedLine[] {
  const indented = mapRange(lines, range, (line) => {
    const indent = itemOf(line)?.indent;
    return indent && !line.isEmbed ? { ...line, formats: { ...line.formats, indent } } : line;
  });
  return removeFromList(indented, itemsIn(lines, range));
}

/**
 * Sets or removes a heading, code or custom block format. As in Quill, setting one on an item that
 * is a single paragraph takes the line out of its list. It stays an item if that would part
 * sub-items from their parent.
 */
function setKind(
  lines: readonly NestedLine[],
  range: LineRange,
  name: string,
  value: unknown,
  schema: Schema,
): readonly NestedLine[] {
  const leaving = new Set<Box>();
  const changed = mapRange(lines, range, (line, index) => {
    if (line.isEmbed) return line;
    if (!value) return { ...line, formats: omit(line.formats, name) };
    if (itemOf(line) && isAloneInBox(lines, index) && isPlainParagraph(line, schema))
      leaving.add(itemOf(line)!);
    const formats = {
      ...omit(line.formats, blockFormatOf(line.formats, schema) ?? ''),
      [name]: value,
    };
    if (name !== 'code-block') return { ...line, formats };
    const language = typeof value === 'string' ? value : 'plain';
    return splitAtBreaks({ ...line, formats: { ...formats, [name]: language } }).flatMap(
      splitCodeAtEmbeds,
    );
  });
  // Without nesting, an item cannot hold a heading.
  return removeFromList(changed, schema.supportsNesting ? orphaningNone(lines, leaving) : leaving);
}

/** Returns those of `items` that can leave their list, since no sub-item that stays comes next. */
function orphaningNone(lines: readonly NestedLine[], items: ReadonlySet<Box>): Set<Box> {
  const free = new Set<Box>();
  for (let index = lines.length - 1; index >= 0; index--) {
    const item = itemOf(lines[index]);
    if (!item || !items.has(item)) continue;
    const depth = lines[index].path.length - 1;
    const next =
      sharedDepth(lines[index], lines[index + 1]) === depth && lines[index + 1]?.path[depth];
    if (!next || !next.indent || free.has(next)) free.add(item);
  }
  return free;
}

/**
 * Splits a new line of code around its inline embeds, which become paragraphs because code holds
 * only text.
 */
function splitCodeAtEmbeds(line: NestedLine): NestedLine[] {
  const isText = ({ insert }: EditorOp): boolean => typeof insert === 'string';
  const runs: EditorOp[][] = [[]];
  for (const op of line.ops) {
    if (runs.at(-1)!.length && isText(runs.at(-1)![0]) !== isText(op)) runs.push([]);
    runs.at(-1)!.push(op);
  }
  return runs.map((ops, index) => {
    const part = index ? withIds(line, []) : line;
    if (!ops.every(isText)) return { ...part, ops, formats: omit(part.formats, 'code-block') };
    return { ...part, ops: mergeOps([createOp(textIn(ops))]) };
  });
}

/** Returns the state with the selected lines in a numbered list, unless the selection starts in one. */
export function inNumberedList(state: EditorState, schema: Schema): EditorState {
  return countAt(state) ? state : { ...state, ...formatLines(state, 'list', 'ordered', schema) };
}
