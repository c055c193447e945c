import type { Line } from './lines';

/** How an ordered list counts. Each of its items carries it. */
export interface Numbering {
  readonly start?: number;
  readonly type?: string;
  /** Sets a list apart from an equal one just before it. */
  readonly id?: number;
}

/** Something that stands around lines. Lines share a box by holding the same object. */
export interface Box {
  readonly box: 'quote' | 'item' | 'table' | 'row' | 'cell' | 'caption' | 'figure';
  /** In a delta, tells the box from its neighbour. A row's is Quill's id of that row. */
  readonly id?: number | string;
  /** Of an item. As in Quill, a nested item follows its parent with a higher `indent`. */
  readonly list?: string;
  readonly indent?: number;
  readonly numbering?: Numbering;
  /** Of a table: a CSS length, or `''`, for each column. */
  readonly widths?: readonly string[];
  /** Of a row. */
  readonly section?: string;
  /** Of a cell. */
  readonly header?: boolean;
  readonly scope?: string;
  readonly colspan?: number;
  readonly rowspan?: number;
  readonly background?: string;
  readonly valign?: string;
  /** Of a figure. */
  readonly align?: string;
  readonly float?: string;
  readonly width?: string;
}

/** Boxes, outermost first. */
export type Path = readonly Box[];

/** A line with its boxes spelled out. Its `formats` say nothing of lists, tables or quotes. */
export interface NestedLine extends Line {
  readonly path: Path;
}

/** Deeper boxes give up their lines to the one around them, so that a path's cost is bounded. */
export const MAX_DEPTH = 40;

export function emptyLine(path: Path): NestedLine {
  return { ops: [], formats: {}, path };
}

/** How many boxes two lines have in common. */
export function sharedDepth(a: NestedLine | undefined, b: NestedLine | undefined): number {
  let depth = 0;
  while (a?.path[depth] && a.path[depth] === b?.path[depth]) depth++;
  return depth;
}

/** The first line of the box that line `index` has at `depth`, and the line after its last. */
export function lineRangeOfBox(
  lines: readonly NestedLine[],
  index: number,
  depth: number,
): [start: number, end: number] {
  const box = lines[index].path[depth];
  let [start, end] = [index, index + 1];
  while (lines[start - 1]?.path[depth] === box) start--;
  while (lines[end]?.path[depth] === box) end++;
  return [start, end];
}

/** Whether a line is all that its innermost box holds. */
export function isAloneInBox(lines: readonly NestedLine[], index: number): boolean {
  const line = lines[index];
  return (
    line.path.length >
    Math.max(sharedDepth(line, lines[index - 1]), sharedDepth(line, lines[index + 1]))
  );
}

/** The item that a line stands directly in. */
export function itemOf({ path }: NestedLine): Box | undefined {
  return path.at(-1)?.box === 'item' ? path.at(-1) : undefined;
}

/** The boxes up to the innermost cell, caption or figure. Text never flows through their walls. */
export function isolatingPath({ path }: NestedLine): Path {
  return path.slice(0, path.findLastIndex(({ box }) => box !== 'item' && box !== 'quote') + 1);
}

export function isInSameIsolatingBox(a: NestedLine, b: NestedLine): boolean {
  return isolatingPath(a).at(-1) === isolatingPath(b).at(-1);
}

/** The lines with some of their boxes exchanged. `null` takes a box away from around its lines. */
export function replaceBoxes(
  lines: readonly NestedLine[],
  replacements: ReadonlyMap<Box, Box | null>,
): NestedLine[] {
  return lines.map((line) =>
    line.path.some((box) => replacements.has(box))
      ? {
          ...line,
          path: line.path.flatMap((box) =>
            replacements.has(box) ? (replacements.get(box) ?? []) : box,
          ),
        }
      : line,
  );
}

/** Quill tells one row from the next by an id on each cell. */
export function newRowId(): string {
  return `row-${Math.random().toString(36).slice(2, 8)}`;
}
