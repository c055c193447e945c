import {
  colspanOf,
  columnCount,
  createOp,
  emptyLine,
  isBlank,
  lineRangeOfBox,
  omit,
  padTable,
  rowspanOf,
  tableToLines,
  textOf,
  withWidths,
  type Box,
  type Cell,
  type NestedLine,
  type Path,
  type Table,
} from 'ngx-intake/private/document';
import { endOf, spliceLines, startOf, type EditorState, type EditWithCaret } from './editor-state';
import { cellsIn, tableAt } from './table-area';
import { loneTable, percentagesOf, type TableCommand } from './table-commands';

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
  const lines = cells.flatMap((cell) =>
    cell.lines.every((line) => isBlank(line) && !line.path.length) ? [] : cell.lines,
  );
  const box = { ...first.box, rowspan: area.bottom - area.top, colspan: area.right - area.left };
  return withWholeSections(
    mapCells(table, cells, (cell) =>
      cell === first ? { ...first, box, lines: lines.length ? lines : first.lines } : [],
    ),
  );
};

/**
 * Moves all rows into the table's body if a cell crosses from one row group into another, which
 * HTML does not allow.
 */
function withWholeSections(table: Table): Table {
  const { rows, cells } = table;
  const isCut = cells.some(
    ({ box, row }) => rows[row].section !== rows[row + rowspanOf(box) - 1]?.section,
  );
  return isCut ? { ...table, rows: rows.map((row) => ({ ...row, section: undefined })) } : table;
}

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

export function hasHeader({ cells }: Table, side: 'row' | 'column'): boolean {
  const first = cells.filter((cell) => cell[side] === 0);
  // A single header cell could belong to a header row or a header column, so its scope decides.
  return (
    first.every(({ box }) => box.header) &&
    (first.length > 1 || first[0]?.box.scope === (side === 'row' ? 'col' : 'row'))
  );
}

/** Turns the first row or column into header cells, or back into ordinary cells. */
export const toggleHeader =
  (side: 'row' | 'column'): TableCommand =>
  (table) => {
    const isOn = {
      row: hasHeader(table, 'row'),
      column: hasHeader(table, 'column'),
      [side]: !hasHeader(table, side),
    };
    const changed = mapCells(
      table,
      table.cells.filter((cell) => cell[side] === 0),
      (cell) => {
        const scope =
          isOn.row && !cell.row ? 'col' : isOn.column && !cell.column ? 'row' : undefined;
        return { ...cell, box: { ...cell.box, header: !!scope, scope } };
      },
    );
    if (side === 'column') return changed;
    const rows = table.rows.map((row, index) =>
      !index || row.section === 'head'
        ? { ...row, section: isOn.row && !index ? 'head' : undefined }
        : row,
    );
    return withWholeSections({ ...changed, rows });
  };

export const setCellStyle =
  (style: Pick<Box, 'background' | 'valign'>): TableCommand =>
  (table, _, area) =>
    mapCells(table, cellsIn(table, area), (cell) => ({ ...cell, box: { ...cell.box, ...style } }));

export const alignCells =
  (align: string | undefined): TableCommand =>
  (table, _, area) =>
    mapCells(table, cellsIn(table, area), (cell) => ({
      ...cell,
      lines: cell.lines.map((line) =>
        line.isEmbed
          ? line
          : { ...line, formats: { ...omit(line.formats, 'align'), ...(align && { align }) } },
      ),
    }));

/** Sets the table's caption. Empty text removes it. */
export const setCaption =
  (text: string): TableCommand =>
  (table) => ({ ...table, caption: withCaptionText(table.caption, text, table.path) });

/** Returns a caption's text as a single line. */
export function captionText(lines: readonly NestedLine[]): string {
  return lines
    .map(({ ops }) => ops.map(textOf).join(''))
    .join(' ')
    .replaceAll('\n', ' ');
}

/**
 * Returns the lines of a caption with the given text, for the table or figure at `path`. If the
 * text is unchanged, the existing lines are returned with their formats.
 */
export function withCaptionText(
  lines: readonly NestedLine[],
  text: string,
  path: Path,
): readonly NestedLine[] {
  if (text === captionText(lines)) return lines;
  return text ? [{ ...emptyLine([...path, { box: 'caption' }]), ops: [createOp(text)] }] : [];
}

/** Sets the column widths as percentages, in proportion to `shares`. */
export const setWidths =
  (shares: readonly number[]): TableCommand =>
  (table) =>
    withWidths(table, percentagesOf(shares));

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
    const { id, header, scope, background, valign } = under.get(`${row} ${column}`)?.box ?? {};
    return {
      row,
      column,
      lines: content,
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
  const rows = Array.from(
    { length: Math.max(table.rows.length, area.bottom) },
    (_, row): Box => table.rows[row] ?? { box: 'row' },
  );
  const { cells } = mapCells(split, [...under.values()], () => []);
  const grown = withWholeSections(padTable({ ...table, rows, cells: [...cells, ...added] }));
  const all = spliceLines(
    lines,
    start,
    end,
    tableToLines(area.right > columnCount(table) ? withWidths(grown, undefined) : grown),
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
