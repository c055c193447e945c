import {
  colspanOf,
  padTable,
  rowspanOf,
  type Box,
  type Cell,
  type Table,
} from 'ngx-intake/private/document';

/** The direction in which a header runs. */
export type Side = 'row' | 'column';

/** Returns how many of a table's first rows, or first columns, are its header. */
export function headerCount(table: Table, side: Side): number {
  return side === 'row' ? headerRowCount(table) : headerColumnCount(table);
}

function headerRowCount({ rows, cells }: Table): number {
  const rowsWith = (test: (box: Box) => unknown): Set<number> =>
    new Set(cells.filter(({ box }) => test(box)).map(({ row }) => row));
  const withHeadings = rowsWith(({ header, scope }) => header && !scope?.startsWith('row'));
  const withData = rowsWith(({ header }) => !header);
  // In a `thead`, the corner above a header column is often an ordinary cell.
  const isHeader = (row: number): boolean =>
    withHeadings.has(row) &&
    (rows[0].section === 'head' ? rows[row].section === 'head' : !withData.has(row));
  let count = 0;
  while (isHeader(count)) count++;
  return count;
}

function headerColumnCount(table: Table): number {
  const top = headerRowCount(table);
  const below = table.cells.filter(({ row }) => row >= top);
  const body = below.filter(({ row }) => table.rows[row].section !== 'foot');
  let [headingsEnd, dataStart] = [0, Infinity];
  for (const { box, column } of body.length ? body : below) {
    if (box.header) headingsEnd = Math.max(headingsEnd, column + colspanOf(box));
    else dataStart = Math.min(dataStart, column);
  }
  return Math.min(headingsEnd, dataStart);
}

/** The cells of the first rows, or those of the first columns that are in no header row. */
function firstCells(table: Table, side: Side, count: number): Cell[] {
  const top = side === 'row' ? 0 : headerRowCount(table);
  return table.cells.filter((cell) => cell[side] < count && cell.row >= top);
}

/** Turns the header rows or columns into ordinary ones. */
export function removeHeader(table: Table, side: Side): Table {
  const chosen = new Set(firstCells(table, side, headerCount(table, side)));
  const columns = side === 'row' ? headerColumnCount(table) : 0;
  const cells = table.cells.map((cell): Cell => {
    const header = cell.column < columns;
    return chosen.has(cell)
      ? { ...cell, box: { ...cell.box, header, scope: header ? 'row' : undefined } }
      : cell;
  });
  return { ...table, cells, rows: side === 'row' ? withHead(table.rows, 0) : table.rows };
}

/**
 * Makes the first row or column a header. `former` is a table as it was before `removeHeader`. If it
 * is this table, the header comes back as it was there, with all its rows and the same elements.
 */
export function addHeader(table: Table, side: Side, former?: Table): Table {
  const formerCount = former ? headerCount(former, side) : 0;
  const isKnown =
    formerCount > 0 &&
    former!.rows
      .slice(0, side === 'row' ? formerCount : 1)
      .every(({ id }, row) => id === table.rows[row]?.id);
  const count = isKnown ? formerCount : 1;
  const placeOf = ({ row, column }: Cell): string => `${row} ${column}`;
  const formerBoxes = new Map(
    (isKnown ? firstCells(former!, side, count) : []).map((cell) => [placeOf(cell), cell.box]),
  );
  const chosen = new Set(firstCells(table, side, count));
  const cells = table.cells.map((cell) => {
    if (!chosen.has(cell)) return cell;
    const { header, scope } = formerBoxes.get(placeOf(cell)) ?? {
      header: true,
      scope: side === 'row' ? 'col' : 'row',
    };
    return { ...cell, box: { ...cell.box, header, scope } };
  });
  if (side === 'column') return { ...table, cells };
  const hasHead = !isKnown || former!.rows[0].section === 'head';
  return withWholeSections({ ...table, cells, rows: withHead(table.rows, hasHead ? count : 0) });
}

function withHead(rows: readonly Box[], count: number): Box[] {
  return rows.map((row, index) =>
    index < count || row.section === 'head'
      ? { ...row, section: index < count ? 'head' : undefined }
      : row,
  );
}

/**
 * Moves the rows of a table's head or foot into its body if a cell crosses that section's edge,
 * which HTML does not allow.
 */
export function withWholeSections(table: Table): Table {
  const { rows, cells } = table;
  const cut = new Set(
    cells.flatMap(({ box, row }) => {
      const ends = [rows[row].section, rows[row + rowspanOf(box) - 1]?.section];
      return ends[0] === ends[1] ? [] : ends;
    }),
  );
  if (!cut.size) return table;
  return {
    ...table,
    rows: rows.map((row) => (cut.has(row.section) ? { ...row, section: undefined } : row)),
  };
}

/** Returns the box of a new cell in a header. It has a scope if `neighbour` has one. */
export function headerCellBox(side: Side, neighbour: Box | undefined): Box {
  const scope = side === 'row' ? 'col' : 'row';
  return { box: 'cell', header: true, scope: neighbour?.scope && scope };
}

/**
 * Fills the gaps in a table that has grown from `former`. Those of its cells that are new, and lie in
 * a header row or column of `former`, become header cells. `isNew` tells of the cells that fill no gap.
 */
export function padWithHeaders(
  table: Table,
  former: Table,
  isNew: (cell: Cell) => boolean = () => false,
): Table {
  const [rows, columns] = [headerCount(former, 'row'), headerCount(former, 'column')];
  const [inRow, inColumn] = [
    firstCells(former, 'row', rows),
    firstCells(former, 'column', columns),
  ].map((cells) => cells.findLast(({ box }) => box.header)?.box);
  const cells = padTable(table).cells.map((cell, index): Cell => {
    if (index < table.cells.length && !isNew(cell)) return cell;
    const header =
      (cell.row < rows && headerCellBox('row', inRow)) ||
      (cell.column < columns && headerCellBox('column', inColumn));
    return header ? { ...cell, box: { ...cell.box, ...header } } : cell;
  });
  return { ...table, cells };
}
