import type { Line } from './lines';

/** How an ordered list is numbered. Every item of the list carries a copy. */
export interface Numbering {
  readonly start?: number;
  readonly type?: string;
  /** Separates the list from a list with the same numbering directly before it. */
  readonly id?: number;
  /**
   * Set on a list whose `start` is the next number of the list before it only by chance. It does not
   * follow that list, as one that counts on does.
   */
  readonly restarts?: true;
}

/**
 * A box is an element around one or more lines: a list item, a quote, a table, a row, a cell, a
 * caption, a figure, or a kept element such as a `div`. Two lines are in the same box when their paths hold the same object.
 */
export interface Box {
  /** A `code` box is never stored. A cut or a paste puts one around each code block while it works. */
  readonly box:
    'quote' | 'item' | 'table' | 'row' | 'cell' | 'caption' | 'figure' | 'code' | 'element';
  /** The box's element as a stored value had it, from `encodeMarkup`. An `element` box always has one. */
  readonly markup?: string;
  /** Distinguishes the box from its neighbour in a delta. For a row, this is Quill's row id. */
  readonly id?: number | string;
  /**
   * For an item, the kind of list. As in Quill, a nested item follows its parent with a higher
   * `indent`.
   */
  readonly list?: string;
  readonly indent?: number;
  readonly numbering?: Numbering;
  /** For a table, the width of each column as a CSS length, or `''` if it has none. */
  readonly widths?: readonly string[];
  /** For a table, `rtl` if its first column is on the right. Without one, it follows the page. */
  readonly direction?: string;
  /** For a row, `head` or `foot` if the row is not in the table's body. */
  readonly section?: string;
  /** For a cell, whether it is a `th`. The next five properties also belong to cells. */
  readonly header?: boolean;
  readonly scope?: string;
  readonly colspan?: number;
  readonly rowspan?: number;
  readonly background?: string;
  readonly valign?: string;
  /** For a figure, its alignment. `float` and `width` also belong to figures. */
  readonly align?: string;
  readonly float?: string;
  readonly width?: string;
}

/**
 * A path is the list of boxes around a line, outermost first. An index into it is called a depth.
 */
export type Path = readonly Box[];

/** A line together with its path. Lists, tables and quotes are in the path, not in `formats`. */
export interface NestedLine extends Line {
  readonly path: Path;
}

/**
 * The deepest nesting of boxes, which bounds the cost of a path. The lines of a deeper box go into
 * the box around it.
 */
export const MAX_DEPTH = 40;

export function emptyLine(path: Path): NestedLine {
  return { ops: [], formats: {}, path };
}

/** Returns how many boxes two lines have in common. */
export function sharedDepth(a: NestedLine | undefined, b: NestedLine | undefined): number {
  let depth = 0;
  while (a?.path[depth] && a.path[depth] === b?.path[depth]) depth++;
  return depth;
}

/** Returns the range of lines in the box at `depth` around line `index`. The end is exclusive. */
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

/** Whether a line is the only line in its innermost box. */
export function isAloneInBox(lines: readonly NestedLine[], index: number): boolean {
  const line = lines[index];
  return (
    line.path.length >
    Math.max(sharedDepth(line, lines[index - 1]), sharedDepth(line, lines[index + 1]))
  );
}

/** Returns the line's innermost box if that is a list item. */
export function itemOf({ path }: NestedLine): Box | undefined {
  return path.at(-1)?.box === 'item' ? path.at(-1) : undefined;
}

/**
 * Returns the line's path up to its innermost cell, caption or figure. These boxes are isolating:
 * an edit never joins text across their boundaries, as it does for items and quotes.
 */
export function isolatingPath({ path }: NestedLine): Path {
  return path.slice(0, path.findLastIndex(isIsolating) + 1);
}

export function isIsolating({ box }: Box): boolean {
  return box === 'cell' || box === 'caption' || box === 'figure';
}

export function isInSameIsolatingBox(a: NestedLine, b: NestedLine): boolean {
  return isolatingPath(a).at(-1) === isolatingPath(b).at(-1);
}

/** Whether the innermost table that has a direction runs from right to left. */
export function isInRightToLeftTable(path: Path): boolean {
  return path.findLast(({ direction }) => direction)?.direction === 'rtl';
}

/**
 * Returns the lines with some boxes replaced. Mapping a box to `null` removes it and keeps its
 * lines.
 */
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

/** Returns a random row id. Quill tells rows apart by an id that each of their cells carries. */
export function newRowId(): string {
  return `row-${Math.random().toString(36).slice(2, 8)}`;
}
