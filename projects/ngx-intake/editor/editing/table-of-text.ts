import { createOp, emptyLine, type Box, type NestedLine } from 'ngx-intake/private/document';

/**
 * Parses tab-separated text into the lines of a table. Spreadsheets put quotes around a cell that
 * contains newlines or tabs.
 */
export function tableOfText(text: string): NestedLine[] {
  const table: Box = { box: 'table' };
  let row: Box = { box: 'row' };
  return [
    ...`${text.replace(/\n+$/, '')}\n`.matchAll(
      /(?:"([^"\n\t]*(?:""[^"\n\t]*)*[\n\t][^"]*(?:""[^"]*)*)"|([^\t\n]*))([\t\n])/g,
    ),
  ].flatMap(([, quoted, bare, end]) => {
    const path = [table, row, { box: 'cell' } as const];
    if (end === '\n') row = { box: 'row' };
    return (quoted?.replaceAll('""', '"') ?? bare)
      .split('\n')
      .map((part) => ({ ...emptyLine(path), ops: part ? [createOp(part)] : [] }));
  });
}
