import {
  colspanOf,
  columnCount,
  emptyLine,
  isBlank,
  lineRangeOfBox,
  padTable,
  rowspanOf,
  tableToLines,
  type Box,
  type Cell,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { withoutColoursFor } from '../sources/colours';
import { alignLines } from './align-lines';
import { withCaptionText } from './captions';
import { withFittedWidths, withShares } from './column-widths';
import { endOf, spliceLines, startOf, type EditorState, type EditWithCaret } from './editor-state';
import { withIdsFrom } from './keep-ids';
import { cellsIn, tableAt } from './table-area';
import { loneTable, type TableCommand } from './table-commands';
import { padWithHeaders, withWholeSections } from './table-headers';

function mapCells(
  table: Table,
  chosen: readonly Cell[],
  change: (cell: Cell) => Cell | Cell[],
): Table {
  const set = new Set(chosen);
  return { ...table, cells: table.cells.flatMap((cell) => (set.has(cell) ? change(cell) : cell)) };
}

/** Merges the selected cells into one that has the content of them all. */
export const mergeCells: TableCommand = (table, _, area) => {
  const cells = cellsIn(table, area).toSorted((a, b) => a.row - b.row || a.column - b.column);
  const [first] = cells;
  const content = cells.flatMap((cell) =>
    cell.lines.every((line) => isBlank(line) && !line.path.length) ? [] : linesOn(first.box, cell),
  );
  const lines = withIdsFrom(
    cells.flatMap((cell) => cell.lines),
    content.length ? content : first.lines,
  );
  const box = { ...first.box, rowspan: area.bottom - area.top, colspan: area.right - area.left };
  return withWholeSections(
    mapCells(table, cells, (cell) => (cell === first ? { ...first, box, lines } : [])),
  );
};

/** Splits the merged cells in the selection. The top left cell of each keeps the content. */
export const splitCells: TableCommand = (table, _, area) =>
  mapCells(table, cellsIn(table, area), (cell) =>
    Array.from({ length: rowspanOf(cell.box) * colspanOf(cell.box) }, (_, index) => ({
      box: {
        ...cell.box,
        id: index ? undefined : cell.box.id,
        rowspan: undefined,
        colspan: undefined,
      },
      row: cell.row + Math.floor(index / colspanOf(cell.box)),
      column: cell.column + (index % colspanOf(cell.box)),
      lines: index ? [emptyLine([])] : cell.lines,
    })),
  );

export const setCellStyle =
  (style: Pick<Box, 'background' | 'valign'>): TableCommand =>
  (table, _, area) =>
    mapCells(table, cellsIn(table, area), (cell) => {
      const box = { ...cell.box, ...style };
      return { ...cell, box, lines: linesOn(box, cell) };
    });

/** Returns a cell's lines as they can be read on the background of `box`. */
function linesOn({ background }: Box, cell: Cell): readonly NestedLine[] {
  return background === cell.box.background
    ? cell.lines
    : withoutColoursFor(cell.box.background, cell.lines);
}

export const alignCells =
  (align: string | undefined): TableCommand =>
  (table, _, area) =>
    mapCells(table, cellsIn(table, area), (cell) => ({
      ...cell,
      lines: alignLines(cell.lines, 0, cell.lines.length, align),
    }));

/** Sets the table's caption. Empty text removes it, and its ids, which may be the table's, go to the first cell. */
export const setCaption =
  (text: string): TableCommand =>
  (table) => {
    const caption = withCaptionText(table.caption, text, table.path);
    return mapCells({ ...table, caption }, caption.length ? [] : [table.cells[0]], (cell) => ({
      ...cell,
      lines: withIdsFrom(table.caption, cell.lines),
    }));
  };

/** Sets the column widths as percentages, in proportion to `shares`. */
export const setWidths =
  (shares: readonly number[]): TableCommand =>
  (table) =>
    withShares(table, shares);

/**
 * Overwrites cells with pasted ones, starting at the caret's cell, and grows the table if needed.
 * Returns `undefined` unless the paste is only a table and the caret is in one. `rowOffsets` are
 * those of a `CellsShape`.
 */
export function pasteCells(
  { lines, caret }: EditWithCaret,
  given: readonly NestedLine[],
  rowOffsets?: readonly number[],
): EditWithCaret | undefined {
  const lone = loneTable(given);
  const pasted =
    lone && (rowOffsets?.length === lone.rows.length + 1 ? withRowsAt(lone, rowOffsets) : lone);
  const found = pasted && tableAt(lines, caret.line);
  if (!found) return undefined;
  const { table, cell, start, end } = found;
  const area = {
    top: cell.row,
    left: cell.column,
    bottom: cell.row + pasted.rows.length,
    right: cell.column + columnCount(pasted),
  };
  const split = splitCells(table, cell, area);
  const under = new Map(cellsIn(split, area).map((each) => [`${each.row} ${each.column}`, each]));
  const added = padTable(pasted).cells.map(({ box, lines: content, ...place }): Cell => {
    const [row, column] = [place.row + area.top, place.column + area.left];
    // A header cell stays a header when it is overwritten, and keeps a look that the new one lacks.
    const old = under.get(`${row} ${column}`);
    const { id, header, scope, background, valign } = old?.box ?? {};
    return {
      row,
      column,
      lines: withIdsFrom(old?.lines ?? [], content),
      box: {
        ...box,
        id,
        header,
        scope,
        background: box.background ?? background,
        valign: box.valign ?? valign,
      },
    };
  });
  // A browser shows a table's foot last, so rows that follow it belong to it.
  const section = table.rows.at(-1)!.section === 'foot' ? 'foot' : undefined;
  const rows = Array.from(
    { length: Math.max(table.rows.length, area.bottom) },
    (_, row): Box => table.rows[row] ?? { box: 'row', section },
  );
  const { cells } = mapCells(split, [...under.values()], () => []);
  const width = columnCount(table);
  const isNew = ({ row, column }: Cell): boolean => row >= table.rows.length || column >= width;
  const grown = withWholeSections(
    padWithHeaders({ ...table, rows, cells: [...cells, ...added] }, table, isNew),
  );
  const all = spliceLines(
    lines,
    start,
    end,
    tableToLines(area.right > width ? withFittedWidths(grown, table.path.at(-1)!.widths) : grown),
  );
  const last = added.reduce((a, b) =>
    b.row > a.row || (b.row === a.row && b.column > a.column) ? b : a,
  );
  return {
    lines: all,
    caret: endOf(
      all,
      Math.max(
        all.findLastIndex(({ ops }) => ops === last.lines.at(-1)!.ops),
        start,
      ),
    ),
  };
}

/** Spreads a table's rows out to the given offsets, with its cells spanning the rows between. */
function withRowsAt(table: Table, offsets: readonly number[]): Table {
  const cells = table.cells.map((cell) => {
    const row = offsets[cell.row];
    const rowspan = offsets[cell.row + rowspanOf(cell.box)] - row;
    return { ...cell, row, box: { ...cell.box, rowspan } };
  });
  return { ...table, cells, rows: Array.from({ length: offsets.at(-1)! }, () => ({ box: 'row' })) };
}

/**
 * Returns the range of the cell after or before the one where the selection ends, or `undefined` if
 * there is no such cell.
 */
export function neighbourCell(
  { lines, to }: EditorState,
  way: 1 | -1,
): Pick<EditorState, 'from' | 'to'> | undefined {
  const { path } = lines[to.line];
  const depth = path.findLastIndex(({ box }) => box === 'cell');
  if (depth < 0) return undefined;
  const [start, end] = lineRangeOfBox(lines, to.line, depth);
  const index = way > 0 ? end : start - 1;
  const next = lines[index]?.path;
  if (next?.[depth - 2] !== path[depth - 2] || next[depth - 1].box !== 'row') return undefined;
  const [first, last] = lineRangeOfBox(lines, index, depth);
  return { from: startOf(first), to: endOf(lines, last - 1) };
}
