import {
  isCode,
  isInSameIsolatingBox,
  lineRangeOfBox,
  rowspanOf,
  sharedDepth,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { endOf, startOf, type Position } from './editor-state';
import { tableAt } from './table-area';

/**
 * A position where the caret can stop although there is no paragraph yet, such as between two
 * tables.
 */
export interface Gap {
  /** The index of the line after the gap. */
  readonly index: number;
  /** The gap's index among the gaps before that line. Nested boxes can produce several. */
  readonly order: number;
  readonly path: Path;
  /** Whether the gap is drawn after the previous line, as opposed to before the next. */
  readonly follows: boolean;
}

export type Direction = -1 | 1;

/** Returns the gaps before line `index`, in the order in which the caret passes them. */
export function gapsAt(lines: readonly NestedLine[], index: number): Gap[] {
  const [before, after]: (NestedLine | undefined)[] = [lines[index - 1], lines[index]];
  const shared = sharedDepth(before, after);
  const found: Pick<Gap, 'path' | 'follows'>[] = [];
  const consider = (line: NestedLine, depth: number, sides: Side[]): void => {
    const holdsParagraphs = !depth || /cell|quote|item|element/.test(line.path[depth - 1].box);
    const isNeeded = sides.includes('closed')
      ? !sides.includes('text')
      : !depth && sides.includes('edge') && sides.includes('box');
    if (holdsParagraphs && isNeeded)
      found.push({ path: line.path.slice(0, depth), follows: line === before });
  };
  for (let depth = before?.path.length ?? 0; depth > shared; depth--)
    consider(before!, depth, [sideOf(before, depth), 'edge']);
  consider(before ?? after!, shared, [sideOf(before, shared), sideOf(after, shared)]);
  for (let depth = shared + 1; after && depth <= after.path.length; depth++)
    consider(after, depth, ['edge', sideOf(after, depth)]);
  return found.map((gap, order) => ({ ...gap, index, order }));
}

/**
 * What lies on one side of a possible gap. Enter can create a paragraph next to a `box` (a list, a
 * quote or code), but not next to something `closed` (a table, a figure or a block embed). `edge`
 * is the start or end of the container.
 */
type Side = 'text' | 'box' | 'closed' | 'edge';

export function sideOf(line: NestedLine | undefined, depth: number): Side {
  if (!line) return 'edge';
  const kind = line.path[depth]?.box;
  if (!kind) return line.isEmbed ? 'closed' : isCode(line) ? 'box' : 'text';
  return kind === 'table' || kind === 'figure' ? 'closed' : 'box';
}

/**
 * Returns the next gap or text position in a direction, starting at the boundary before line
 * `index`. If `order` is given, the search starts past that gap.
 */
export function nextStop(
  lines: readonly NestedLine[],
  index: number,
  way: Direction,
  order?: number,
): Gap | Position | undefined {
  for (let at = index; ; at += way) {
    const gaps = gapsAt(lines, at);
    const gap = at === index && order !== undefined ? gaps[order + way] : gaps.at(way > 0 ? 0 : -1);
    const line = way > 0 ? at : at - 1;
    if (gap || !lines[line]) return gap;
    if (!lines[line].isEmbed) return way > 0 ? startOf(line) : endOf(lines, line);
  }
}

/**
 * Returns where an arrow key moves the caret from the edge of line `index`, or `undefined` if the
 * browser's own behaviour is right. Browsers stop beside a table where there is no line, and move
 * down through a table cell by cell instead of by column.
 */
export function stopBeyond(
  lines: readonly NestedLine[],
  index: number,
  way: Direction,
  isVertical: boolean,
): Gap | Position | undefined {
  const boundary = way > 0 ? index + 1 : index;
  const stop = nextStop(lines, boundary, way);
  const cellDepth = lines[index].path.findLastIndex(({ box }) => box === 'cell');
  const leavesCell = sharedDepth(lines[index], lines[index + way]) <= cellDepth;
  const staysInCell = stop && 'path' in stop && stop.path.includes(lines[index].path[cellDepth]);
  if (isVertical && leavesCell && !staysInCell) return stopInColumn(lines, index, way);
  const isPlain =
    stop &&
    'line' in stop &&
    stop.line === index + way &&
    isInSameIsolatingBox(lines[index], lines[stop.line]);
  return isPlain ? undefined : stop;
}

function stopInColumn(
  lines: readonly NestedLine[],
  index: number,
  way: Direction,
): Gap | Position | undefined {
  const { table, cell, start, end } = tableAt(lines, index)!;
  const row = way > 0 ? cell.row + rowspanOf(cell.box) : cell.row - 1;
  const inRow = table.cells.filter(
    (each) => each.row <= row && row < each.row + rowspanOf(each.box) && each.column <= cell.column,
  );
  const next = inRow.toSorted((a, b) => a.column - b.column).at(-1);
  const [first, last] = next
    ? lineRangeOfBox(
        lines,
        lines.findIndex(({ path }) => path.includes(next.box)),
        table.path.length + 1,
      )
    : [end, start + table.caption.length];
  const boundary = way > 0 ? first : last;
  // Skip the gaps that come before the target cell's boundary, or that are inside the table being
  // left.
  const isBehind = ({ path }: Gap): boolean =>
    next ? !path.includes(next.box) : path.length >= table.path.length;
  const passed = gapsAt(lines, boundary)
    .filter(isBehind)
    .at(way > 0 ? -1 : 0);
  return nextStop(lines, boundary, way, passed?.order);
}
