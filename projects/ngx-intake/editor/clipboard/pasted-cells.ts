import {
  cellTexts,
  columnCount,
  guessItems,
  quotedUnlike,
  splitRows,
  textIn,
  type NestedLine,
} from 'ngx-intake/private/document';
import type { EditWithCaret } from '../editing/editor-state';
import { cellsIn, tableAt } from '../editing/table-area';
import { loneTable } from '../editing/table-commands';
import { tableOfText } from '../editing/table-of-text';
import { textToOps } from '../value/text-to-ops';
import type { Paste } from './steps/interceptor';
import type { TextContent } from './steps/text-content';

type Rows = readonly (readonly string[])[];

/**
 * Returns the lines to paste into a table at `at`, where the selection is already deleted. Plain
 * text becomes cells if the HTML beside it is a table. With no HTML, tab-separated text becomes
 * cells only if it would overwrite nothing.
 */
export function cellsOf(
  lines: readonly NestedLine[],
  { plain, ops, source }: TextContent,
  { html }: Paste,
  at: EditWithCaret,
): readonly NestedLine[] {
  if (!plain) return lines;
  const current = textIn(ops);
  // The program's own text still shows which line ends are inside a cell. It is not used once an
  // interceptor has changed the text.
  const isUnchanged = !!source && current === textIn(textToOps(source.text));
  const text = isUnchanged ? textIn(textToOps(source.original ?? source.text)) : current;
  const rows = html
    ? rowsOfTable(text.slice(0, -1), source?.lines ?? [], isUnchanged)
    : rowsForEmptyCells(text, at);
  return rows ? tableOfText(rows) : lines;
}

/** Returns the text of each cell, if the lines of the HTML are a table of several cells. */
function rowsOfTable(
  text: string,
  lines: readonly NestedLine[],
  mayUseHtml: boolean,
): Rows | undefined {
  const table = loneTable(lines);
  if (!table || table.cells.length < 2) return undefined;
  const [shown, width] = [cellTexts(table), columnCount(table)];
  const rows = splitRows(text, quotedUnlike(shown));
  if (rows.length === shown.length && rows.every(({ length }) => length === width)) return rows;
  // Word and browsers do not quote a cell that holds a tab or a line end, so only the HTML can tell
  // where it ends.
  return mayUseHtml ? shown.map((cells) => Array.from(cells, (cell = '') => cell)) : undefined;
}

/** Returns the fields of tab-separated text, if they form a grid that covers only empty cells. */
function rowsForEmptyCells(text: string, { lines, caret }: EditWithCaret): Rows | undefined {
  const rows = splitRows(text, (value) => /[\t\n]/.test(value));
  while (rows.at(-1)?.length === 1 && !rows.at(-1)![0]) rows.pop();
  const width = rows[0]?.length ?? 0;
  if (width < 2 || rows.some(({ length }) => length !== width) || isIndentedOrList(rows))
    return undefined;
  const { table, cell } = tableAt(lines, caret.line)!;
  const covered = cellsIn(table, {
    top: cell.row,
    left: cell.column,
    bottom: cell.row + rows.length,
    right: cell.column + width,
  });
  return covered.some((each) => each.lines.some(({ ops }) => ops.length)) ? undefined : rows;
}

/** Whether the tabs only indent the lines, or only follow the markers of a list. */
function isIndentedOrList(rows: Rows): boolean {
  if (rows.every(([first]) => !first)) return true;
  const texts = rows.map((cells) => cells.join('\t'));
  const items = guessItems(texts, 'certain');
  return rows.every(
    (cells, index) => cells.length === 2 && items.get(index)?.marker === cells[0].trim(),
  );
}
