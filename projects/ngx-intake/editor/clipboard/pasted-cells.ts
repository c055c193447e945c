import {
  cellTexts,
  columnCount,
  guessItems,
  linesToText,
  quotedUnlike,
  splitRows,
  tableToLines,
  textIn,
  type Cell,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { pasteCells } from '../editing/cell-commands';
import { isEmptyCell } from '../editing/clear-cells';
import { spliceLines, type EditWithCaret } from '../editing/editor-state';
import { withoutTakenIds } from '../editing/insert-slice';
import { within } from '../editing/insertion';
import { cellsIn, tableAt, type InTable } from '../editing/table-area';
import { loneTable } from '../editing/table-commands';
import { tableOfText } from '../editing/table-of-text';
import type { UncopiedCells } from '../sources/partial-table';
import { textToOps } from '../value/text-to-ops';
import type { Paste } from './steps/interceptor';
import type { TextContent } from './steps/text-content';

type Rows = readonly (readonly string[])[];

/**
 * Overwrites the cells from `at` on, where the selection is already deleted, with a table from
 * outside. Returns `undefined` if the paste is no table or the caret is in no cell.
 */
export function overwriteCells(
  lines: readonly NestedLine[],
  content: TextContent,
  paste: Paste,
  at: EditWithCaret,
): EditWithCaret | undefined {
  const found = tableAt(at.lines, at.caret.line);
  if (!found) return undefined;
  const pasted = captionedTable(
    content.plain ? tableInText(content, paste, at) : withoutTakenIds(lines, at.lines),
  );
  if (!pasted) return undefined;
  const cells = content.uncopied ? withOldCells(pasted, content.uncopied, found) : pasted.cells;
  return pasteCells(
    withCaption(at, found, pasted.caption),
    tableToLines({ ...pasted, cells, caption: [] }),
  );
}

/** Returns the table if the lines are one table, with or without a caption, and nothing else. */
function captionedTable(lines: readonly NestedLine[]): Table | undefined {
  const isCaption = ({ path }: NestedLine): boolean => path[1]?.box === 'caption';
  const table = loneTable(lines.filter((line) => !isCaption(line)));
  const caption = lines.filter(isCaption);
  return table && caption.every(({ path }) => path[0] === table.path[0])
    ? { ...table, caption }
    : undefined;
}

/** Adds pasted lines to the caption of the caret's table, unless that says the same already. */
function withCaption(
  at: EditWithCaret,
  { table, start }: InTable,
  caption: readonly NestedLine[],
): EditWithCaret {
  const [old, added] = [table.caption, caption].map((lines) => `\n${linesToText(lines)}\n`);
  if (!caption.length || (/\S/.test(added) && old.includes(added))) return at;
  const box = table.caption[0]?.path[table.path.length] ?? { box: 'caption' };
  const lines = caption.map((line) =>
    within([...table.path, box], { ...line, path: line.path.slice(2) }),
  );
  const index = start + table.caption.length;
  return {
    lines: spliceLines(at.lines, index, index, lines),
    caret: { ...at.caret, line: at.caret.line + lines.length },
  };
}

/** Fills the places for which nothing was copied with the content that they will land on. */
function withOldCells(
  pasted: Table,
  { before, after }: UncopiedCells,
  { table, cell: corner }: InTable,
): Cell[] {
  const old = new Map(
    table.cells.map(({ row, column, lines }) => [
      `${row - corner.row} ${column - corner.column}`,
      lines,
    ]),
  );
  const [lastRow, end] = [pasted.rows.length - 1, columnCount(pasted) - after];
  return pasted.cells.map((cell) => {
    const { row, column } = cell;
    const isUncopied = (!row && column < before) || (row === lastRow && column >= end);
    const lines = isUncopied && isEmptyCell(cell) && old.get(`${row} ${column}`);
    return lines ? { ...cell, lines } : cell;
  });
}

/**
 * Returns the lines of the table that plain text stands for, or none. It stands for one if the HTML
 * beside it is a table. With no HTML, tab-separated text does so only if it would overwrite nothing.
 */
function tableInText(
  { ops, source }: TextContent,
  { html }: Paste,
  at: EditWithCaret,
): NestedLine[] {
  const current = textIn(ops);
  // The program's own text still shows which line ends are inside a cell. It is not used once an
  // interceptor has changed the text.
  const isUnchanged = !!source && current === textIn(textToOps(source.text));
  const text = isUnchanged ? textIn(textToOps(source.original ?? source.text)) : current;
  return html
    ? tableLike(text.slice(0, -1), source?.lines ?? [], isUnchanged)
    : tableOfText(rowsForEmptyCells(text, at) ?? []);
}

/** Returns the text as a table, if the lines of the HTML are a table of several cells. */
function tableLike(text: string, lines: readonly NestedLine[], mayUseHtml: boolean): NestedLine[] {
  const table = captionedTable(lines);
  if (!table || table.cells.length < 2) return [];
  const [shown, width] = [cellTexts(table), columnCount(table)];
  const caption = linesToText(table.caption);
  const texts = text.split('\n');
  const captionTexts = texts.splice(0, caption ? caption.split('\n').length : 0);
  const rows = splitRows(texts.join('\n'), quotedUnlike(shown));
  if (rows.length === shown.length && rows.every(({ length }) => length === width))
    return tableOfText(rows, captionTexts.join('\n'));
  // Word and browsers do not quote a cell that holds a tab or a line end, so only the HTML can tell
  // where it ends.
  const fromHtml = shown.map((cells) => Array.from(cells, (cell = '') => cell));
  return mayUseHtml ? tableOfText(fromHtml, caption) : [];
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
