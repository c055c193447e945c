import { emptyLine, type Box, type NestedLine, type Path } from './boxes';
import { copyWith } from './copy-with';

/** A cell and its position in the grid. The paths of its lines are relative to the cell. */
export interface Cell {
  readonly box: Box;
  readonly row: number;
  readonly column: number;
  readonly lines: readonly NestedLine[];
}

/** A table as a grid. */
export interface Table {
  /** The boxes around the table, followed by the table's own box. */
  readonly path: Path;
  readonly caption: readonly NestedLine[];
  readonly rows: readonly Box[];
  readonly cells: readonly Cell[];
}

/**
 * The most grid positions to process for each real cell. Without a limit, a few cells with huge
 * `colspan` and `rowspan` values could produce millions of empty cells.
 */
const MAX_PADDING = 50;

/**
 * Builds the grid from the lines of one table. `depth` is the index of the table's box in their
 * paths.
 */
export function tableFromLines(lines: readonly NestedLine[], depth: number): Table {
  const caption: NestedLine[] = [];
  const rows: Box[] = [];
  const cells: (Cell & { lines: NestedLine[] })[] = [];
  const coveredUntil: number[] = [];
  let steps = budgetFor(lines.length);
  let column = 0;
  for (const line of lines) {
    const [parent, box] = line.path.slice(depth + 1);
    if (parent.box === 'caption') {
      caption.push(line);
      continue;
    }
    if (parent !== rows.at(-1)) {
      rows.push(parent);
      column = 0;
    }
    if (box !== cells.at(-1)?.box) {
      const row = rows.length - 1;
      while (coveredUntil[column] > row && steps-- > 0) column++;
      cells.push({ box, row, column, lines: [] });
      for (let left = colspanOf(box); left > 0 && steps-- > 0; left--)
        coveredUntil[column++] = row + rowspanOf(box);
    }
    cells.at(-1)!.lines.push(copyWith(line, { path: line.path.slice(depth + 3) }));
  }
  return { path: lines[0].path.slice(0, depth + 1), caption, rows, cells };
}

/**
 * Converts a grid back into lines. A row in which no cell starts has no line to represent it, so it
 * is dropped and the rowspans across it shrink.
 */
export function tableToLines({ path, caption, rows, cells }: Table): NestedLine[] {
  const begun = new Set(cells.map(({ row }) => row));
  const keptBefore = [0];
  rows.forEach((_, row) => keptBefore.push(keptBefore[row] + Number(begun.has(row))));
  const body = cells
    .toSorted((a, b) => a.row - b.row || a.column - b.column)
    .flatMap(({ box, row, lines }) => {
      const rowspan = keptBefore[Math.min(row + rowspanOf(box), rows.length)] - keptBefore[row];
      const cell = rowspan === rowspanOf(box) ? box : { ...box, rowspan };
      return lines.map((line) =>
        copyWith(line, { path: [...path, rows[row], cell, ...line.path] }),
      );
    });
  return [
    ...caption.map((line) => ({ ...line, path: line.path.with(path.length - 1, path.at(-1)!) })),
    ...body,
  ];
}

/**
 * Returns the table with an empty cell at every position that no cell covers. A table that would
 * need too many is returned unchanged.
 */
export function padTable(table: Table): Table {
  const width = columnCount(table);
  if (width * table.rows.length > budgetFor(table.cells.length)) return table;
  const isCovered = table.rows.map(() => new Array<boolean>(width).fill(false));
  for (const { box, row, column } of table.cells)
    for (const places of isCovered.slice(row, row + rowspanOf(box)))
      places.fill(true, column, column + colspanOf(box));
  const added = isCovered.flatMap((places, row) =>
    places.flatMap((covered, column) => (covered ? [] : emptyCell(row, column))),
  );
  return { ...table, cells: [...table.cells, ...added] };
}

export function emptyCell(row: number, column: number, like?: Box): Cell {
  return {
    box: { box: 'cell', header: like?.header, scope: like?.scope },
    row,
    column,
    lines: [emptyLine([])],
  };
}

export function columnCount({ cells }: Table): number {
  return cells.reduce((width, { box, column }) => Math.max(width, column + colspanOf(box)), 0);
}

export function colspanOf({ colspan = 1 }: Box): number {
  return colspan;
}

export function rowspanOf({ rowspan = 1 }: Box): number {
  return rowspan;
}

/** Returns the table with new column widths. */
export function withWidths(table: Table, widths: readonly string[] | undefined): Table {
  return { ...table, path: table.path.with(-1, { ...table.path.at(-1)!, widths }) };
}

function budgetFor(count: number): number {
  return 10_000 + MAX_PADDING * count;
}
