import { lengthOf, type Line, type NestedLine } from 'ngx-intake/private/document';

/**
 * A position in a document, as a line index and an offset in that line. For a block embed, offset 0
 * is before it and 1 is after it.
 */
export interface Position {
  readonly line: number;
  readonly offset: number;
}

/** A document and a selection in it. `from` is never after `to`. */
export interface EditorState {
  readonly lines: readonly NestedLine[];
  readonly from: Position;
  readonly to: Position;
}

/** A document after an edit. Without a `caret`, the selection moves along with its content. */
export interface EditResult {
  readonly lines: readonly NestedLine[];
  readonly caret?: Position;
  /** Whether what has gone was cut, and so may be pasted back. */
  readonly isCut?: boolean;
  /** Whether the new lines were pasted or dropped, with the boxes that they had elsewhere. */
  readonly isPasted?: boolean;
  /** Whether a copy was pasted between the same kinds of line as it was taken from. */
  readonly isRestored?: boolean;
  /** Whether content that was moved had an id twice already, and so arrives with all its ids. */
  readonly repeatsIds?: boolean;
}

/** The result of an edit that always sets the caret. */
export interface EditWithCaret extends EditResult {
  readonly caret: Position;
}

/** A range as Quill gives it, counted from the start of the document. */
export interface IndexRange {
  readonly index: number;
  readonly length: number;
}

export function createState(
  lines: readonly NestedLine[],
  { index, length }: IndexRange,
): EditorState {
  return { lines, from: positionAt(lines, index), to: positionAt(lines, index + length) };
}

export function positionAt(lines: readonly Line[], index: number): Position {
  let [line, offset] = [0, index];
  while (line < lines.length - 1 && offset >= lineLength(lines[line]))
    offset -= lineLength(lines[line++]);
  return { line, offset: Math.min(offset, lengthOf(lines[line].ops)) };
}

export function indexOfPosition(lines: readonly Line[], { line, offset }: Position): number {
  let index = offset;
  for (let before = 0; before < line; before++) index += lineLength(lines[before]);
  return index;
}

/** Returns a line's length as Quill counts it, including the closing `\n`. */
export function lineLength({ ops, isEmbed }: Line): number {
  return isEmbed ? 1 : lengthOf(ops) + 1;
}

export function documentLength(lines: readonly Line[]): number {
  return indexOfPosition(lines, startOf(lines.length));
}

export function startOf(line: number): Position {
  return { line, offset: 0 };
}

export function endOf(lines: readonly Line[], line: number): Position {
  return { line, offset: lengthOf(lines[line].ops) };
}

export function isAtLineEnd(lines: readonly Line[], { line, offset }: Position): boolean {
  return offset === lengthOf(lines[line].ops);
}

export function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.offset < b.offset);
}

export function isCollapsed({ from, to }: EditorState): boolean {
  return from.line === to.line && from.offset === to.offset;
}

/** Whether the selection covers the whole document. */
export function isAllSelected({ lines, from, to }: EditorState): boolean {
  return (
    !from.line &&
    !from.offset &&
    to.line === lines.length - 1 &&
    to.offset === lengthOf(lines[to.line].ops)
  );
}

/**
 * Returns the lines with those from `start` to `end` replaced. It avoids `splice`, because
 * spreading a long paste into arguments would overflow the stack.
 */
export function spliceLines(
  lines: readonly NestedLine[],
  start: number,
  end: number,
  added: readonly NestedLine[],
): NestedLine[] {
  return lines.slice(0, start).concat(added, lines.slice(end));
}
