import {
  cellTexts,
  linesToText,
  quotedUnlike,
  splitRows,
  withoutSpacing,
  type IsQuoted,
  type NestedLine,
} from 'ngx-intake/private/document';
import { loneTable } from '../../editing/table-commands';
import type { PastePlace } from '../../quill/selection/paste-place';

/** Returns how many table cells some HTML has, without parsing it. */
export function cellsInHtml(html: string): 'none' | 'one' | 'many' {
  const cell = /<t[dh][\s>]/gi;
  if (cell.test(html)) return cell.test(html) ? 'many' : 'one';
  // Google Sheets copies a single cell as a `span`.
  return /<google-sheets-html-origin|<span [^<>]*data-sheets-/.test(html) ? 'one' : 'none';
}

/** Whether a field of the text starts with a quote mark, which a spreadsheet may have added. */
export function mayHaveQuotedCell(text: string): boolean {
  return /(^|\t)"/m.test(text);
}

/**
 * Returns the text of a single cell as its value, without the line end and the quote marks that a
 * spreadsheet adds. Quote marks are removed only if `lines`, the content of the HTML, lack them.
 */
export function valueOfCell(text: string, lines?: readonly NestedLine[]): string {
  const shown = lines && linesToText(lines);
  const [value, ...others] = splitRows(text, quotedUnlike([[shown]])).flat();
  // A merged cell has an empty field for each further place that it covers.
  if (others.some(Boolean)) return text.replace(/\r?\n$/, '');
  // LibreOffice writes a space for each line end in a cell.
  const isJoined =
    shown?.includes('\n') &&
    !/[\r\n]/.test(value) &&
    withoutSpacing(shown) === withoutSpacing(value);
  return isJoined ? shown! : value;
}

/** Returns the text of a table without the quote marks that a spreadsheet added. */
export function unquotedRows(text: string, lines: readonly NestedLine[]): string {
  const table = mayHaveQuotedCell(text) ? loneTable(lines) : undefined;
  return table ? unquoted(text, quotedUnlike(cellTexts(table))) : text;
}

/**
 * Corrects text that came without HTML, as it does after Ctrl+Shift+V in most browsers. Only
 * Excel's habits can be told apart from other text: it ends each row with CRLF, and a line in a
 * cell with LF.
 */
export function withoutExcelSyntax(text: string, place: PastePlace): string {
  if (!text.endsWith('\r\n') || place.isInCode) return text;
  const isQuoted: IsQuoted = (value) => value.includes('\n') && !value.includes('\r');
  if (/^"[^\t\r]*\r\n$/.test(text)) {
    const [value, ...others] = splitRows(text, isQuoted).flat();
    if (!others.length && value.includes('\n')) return value;
  }
  // A line from a text editor looks the same as a cell, and between lines it needs its line end.
  const isInline = place.hasTail ? place.hasHead : place.isInCell;
  if (isInline && /^[^\t\r\n]+\r\n$/.test(text)) return text.slice(0, -2);
  return mayHaveQuotedCell(text) ? unquoted(text, isQuoted) : text;
}

/** A row of several cells stays on one line, so that the cells stay in their columns. */
function unquoted(text: string, isQuoted: IsQuoted): string {
  const rows = splitRows(text, isQuoted).map((cells) =>
    cells.length > 1
      ? cells.map((cell) => cell.replace(/\r\n?|[\n\t]/g, ' ')).join('\t')
      : cells[0],
  );
  return rows.join('\n') + (/[\r\n]$/.test(text) ? '\n' : '');
}
