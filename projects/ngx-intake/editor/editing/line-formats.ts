import {
  blockFormatOf,
  createOp,
  emptyLine,
  isAloneInBox,
  isolatingPath,
  isPlainParagraph,
  itemOf,
  lineRangeOfBox,
  MAX_INDENT,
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
import { isSameCodeBlock } from './block-tree';
import type { EditorState, EditResult } from './editor-state';
import { itemsIn, mapRange, touchedLines, type LineRange } from './line-range';
import { countAt, removeFromList, withIndent, withNumberingOfPlace } from './list-items';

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
  if (name === 'blockquote') return { lines: quote(lines, wholeItems(lines, range), !!value) };
  if (name === 'indent') return { lines: indent(lines, range, value) };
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

function list(
  lines: readonly NestedLine[],
  range: LineRange,
  kind: string,
  schema: Schema,
): NestedLine[] {
  const others = [...itemsIn(lines, range)].filter((item) => item.list !== kind);
  const changed = new Map(others.map((item) => [item, { ...item, list: kind }]));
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
  return withNumberingOfPlace(listed, newItems);
}

/** Turns items into paragraphs. As in Quill, each keeps the indent of its item. */
function leaveList(lines: readonly NestedLine[], range: LineRange): NestedLine[] {
  const indented = mapRange(lines, range, (line) => {
    const indent = itemOf(line)?.indent;
    return indent && !line.isEmbed ? { ...line, formats: { ...line.formats, indent } } : line;
  });
  return removeFromList(indented, itemsIn(lines, range));
}

/** Extends a range to whole list items, so that a quote is never put around part of one. */
function wholeItems(lines: readonly NestedLine[], [start, end]: LineRange): LineRange {
  const extent = (index: number): LineRange => {
    const isolating = isolatingPath(lines[index]).length;
    const depth = lines[index].path.findIndex(({ box }, at) => at >= isolating && box === 'item');
    return depth < 0 ? [index, index + 1] : lineRangeOfBox(lines, index, depth);
  };
  return [extent(start)[0], extent(end - 1)[1]];
}

/**
 * Adds or removes a quote around a range. A table or a figure that is selected whole goes into the
 * quote. In a partly selected table, each cell gets its own quote.
 */
function quote(lines: readonly NestedLine[], range: LineRange, isOn: boolean): NestedLine[] {
  const [start, end] = range;
  const shared = lines[start].path.slice(0, sharedDepth(lines[start], lines[end - 1]));
  const cut = new Set([
    ...shared,
    ...lines[start].path.slice(0, sharedDepth(lines[start], lines[start - 1])),
    ...lines[end - 1].path.slice(0, sharedDepth(lines[end - 1], lines[end])),
  ]);
  const quotes = new Map<Box | undefined, Box>();
  return mapRange(lines, range, (line) => {
    const whole = line.path.findIndex(
      (box) => (box.box === 'table' || box.box === 'figure') && !cut.has(box),
    );
    const outer = whole < 0 ? line.path : line.path.slice(0, whole);
    const isolating = isolatingPath(emptyLine(outer));
    const at = outer.findLastIndex(
      ({ box }, depth) => depth >= isolating.length && box === 'quote',
    );
    if (!isOn) return at < 0 ? line : { ...line, path: line.path.toSpliced(at, 1) };
    if (at >= 0) return line;
    if (!quotes.has(isolating.at(-1))) quotes.set(isolating.at(-1), { box: 'quote' });
    return {
      ...line,
      path: line.path.toSpliced(isolating.length, 0, quotes.get(isolating.at(-1))!),
    };
  });
}

function indent(lines: readonly NestedLine[], range: LineRange, value: unknown): NestedLine[] {
  const levelOf = (now: unknown): number =>
    value === '+1' || value === '-1' ? Number(now ?? 0) + Number(value) : Number(value) || 0;
  const moved = new Map<Box, Box>();
  const indented = mapRange(lines, range, (line, index) => {
    const item = itemOf(line);
    // A later paragraph of an item can have its own indent, which changes before the item's level
    // does.
    const isOwn =
      line.formats['indent'] && sharedDepth(line, lines[index - 1]) === line.path.length;
    if (item && !isOwn && (item.indent || !line.formats['indent'])) {
      const next = withIndent(item, levelOf(item.indent));
      if (next.indent !== item.indent) moved.set(item, next);
      return line;
    }
    const level = Math.min(levelOf(line.formats['indent']), MAX_INDENT);
    return line.isEmbed
      ? line
      : {
          ...line,
          formats: { ...omit(line.formats, 'indent'), ...(level > 0 && { indent: level }) },
        };
  });
  return withNumberingOfPlace(replaceBoxes(indented, moved), new Set(moved.values()));
}

/**
 * Sets or removes a heading, code or custom block format. As in Quill, setting one on an item that
 * is a single paragraph takes the line out of its list.
 */
function setKind(
  lines: readonly NestedLine[],
  range: LineRange,
  name: string,
  value: unknown,
  schema: Schema,
): NestedLine[] {
  const items = new Set<Box>();
  const changed = mapRange(lines, range, (line, index) => {
    if (line.isEmbed) return line;
    if (!value) return { ...line, formats: omit(line.formats, name) };
    if (itemOf(line) && isAloneInBox(lines, index) && isPlainParagraph(line, schema))
      items.add(itemOf(line)!);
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
  return removeFromList(changed, items);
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
