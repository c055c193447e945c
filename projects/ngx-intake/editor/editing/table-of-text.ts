import { createOp, emptyLine, type Box, type NestedLine } from 'ngx-intake/private/document';

/** Returns the lines of a table with the given text in each cell, by row and column. */
export function tableOfText(rows: readonly (readonly string[])[]): NestedLine[] {
  const table: Box = { box: 'table' };
  return rows.flatMap((cells) => {
    const row: Box = { box: 'row' };
    return cells.flatMap((text) => {
      const path = [table, row, { box: 'cell' } as const];
      return text
        .split('\n')
        .map((part) => ({ ...emptyLine(path), ops: part ? [createOp(part)] : [] }));
    });
  });
}
