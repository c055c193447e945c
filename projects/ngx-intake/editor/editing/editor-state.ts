import { lengthOf, type Line, type NestedLine } from 'ngx-intake/private/document';

/** A place between two characters. On a line that is an embed, offset 0 is before it and 1 is after. */
export interface Position {
  readonly line: number;
  readonly offset: number;
}

/** A document with a selection in it. */
export interface EditorState {
  readonly lines: readonly NestedLine[];
  readonly from: Position;
  readonly to: Position;
}

/** A document after an edit. With no `caret`, the selection stays by its content. */
export interface EditResult {
  readonly lines: readonly NestedLine[];
  readonly caret?: Position;
}

/** An edit that says where the caret is. */
export type EditWithCaret = Required<EditResult>;

/** A range in Quill's positions. */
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

/** How many of Quill's positions a line takes, with its line break. */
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

export function isCollapsed({ from, to }: EditorState): boolean {
  return from.line === to.line && from.offset === to.offset;
}

/** Whether the span holds all of its document. */
export function isAllSelected({ lines, from, to }: EditorState): boolean {
  return (
    !from.line &&
    !from.offset &&
    to.line === lines.length - 1 &&
    to.offset === lengthOf(lines[to.line].ops)
  );
}

/** The lines with some exchanged for others. Spreading a long paste into `splice` would overflow the stack. */
export function spliceLines(
  lines: readonly NestedLine[],
  start: number,
  end: number,
  added: readonly NestedLine[],
): NestedLine[] {
  return lines.slice(0, start).concat(added, lines.slice(end));
}
