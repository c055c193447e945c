/** More empty cells than this for each real one would be a flood, not a layout. */
const MAX_PADDING = 50;

/**
 * A table's cells by row and column. Quill has no merged cells, so the places that one covers
 * are left empty. With `square`, short rows are filled up too.
 */
export function gridOf(table: HTMLTableElement, square: boolean): (Element | undefined)[][] {
  const rows = [...table.rows].map((row) => [...row.cells]);
  let padding = 1000 + MAX_PADDING * rows.flat().length;
  const coveredUntil: number[] = [];
  const grid = rows.map((cells, rowIndex) => {
    const places: (Element | undefined)[] = [];
    for (const cell of cells) {
      while (coveredUntil[places.length] > rowIndex && padding-- > 0) places.push(undefined);
      for (let column = 0; column < cell.colSpan && (!column || padding-- > 0); column++) {
        coveredUntil[places.length] = rowIndex + (cell.rowSpan || rows.length);
        places.push(column ? undefined : cell);
      }
    }
    return places;
  });
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  for (const row of grid) {
    while (square && row.length && row.length < width && padding-- > 0) row.push(undefined);
  }
  return grid;
}

/** Quill tells one row from the next by an id on each cell. */
export function newRowId(): string {
  return `row-${Math.random().toString(36).slice(2, 8)}`;
}
