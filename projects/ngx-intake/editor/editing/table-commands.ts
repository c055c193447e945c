import {
  colspanOf,
  columnCount,
  emptyCell,
  emptyLine,
  lineRangeOfBox,
  padTable,
  rowspanOf,
  sharedDepth,
  tableFromLines,
  tableToLines,
  trimLines,
  type Box,
  type Cell,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { withFittedWidths } from './column-widths';
import { spliceLines, startOf, type EditorState, type EditResult } from './editor-state';
import {
  areaAround,
  cellRectangle,
  cellsIn,
  tableAt,
  type Area,
  type SelectedCells,
} from './table-area';
import { headerCellBox, headerCount } from './table-headers';

/**
 * Returns a changed table, given the table, the cell at the selection's start and the selected
 * area.
 */
export type TableCommand = (table: Table, cell: Cell, area: Area) => Table;

/**
 * Runs a command on the innermost table at the selection's start. Returns `undefined` if there is
 * none.
 */
export function editTable(state: EditorState, command: TableCommand): EditResult | undefined {
  const { lines } = state;
  const found = selectedCells(state);
  if (!found) return undefined;
  const { table, cell, area, start, end } = found;
  const padded = padTable(table);
  const changed = command(padded, cell, area);
  const left = changed.cells.length ? tableToLines(changed) : [];
  const around = table.path.slice(0, -1);
  const isAloneInParent = [lines[start - 1], lines[end]].every(
    (line) => !line || sharedDepth(line, lines[start]) < around.length,
  );
  const all = spliceLines(
    lines,
    start,
    end,
    !left.length && isAloneInParent ? [emptyLine(around)] : left,
  );
  const place =
    changed.cells.length < table.cells.length ? area : newPlaceNear(cell, padded, changed);
  return {
    lines: all,
    caret: place && startOf(Math.min(start + lineNear(changed, place), all.length - 1)),
  };
}

/** The top left corner of a cell or an area. */
type Place = Pick<Area, 'top' | 'left'>;

/** If a row or a column has been added, returns the place of its cell that is nearest to `cell`. */
function newPlaceNear(cell: Cell, before: Table, after: Table): Place | undefined {
  if (after.rows.length <= before.rows.length && columnCount(after) <= columnCount(before))
    return undefined;
  const old = new Set(before.cells.map(({ lines }) => lines));
  const distanceTo = ({ row, column }: Cell): number =>
    Math.abs(row - cell.row) + Math.abs(column - cell.column);
  const nearest = after.cells
    .filter(({ lines }) => !old.has(lines))
    .toSorted((a, b) => distanceTo(a) - distanceTo(b))
    .at(0);
  return nearest && { top: nearest.row, left: nearest.column };
}

/**
 * Returns the index, within the table, of the first line of the cell nearest to a place. The caret
 * goes there after cells are added or removed.
 */
function lineNear({ cells, caption }: Table, { top, left }: Place): number {
  const row = cells.reduce((most, cell) => (cell.row <= top ? Math.max(most, cell.row) : most), 0);
  const before = cells
    .filter((cell) => cell.row < row || (cell.row === row && cell.column <= left))
    .toSorted((a, b) => a.row - b.row || a.column - b.column);
  return before
    .slice(0, -1)
    .reduce((sum, { lines }) => sum + lines.length, cells.length ? caption.length : 0);
}

/**
 * Returns the cells that a table command acts on: the selected rectangle, or else the cell at the
 * selection's start.
 */
export function selectedCells(state: EditorState): SelectedCells | undefined {
  const rectangle = cellRectangle(state);
  if (rectangle) return rectangle;
  const { lines, from, to } = state;
  const { path } = lines[from.line];
  const isCaption = path.at(-1)?.box === 'caption' && path.at(-2)!.box === 'table';
  const found = tableAt(
    lines,
    isCaption ? lineRangeOfBox(lines, from.line, path.length - 1)[1] : from.line,
  );
  if (!found) return undefined;
  const last = found.table.cells.find(({ box }) => lines[to.line].path.includes(box)) ?? found.cell;
  return { ...found, area: areaAround([found.cell, last], found.table) };
}

/** A new row is a header row only above another one. At the edge of the head or the foot, it joins the body. */
export const insertRow =
  (side: 'above' | 'below'): TableCommand =>
  (table, _, { top, bottom }) => {
    const at = side === 'above' ? top : bottom;
    const cells = table.cells.map((each) => {
      if (each.row >= at) return { ...each, row: each.row + 1 };
      return each.row + rowspanOf(each.box) > at
        ? { ...each, box: { ...each.box, rowspan: rowspanOf(each.box) + 1 } }
        : each;
    });
    const above = at ? table.rows[at - 1].section : 'head';
    const below = at < table.rows.length ? table.rows[at].section : 'foot';
    const rows = table.rows.toSpliced(at, 0, {
      box: 'row',
      section: above === below ? above : undefined,
    });
    const [headerRows, headerColumns] = [headerCount(table, 'row'), headerCount(table, 'column')];
    const model = Math.min(at, table.rows.length - 1);
    const beside = cellsIn(table, { top: model, bottom: model + 1, left: 0, right: Infinity });
    return withNewCells({ ...table, rows, cells }, ({ column }) => {
      const box = beside.findLast((cell) => cell.column <= column)?.box;
      if (at < headerRows) return headerCellBox('row', box);
      return column < headerColumns || box?.scope === 'row'
        ? headerCellBox('column', box)
        : undefined;
    });
  };

export const insertColumn =
  (side: 'before' | 'after'): TableCommand =>
  (table, _, { left, right }) => {
    const [at, model] = side === 'before' ? [left, left] : [right, right - 1];
    const beside: Box[] = [];
    const cells = table.cells.flatMap((each): Cell[] => {
      const { box, row, column } = each;
      const end = column + colspanOf(box);
      if (column <= model && end > model)
        for (let down = 0; down < rowspanOf(box); down++) beside[row + down] = box;
      if (column < at && end > at) return [{ ...each, box: { ...box, colspan: end - column + 1 } }];
      return [column >= at ? { ...each, column: column + 1 } : each];
    });
    const [headerRows, headerColumns] = [headerCount(table, 'row'), headerCount(table, 'column')];
    const boxAt = ({ row }: Pick<Cell, 'row'>): Box | undefined => {
      if (row < headerRows) return headerCellBox('row', beside[row]);
      if (at < headerColumns) return headerCellBox('column', beside[row]);
      const { header, scope } = beside[row] ?? {};
      return header && scope !== 'row' && model >= headerColumns ? beside[row] : undefined;
    };
    // Padding alone would not add a column after the last one.
    const first = at === columnCount(table) ? [emptyCell(0, at, boxAt({ row: 0 }))] : [];
    const { widths } = table.path.at(-1)!;
    return withFittedWidths(
      withNewCells({ ...table, cells: [...cells, ...first] }, boxAt),
      widths?.toSpliced(at, 0, widths[model] ?? ''),
    );
  };

/** Fills the gaps in a table with empty cells, which are header cells where `modelOf` gives one. */
function withNewCells(table: Table, modelOf: (cell: Cell) => Box | undefined): Table {
  const added = padTable(table).cells.slice(table.cells.length);
  return {
    ...table,
    cells: table.cells.concat(added.map((cell) => emptyCell(cell.row, cell.column, modelOf(cell)))),
  };
}

/** Deletes the selected rows. Of one merged cell, only the first row is deleted. */
export const deleteRow: TableCommand = (table, _, area) => {
  const count = cellsIn(table, area).length > 1 ? area.bottom - area.top : 1;
  return {
    ...table,
    rows: table.rows.toSpliced(area.top, count),
    cells: table.cells.flatMap((each) => {
      const [row, rowspan] = shrunk(each.row, rowspanOf(each.box), area.top, count);
      return rowspan ? { ...each, row, box: { ...each.box, rowspan } } : [];
    }),
  };
};

/** Deletes the selected columns. Of one merged cell, only the first column is deleted. */
export const deleteColumn: TableCommand = (table, _, area) => {
  const count = cellsIn(table, area).length > 1 ? area.right - area.left : 1;
  const cells = table.cells.flatMap((each) => {
    const [column, colspan] = shrunk(each.column, colspanOf(each.box), area.left, count);
    return colspan ? { ...each, column, box: { ...each.box, colspan } } : [];
  });
  const { widths } = table.path.at(-1)!;
  return withFittedWidths({ ...table, cells }, widths?.toSpliced(area.left, count));
};

export const deleteTable: TableCommand = (table) => ({ ...table, cells: [] });

/** Returns a cell's start and its `rowspan` or `colspan` after `count` rows or columns are removed at `gone`. */
function shrunk(
  start: number,
  span: number,
  gone: number,
  count: number,
): [start: number, span: number] {
  const moved = (edge: number): number => (edge <= gone ? edge : Math.max(edge - count, gone));
  return [moved(start), moved(start + span) - moved(start)];
}

/** Returns the lines of a new, empty table. */
export function emptyTable(rows: number, columns: number): NestedLine[] {
  const table: Box = { box: 'table' };
  return Array.from({ length: rows }, (): Box => ({ box: 'row' })).flatMap((row) =>
    Array.from({ length: columns }, () => emptyLine([table, row, { box: 'cell' }])),
  );
}

/** Returns the table if the lines are the cells of one table and nothing else. */
export function loneTable(given: readonly NestedLine[]): Table | undefined {
  const content = trimLines(given, ({ ops, path }) => ops.length + path.length > 0);
  const box = content[0]?.path[0];
  const isLone =
    box?.box === 'table' && content.every(({ path }) => path[0] === box && path[1].box === 'row');
  return isLone ? tableFromLines(content, 0) : undefined;
}
