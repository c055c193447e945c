import {
  colspanOf,
  lineRangeOfBox,
  rowspanOf,
  sharedDepth,
  tableFromLines,
  type Cell,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import type { EditorState } from './editor-state';

/** A rectangle in a table's grid. `bottom` and `right` are exclusive. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The cell that a line is in, with its table and the range of that table's lines. */
export interface InTable {
  readonly table: Table;
  readonly cell: Cell;
  readonly start: number;
  readonly end: number;
}

/** A rectangle of cells. `cell` is the one in which the selection starts. */
export interface SelectedCells extends InTable {
  readonly area: Area;
}

/**
 * Returns the table around a line: the one at `depth` in the line's path, or else the innermost. A
 * caption counts as part of the first cell.
 */
export function tableAt(
  lines: readonly NestedLine[],
  index: number,
  depth = lines[index].path.findLastIndex(({ box }) => box === 'cell') - 2,
): InTable | undefined {
  if (depth < 0) return undefined;
  const { path } = lines[index];
  const [start, end] = lineRangeOfBox(lines, index, depth);
  const table = tableFromLines(lines.slice(start, end), depth);
  const cell = table.cells.find(({ box }) => box === path[depth + 2]) ?? table.cells[0];
  return { table, cell, start, end };
}

/** Returns the rectangle that a selection spans, if its ends are in different cells of one table. */
export function cellRectangle({ lines, from, to }: EditorState): SelectedCells | undefined {
  const [first, last] = [lines[from.line], lines[to.line]];
  const shared = sharedDepth(first, last);
  const kind = first.path[shared]?.box;
  if (kind !== 'row' && kind !== 'cell') return undefined;
  const depth = shared - (kind === 'row' ? 1 : 2);
  const found = tableAt(lines, from.line, depth)!;
  const other = found.table.cells.find(({ box }) => box === last.path[depth + 2]) ?? found.cell;
  return { ...found, area: areaAround([found.cell, other], found.table) };
}

/** Returns the rows around a cell that can be taken out without cutting through a merged cell. */
export function rowsAround({ table, cell }: InTable): Area {
  const row = { top: cell.row, bottom: cell.row + 1, left: 0, right: Infinity };
  let area: Area = { ...areaAround(cellsIn(table, row), table), left: 0, right: Infinity };
  // In a table with short rows, the rectangle of one row can be narrower than its neighbours.
  for (let height = 0; height !== area.bottom - area.top;) {
    height = area.bottom - area.top;
    area = { ...areaAround(cellsIn(table, area), table), left: 0, right: Infinity };
  }
  return area;
}

/** Returns the range of the lines in an area's rows. The end is exclusive. */
export function lineRangeOfRows(
  { table, start }: InTable,
  { top, bottom }: Area,
): [start: number, end: number] {
  const linesBefore = (row: number): number =>
    table.cells.reduce(
      (sum, cell) => sum + (cell.row < row ? cell.lines.length : 0),
      start + table.caption.length,
    );
  return [linesBefore(top), linesBefore(bottom)];
}

/** Returns the cells that overlap an area. */
export function cellsIn({ cells }: Table, { top, left, bottom, right }: Area): Cell[] {
  return cells.filter(
    ({ box, row, column }) =>
      row < bottom &&
      row + rowspanOf(box) > top &&
      column < right &&
      column + colspanOf(box) > left,
  );
}

/**
 * Returns the smallest rectangle that contains the cells and does not cut through a merged cell.
 */
export function areaAround(cells: readonly Cell[], table: Table): Area {
  const area = cells.reduce(
    ({ top, left, bottom, right }, { box, row, column }) => ({
      top: Math.min(top, row),
      left: Math.min(left, column),
      bottom: Math.max(bottom, row + rowspanOf(box)),
      right: Math.max(right, column + colspanOf(box)),
    }),
    { top: Infinity, left: Infinity, bottom: 0, right: 0 },
  );
  const reached = cellsIn(table, area);
  return reached.length > new Set(cells).size ? areaAround(reached, table) : area;
}
