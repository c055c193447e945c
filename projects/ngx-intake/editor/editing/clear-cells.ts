import { emptyLine, tableToLines, type Cell, type NestedLine } from 'ngx-intake/private/document';
import { spliceLines, startOf, type EditWithCaret } from './editor-state';
import { withIdsFrom } from './keep-ids';
import { cellsIn, type SelectedCells } from './table-area';

/**
 * Empties a rectangle of cells, and puts the caret into the first. They keep their looks, and their
 * ids unless those move with the content.
 */
export function clearCells(
  lines: readonly NestedLine[],
  { table, area, start, end }: SelectedCells,
  isMoved = false,
): EditWithCaret {
  const chosen = new Set(cellsIn(table, area));
  const cells = table.cells.map((cell) => (chosen.has(cell) ? emptied(cell, isMoved) : cell));
  const before = cells.slice(
    0,
    table.cells.findIndex((cell) => chosen.has(cell)),
  );
  return {
    lines: spliceLines(lines, start, end, tableToLines({ ...table, cells })),
    caret: startOf(
      before.reduce((sum, cell) => sum + cell.lines.length, start + table.caption.length),
    ),
  };
}

export function isEmptyCell({ lines }: Cell): boolean {
  return lines.every(({ ops }) => !ops.length);
}

function emptied(cell: Cell, isMoved: boolean): Cell {
  const { align } = cell.lines[0].formats;
  return {
    ...cell,
    lines: withIdsFrom(isMoved ? [] : cell.lines, [
      { ...emptyLine([]), formats: align ? { align } : {} },
    ]),
  };
}
