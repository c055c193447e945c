import { columnCount, textIn, type NestedLine } from 'ngx-intake/private/document';
import { tableOfText } from '../editing/cell-commands';
import { loneTable } from '../editing/table-commands';
import type { Paste, PasteContent } from './steps/interceptor';

/** A paste as it is for a table. As text, a spreadsheet's cells are rows with equally many tabs. */
export function cellsOf(
  lines: readonly NestedLine[],
  { plain, ops }: PasteContent,
  { html }: Paste,
): readonly NestedLine[] {
  if (!plain) return lines;
  const cells = tableOfText(textIn(ops));
  const table = loneTable(cells);
  if (
    !table ||
    table.cells.length < 2 ||
    table.cells.length !== table.rows.length * columnCount(table)
  )
    return lines;
  const count = (tag: RegExp): number => html.split(tag).length - 1;
  // One column has no tabs to show it, and an empty first column is an indent, unless the HTML says otherwise.
  const isTabled =
    count(/<tr[\s>]/i) === table.rows.length &&
    (columnCount(table) > 1 || count(/<t[dh][\s>]/i) === table.cells.length);
  const isTabbed =
    columnCount(table) > 1 &&
    table.cells.some(({ column, lines: [line] }) => !column && line.ops.length);
  return isTabled || isTabbed ? cells : lines;
}
