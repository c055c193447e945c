import { columnCount, textIn, type NestedLine } from 'ngx-intake/private/document';
import { tableOfText } from '../editing/table-of-text';
import { loneTable } from '../editing/table-commands';
import type { Paste, PasteContent } from './steps/interceptor';

/**
 * Returns the lines to paste into a table. Plain text becomes cells if it looks like spreadsheet
 * rows, each with the same number of tabs.
 */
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
  // A single column has no tabs, and an empty first column may just be indentation. Both count as a
  // table only if the HTML has matching rows.
  const isTabled =
    count(/<tr[\s>]/i) === table.rows.length &&
    (columnCount(table) > 1 || count(/<t[dh][\s>]/i) === table.cells.length);
  const isTabbed =
    columnCount(table) > 1 &&
    table.cells.some(({ column, lines: [line] }) => !column && line.ops.length);
  return isTabled || isTabbed ? cells : lines;
}
