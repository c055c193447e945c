import {
  createOp,
  emptyLine,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';

/** Returns the lines of a table with the given text in each cell, by row and column. */
export function tableOfText(rows: readonly (readonly string[])[], caption = ''): NestedLine[] {
  const table: Box = { box: 'table' };
  const body = rows.flatMap((cells) => {
    const row: Box = { box: 'row' };
    return cells.flatMap((text) => linesOf(text, [table, row, { box: 'cell' }]));
  });
  return caption ? [...linesOf(caption, [table, { box: 'caption' }]), ...body] : body;
}

function linesOf(text: string, path: Path): NestedLine[] {
  return text
    .split('\n')
    .map((part) => ({ ...emptyLine(path), ops: part ? [createOp(part)] : [] }));
}
