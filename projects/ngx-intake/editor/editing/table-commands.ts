import {
  colspanOf,
  emptyCell,
  emptyLine,
  lineRangeOfBox,
  padTable,
  rowspanOf,
  sharedDepth,
  tableFromLines,
  tableToLines,
  trimLines,
  withWidths,
  type Box,
  type Cell,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { spliceLines, startOf, type EditorState, type EditResult } from './editor-state';
import {
  areaAround,
  cellRectangle,
  cellsIn,
  tableAt,
  type Area,
  type SelectedCells,
} from './table-area';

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
  const changed = command(padTable(table), cell, area);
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
  return {
    lines: all,
    caret:
      changed.cells.length < table.cells.length
        ? startOf(Math.min(start + lineNear(changed, area), all.length - 1))
        : undefined,
  };
}

/**
 * Returns the index, within the table, of the first line of the cell nearest to an area. The caret
 * goes there after cells are removed.
 */
function lineNear({ cells, caption }: Table, { top, left }: Area): number {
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
    const rows = table.rows.toSpliced(at, 0, {
      box: 'row',
      section: (table.rows[at] ?? table.rows[at - 1]).section,
    });
    const headings = table.cells.filter(
      ({ box, row }) => box.scope === 'row' && row === Math.min(at, table.rows.length - 1),
    );
    return padTable({
      ...table,
      rows,
      cells: [...cells, ...headings.map(({ column, box }) => emptyCell(at, column, box))],
    });
  };

export const insertColumn =
  (side: 'before' | 'after'): TableCommand =>
  (table, cell, { left, right }) => {
    const at = side === 'before' ? left : right;
    const crosses = ({ box, column }: Cell): boolean => column < at && column + colspanOf(box) > at;
    const cells = table.cells.flatMap((each): Cell[] => {
      if (crosses(each))
        return [{ ...each, box: { ...each.box, colspan: colspanOf(each.box) + 1 } }];
      const moved = each.column >= at ? { ...each, column: each.column + 1 } : each;
      const isBeside =
        side === 'before' ? each.column === at : each.column + colspanOf(each.box) === at;
      const isHeading = each.box.header && each.box.scope !== 'row';
      return isBeside
        ? [moved, emptyCell(each.row, at, isHeading ? each.box : undefined)]
        : [moved];
    });
    const { widths } = table.path.at(-1)!;
    return withWidths(
      padTable({ ...table, cells }),
      widths && inProportion(widths.toSpliced(at, 0, widths[cell.column])),
    );
  };

export const deleteRow: TableCommand = (table, { row }) => ({
  ...table,
  rows: table.rows.toSpliced(row, 1),
  cells: table.cells.flatMap((each) => {
    const [start, rowspan] = shrunk(each.row, rowspanOf(each.box), row);
    return rowspan ? { ...each, row: start, box: { ...each.box, rowspan } } : [];
  }),
});

export const deleteColumn: TableCommand = (table, { column }) => {
  const cells = table.cells.flatMap((each) => {
    const [start, colspan] = shrunk(each.column, colspanOf(each.box), column);
    return colspan ? { ...each, column: start, box: { ...each.box, colspan } } : [];
  });
  return withWidths({ ...table, cells }, table.path.at(-1)!.widths?.toSpliced(column, 1));
};

/**
 * Repeats `deleteRow` or `deleteColumn` for each selected row or column. If only one merged cell is
 * selected, only its first row or column is deleted.
 */
export const forEachSelected =
  (command: TableCommand, side: 'row' | 'column'): TableCommand =>
  (table, cell, area) => {
    const [from, to] = side === 'row' ? [area.top, area.bottom] : [area.left, area.right];
    const count = cellsIn(table, area).length > 1 ? to - from : 1;
    return Array.from({ length: count }).reduce<Table>(
      (left) => command(left, { ...cell, [side]: from }, area),
      table,
    );
  };

/** Scales the widths to add up to 100%, if they are all percentages. */
function inProportion(widths: readonly string[]): readonly string[] {
  return widths.every((width) => width?.endsWith('%'))
    ? percentagesOf(widths.map(parseFloat))
    : widths;
}

export function percentagesOf(shares: readonly number[]): string[] {
  const whole = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => `${Math.round((share / whole) * 10_000) / 100}%`);
}

export const deleteTable: TableCommand = (table) => ({ ...table, cells: [] });

/**
 * Returns a cell's start and its `rowspan` or `colspan` after the row or column `gone` is removed.
 */
function shrunk(start: number, span: number, gone: number): [start: number, span: number] {
  return start > gone ? [start - 1, span] : [start, start + span > gone ? span - 1 : span];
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
