import type { NestedLine } from '../document/model/boxes';
import type { Line } from '../document/model/lines';
import { lengthOf } from '../document/model/ops';

/** A place between two characters. On a line that is an embed, offset 0 is before it and 1 is after. */
export interface Place {
  readonly line: number;
  readonly offset: number;
}

/** A document with a selection in it. */
export interface Span {
  readonly lines: readonly NestedLine[];
  readonly from: Place;
  readonly to: Place;
}

/** A document after an edit. With no `caret`, the selection stays by its content. */
export interface Edited {
  readonly lines: readonly NestedLine[];
  readonly caret?: Place;
}

/** An edit that says where the caret is. */
export type Placed = Required<Edited>;

/** A range in Quill's positions. */
export interface Extent {
  readonly index: number;
  readonly length: number;
}

export function spanOf(lines: readonly NestedLine[], { index, length }: Extent): Span {
  return { lines, from: placeAt(lines, index), to: placeAt(lines, index + length) };
}

export function placeAt(lines: readonly Line[], index: number): Place {
  let [line, offset] = [0, index];
  while (line < lines.length - 1 && offset >= sizeOf(lines[line])) offset -= sizeOf(lines[line++]);
  return { line, offset: Math.min(offset, lengthOf(lines[line].ops)) };
}

export function indexOf(lines: readonly Line[], { line, offset }: Place): number {
  let index = offset;
  for (let before = 0; before < line; before++) index += sizeOf(lines[before]);
  return index;
}

/** How many of Quill's positions a line takes, with its line break. */
export function sizeOf({ ops, isEmbed }: Line): number {
  return isEmbed ? 1 : lengthOf(ops) + 1;
}

export function sizeOfAll(lines: readonly Line[]): number {
  return indexOf(lines, startOf(lines.length));
}

export function startOf(line: number): Place {
  return { line, offset: 0 };
}

export function endOf(lines: readonly Line[], line: number): Place {
  return { line, offset: lengthOf(lines[line].ops) };
}

export function isCollapsed({ from, to }: Span): boolean {
  return from.line === to.line && from.offset === to.offset;
}

/** Whether the span holds all of its document. */
export function isAll({ lines, from, to }: Span): boolean {
  return (
    !from.line &&
    !from.offset &&
    to.line === lines.length - 1 &&
    to.offset === lengthOf(lines[to.line].ops)
  );
}

/** The lines with some exchanged for others. Spreading a long paste into `splice` would overflow the stack. */
export function spliced(
  lines: readonly NestedLine[],
  start: number,
  end: number,
  added: readonly NestedLine[],
): NestedLine[] {
  return lines.slice(0, start).concat(added, lines.slice(end));
}
