import {
  columnCount,
  itemOf,
  lineRangeOfBox,
  omit,
  tableFromLines,
  type NestedLine,
} from 'ngx-intake/private/document';
import { tagOfBox } from './element-parts';
import type { Lifted } from './sub-items';

/**
 * A slice is a copied part of a document: its lines, and a shape that says how they were attached
 * to the rest. The shape is plain data, and holds none of the document's text.
 */
export interface Slice {
  readonly lines: readonly NestedLine[];
  readonly shape?: SliceShape;
}

export type SliceShape = (LinesShape | CellsShape | RowsShape) & {
  /** Whether the document already had some id twice. Its lines then go back with all their ids. */
  readonly repeatsIds: boolean;
};

/** The shape of a run of lines. Depths count from the container, in the form that `toTree` gives. */
export interface LinesShape {
  readonly kind: 'lines';
  readonly start: Edge;
  readonly end: Edge;
  /** The kind of box that the selection stayed inside, such as `cell`, or `''` for the document. */
  readonly container: string;
  /** How many boxes around all the lines were left out of the copy, such as a parent item. */
  readonly contextDepth: number;
  /**
   * An item can begin with its sub-items, which a cut of all its own lines passes to the item before.
   * For each box that is open at the start, this is how many lines that concerns.
   */
  readonly orphansBefore: readonly number[];
  /** The sub-items after the copy that a cut moves up, because it takes their parent. */
  readonly lifted: readonly Lifted[];
  /** Whether a cut joins what is left of the first line with what is left of the last. */
  readonly isJoined: boolean;
  /** Whether an empty line follows the copied ones, which only stands for the last one's break. */
  readonly hasBreak: boolean;
  /**
   * Where whole lines are pasted as lines of their own, and do not join the text at the caret:
   * `always`, only at the `ends` of a line, or only in an `empty` one.
   */
  readonly standsApart: 'always' | 'ends' | 'empty';
}

/** One end of a run of copied lines. */
export interface Edge {
  /** Whether the copy reaches to the edge of its line here. Otherwise the line is open. */
  readonly isWhole: boolean;
  /** For each of the line's boxes that is open, which means that it goes on outside the copy, how many copied lines it holds. */
  readonly openBoxes: readonly number[];
  /** The depths at which a numbered list goes on outside the copy. */
  readonly openLists: readonly number[];
  /** The `describeLine` of what a cut leaves on this side. */
  readonly neighbour: string;
}

/** The shape of a rectangle of cells. */
export interface CellsShape {
  readonly kind: 'cells';
  /**
   * For each copied row, its distance from the rectangle's top, and then the rectangle's height. A
   * row in which no cell starts has no lines, so the copy itself cannot show it.
   */
  readonly rowOffsets: readonly number[];
}

/** The shape of whole rows that were cut or dragged out of their table. */
export interface RowsShape {
  readonly kind: 'rows';
  /** How many other tables their table is inside. */
  readonly nesting: number;
  /** Whether they were the table's last rows. */
  readonly wereLast: boolean;
  /** Whether the cut leaves the caret in an empty row, which their paste must then not replace. */
  readonly isBesideEmptyRow: boolean;
}

/**
 * Describes the kind of a line, without its text. `side` is the part of the document that the line
 * begins or ends. The result is `''` if there is no such line inside `container`.
 */
export function describeLine(
  side: readonly NestedLine[],
  index: number,
  container: NestedLine['path'],
): string {
  const line = side[index];
  if (!line || line.path[container.length - 1] !== container.at(-1)) return '';
  const path = line.path.slice(container.length);
  const table = path.findIndex(({ box }) => box === 'table');
  const depth = container.length + table;
  return JSON.stringify([
    path.map((box) => box.box + (box.section ?? tagOfBox(box))),
    itemOf(line)?.list,
    Object.entries(omit(line.formats, 'ids', 'apart')).sort(),
    line.isEmbed ? 'embed' : line.ops.length > 0,
    table >= 0 &&
      columnCount(tableFromLines(side.slice(...lineRangeOfBox(side, index, depth)), depth)),
  ]);
}
