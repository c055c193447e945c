import type { Table } from '../model/table';
import { linesToText } from './plain-text';

/**
 * Decides whether the quote marks around a field were added by a spreadsheet. `value` is the field
 * without them.
 */
export type IsQuoted = (value: string, row: number, column: number) => boolean;

/**
 * Splits tab-separated text into rows of fields. A spreadsheet puts quote marks around a cell that
 * holds a line end or a tab, and doubles those inside it. A final line end starts no row.
 */
export function splitRows(text: string, isQuoted: IsQuoted): string[][] {
  const quoted = /"([^"]*(?:""[^"]*)*)"(\t|\r\n?|\n|$)/y;
  const bare = /([^\t\r\n]*)(\t|\r\n?|\n|$)/y;
  const rows: string[][] = [];
  for (let at = 0, end = ''; at < text.length || end === '\t';) {
    if (end !== '\t') rows.push([]);
    const row = rows.at(-1)!;
    quoted.lastIndex = bare.lastIndex = at;
    const inQuotes = quoted.exec(text);
    const value = inQuotes?.[1].replaceAll('""', '"') ?? '';
    const match =
      inQuotes && isQuoted(value, rows.length - 1, row.length) ? inQuotes : bare.exec(text)!;
    row.push(match === inQuotes ? value : match[1]);
    at += match[0].length;
    end = match[2];
  }
  return rows;
}

/**
 * Returns the text of a table's cells by row and column. The places that a merged cell covers after
 * its first have no entry.
 */
export function cellTexts({ rows, cells }: Table): (string | undefined)[][] {
  const texts = rows.map((): (string | undefined)[] => []);
  for (const { row, column, lines } of cells) texts[row][column] = linesToText(lines);
  return texts;
}

/** Returns a test that takes quote marks to be added only if the cell in `shown` lacks them. */
export function quotedUnlike(shown: readonly (readonly (string | undefined)[])[]): IsQuoted {
  const countQuotes = (text = ''): number => text.split('"').length;
  return (value, row, column) =>
    /["\t\r\n]/.test(value) && countQuotes(value) === countQuotes(shown[row]?.[column]);
}
