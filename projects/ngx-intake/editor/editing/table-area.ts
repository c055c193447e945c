import { colspanOf, rowspanOf, type Cell, type Table } from 'ngx-intake/private/document';

/** A rectangle in a table's grid. `bottom` and `right` are exclusive. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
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
