import {
  countItems,
  forEachItem,
  isOrdered,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { isOwnLine } from './block-tree';
import { isEmptyCell } from './clear-cells';
import { isWholeRows } from './cut';
import { isAtLineEnd } from './editor-state';
import { canJoin, sliceLine } from './line-pieces';
import { takenBoxDepth, type SelectedLines } from './selected-lines';
import { describeLine, type CellsShape, type Edge, type LinesShape, type RowsShape } from './slice';
import { describeLifted } from './sub-items';
import { cellsIn, rowsAround, type SelectedCells } from './table-area';

/** How a selection was made and taken, which tells whether all the words of a line mean the line itself. */
export interface SliceIntent {
  /** It is cut or dragged, and not copied. */
  readonly isMoved?: boolean;
  /** It was selected by a double click (`word`) or a triple click (`line`). */
  readonly unit?: 'word' | 'line';
}

/** Records how selected lines are attached to a document that is in the form of `toTree`. */
export function shapeOfLines(selected: SelectedLines, intent: SliceIntent): LinesShape {
  const { lines, from, to, containerDepth, hasBreak } = selected;
  const [first, last] = [lines[from.line], lines[to.line]];
  const container = first.path.slice(0, containerDepth);
  const [startsWhole, endsWhole] = [!from.offset, isAtLineEnd(lines, to)];
  const isJoined = !startsWhole && !endsWhole && canJoin(first, last);
  const before = lines.slice(0, from.line + Number(!startsWhole));
  const tail = endsWhole || isJoined ? [] : [sliceLine(last, to.offset)];
  const after = tail.concat(lines.slice(to.line + 1));
  const copied = lines.slice(from.line, to.line + 1);
  const [listsBefore, listsAfter] = openLists(lines, before, after, containerDepth);
  const edge = (
    line: NestedLine,
    side: NestedLine[],
    index: number,
  ): Omit<Edge, 'isWhole' | 'openLists'> => ({
    openBoxes: line.path
      .slice(containerDepth, sharedDepth(line, side[index]))
      .map((box) => copied.filter(({ path }) => path.includes(box)).length),
    neighbour: describeLine(side, index, container),
  });
  const start = {
    ...edge(first, before, before.length - 1),
    isWhole: startsWhole,
    openLists: listsBefore,
  };
  const end = { ...edge(last, after, 0), isWhole: endsWhole, openLists: listsAfter };
  const orphansBefore = start.openBoxes.map((_, at) => {
    const depth = containerDepth + at;
    const isInBox = ({ path }: NestedLine): boolean => path[depth] === first.path[depth];
    const isOwn = (line: NestedLine): boolean => isInBox(line) && isOwnLine(line, depth);
    return copied.some(isOwn) && !before.some(isOwn) && !after.some(isOwn)
      ? before.filter(isInBox).length
      : 0;
  });
  return {
    kind: 'lines',
    start,
    end,
    container: container.at(-1)?.box ?? '',
    contextDepth: contextDepthOf(selected) - containerDepth,
    orphansBefore,
    lifted: describeLifted(before.at(-1), after, containerDepth),
    isJoined,
    hasBreak,
    standsApart: standsApart(selected, intent, !start.neighbour && !end.neighbour),
  };
}

/**
 * Lines that were moved, or selected as lines, are pasted as lines. But all the words of some lines
 * may just be words, above all if they are copied or are all that their cell or editor holds.
 */
function standsApart(
  selected: SelectedLines,
  { isMoved, unit }: SliceIntent,
  isAllOfContainer: boolean,
): LinesShape['standsApart'] {
  if (selected.hasBreak || isObject(selected)) return 'always';
  if (selected.from.line < selected.to.line) return isMoved ? 'always' : 'empty';
  if (isAllOfContainer) return 'empty';
  if (unit === 'line') return 'always';
  return isMoved ? 'ends' : 'empty';
}

/** Returns the depths at which a numbered list runs into the selection, and those at which one runs out. */
function openLists(
  lines: readonly NestedLine[],
  before: readonly NestedLine[],
  after: readonly NestedLine[],
  containerDepth: number,
): [into: number[], out: number[]] {
  const depths = new Map<Box, number>();
  const staying = new Set<Box>();
  for (const { path } of lines)
    path.forEach((box, depth) => depths.set(box, depth - containerDepth));
  for (const line of [...before, ...after])
    line.path.forEach((box, depth) => isOwnLine(line, depth) && staying.add(box));
  const counts = countItems(lines);
  const [into, out]: number[][] = [[], []];
  forEachItem(lines, (item, previous) => {
    if (!previous || !isOrdered(item) || counts.get(item)!.first !== counts.get(previous)!.first)
      return;
    if (staying.has(item) !== staying.has(previous))
      (staying.has(item) ? out : into).push(depths.get(item)!);
  });
  return [into, out];
}

/** Cells that are moved as whole rows are rows. Any others are a rectangle. */
export function shapeOfCells(
  cells: SelectedCells,
  { isMoved }: SliceIntent,
): CellsShape | RowsShape {
  const { table, area } = cells;
  if (!isMoved || !isWholeRows(cells)) {
    const rows = new Set(cellsIn(table, area).map(({ row }) => row));
    return { kind: 'cells', rowOffsets: [...rows, area.bottom].map((row) => row - area.top) };
  }
  const wereLast = area.bottom >= table.rows.length;
  const cell = table.cells.find(({ row }) => row === (wereLast ? area.top - 1 : area.bottom))!;
  const isBesideEmptyRow = cellsIn(table, rowsAround({ ...cells, cell })).every(isEmptyCell);
  const nesting = table.path.filter(({ box }) => box === 'cell').length;
  return { kind: 'rows', nesting, wereLast, isBesideEmptyRow };
}

/**
 * Returns how many of the boxes around all the selected lines a copy leaves out: the cell or caption
 * that holds them, the parents of sub-items, and an item or a kept element of which only some
 * paragraphs are selected.
 */
export function contextDepthOf({ lines, from, to, containerDepth }: SelectedLines): number {
  const { path } = lines[from.line];
  const isContext = (box: Box, depth: number): boolean => {
    if (depth < containerDepth) return true;
    if (box.box === 'element')
      return [from.line - 1, to.line + 1].some((index) => lines[index]?.path[depth] === box);
    if (box.box !== 'item') return false;
    const around = lines.filter(
      (line, index) => (index < from.line || index > to.line) && line.path[depth] === box,
    );
    const hasOwnLine = lines.slice(from.line, to.line + 1).some((line) => isOwnLine(line, depth));
    return hasOwnLine ? around.some((line) => isOwnLine(line, depth)) : around.length > 0;
  };
  return path.slice(0, sharedDepth(lines[from.line], lines[to.line])).findLastIndex(isContext) + 1;
}

/** Whether a selection begins with a block embed, a figure or a table, which never joins a line of text. */
export function isObject(selected: SelectedLines): boolean {
  const { lines, from } = selected;
  return !!lines[from.line].isEmbed || takenBoxDepth(selected, from.line) >= 0;
}
