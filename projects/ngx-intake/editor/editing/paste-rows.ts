import {
  columnCount,
  tableFromLines,
  tableToLines,
  type Box,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { isEmptyCell } from './clear-cells';
import { withFittedWidths } from './column-widths';
import { endOf, isAtLineEnd, spliceLines, type EditWithCaret } from './editor-state';
import type { RowsShape } from './slice';
import { cellsIn, lineRangeOfRows, rowsAround, tableAt, type InTable } from './table-area';
import { padWithHeaders } from './table-headers';

const sections = ['head', undefined, 'foot'];

/**
 * Inserts moved rows above the caret's row, or below it if the caret is at its very end. They take
 * the place of an empty row. Returns `undefined` if the caret is in no table.
 */
export function pasteRows(
  at: EditWithCaret,
  pasted: Table,
  shape: Partial<RowsShape> = {},
): EditWithCaret | undefined {
  const { lines, caret } = at;
  const found = tableForRows(at, shape);
  if (!found) return undefined;
  const { table } = found;
  const area = rowsAround(found);
  const [top, bottom] = lineRangeOfRows(found, area);
  const isAtStart = caret.line === top && !caret.offset;
  const goesBelow =
    caret.line === bottom - 1 &&
    ((isAtLineEnd(lines, caret) && !isAtStart) ||
      (shape.wereLast && bottom === found.end && isAtEndOfCut(at)));
  const replaces = !shape.isBesideEmptyRow && cellsIn(table, area).every(isEmptyCell);
  const index = inOwnSection(found, pasted, goesBelow ? bottom : top);
  const [start, end] = replaces ? [top, bottom] : [index, index];

  const depth = table.path.length - 1;
  const sectionAt = (index: number): Box | undefined =>
    index >= found.start + table.caption.length && index < found.end
      ? lines[index].path[depth + 1]
      : undefined;
  const rows = inSectionOrder(pasted.rows, sectionAt(start - 1), sectionAt(end));
  const added = tableToLines({ ...pasted, path: table.path, rows });
  const all = spliceLines(lines, start, end, added);
  const last = added.at(-1)!.ops;
  const padded =
    columnCount(pasted) === columnCount(table)
      ? all
      : withEqualRows(
          all,
          found.start,
          found.end + all.length - lines.length,
          depth,
          columnCount(table),
        );
  return {
    lines: padded,
    caret: endOf(
      padded,
      padded.findLastIndex(({ ops }) => ops === last),
    ),
  };
}

/** Moves the place for rows out of a table's head or foot, unless they come from such a section. */
function inOwnSection(found: InTable, { rows }: Table, index: number): number {
  const all = found.table.rows;
  const has = (name: string): boolean => rows.some(({ section }) => section === name);
  const countOf = (name: string): number =>
    has(name) ? 0 : all.filter(({ section }) => section === name).length;
  const [first, last] = lineRangeOfRows(found, {
    top: countOf('head'),
    bottom: all.length - countOf('foot'),
    left: 0,
    right: Infinity,
  });
  return Math.min(Math.max(index, first), last);
}

/** Whether the caret is where a cut of last rows leaves it in its line. */
function isAtEndOfCut({ lines, caret }: EditWithCaret): boolean {
  return isAtLineEnd(lines, caret) || !!lines[caret.line].isEmbed;
}

/** A row can begin or end with a table of its own. There, the rows go into the table that is as deep as theirs was. */
function tableForRows(
  { lines, caret }: EditWithCaret,
  { nesting = Infinity }: Partial<RowsShape>,
): InTable | undefined {
  const { path } = lines[caret.line];
  const row = path.filter(({ box }) => box === 'row')[nesting];
  const outer = row && tableAt(lines, caret.line, path.indexOf(row) - 1);
  const [top, bottom] = outer ? lineRangeOfRows(outer, rowsAround(outer)) : [];
  return caret.line === top || caret.line + 1 === bottom ? outer : tableAt(lines, caret.line);
}

/** Moves rows into a neighbour's section where their own would be out of order, such as a head row below the body. */
function inSectionOrder(rows: readonly Box[], above?: Box, below?: Box): Box[] {
  const rankOf = ({ section }: Box): number => sections.indexOf(section);
  const [least, most] = [above ? rankOf(above) : 0, below ? rankOf(below) : sections.length - 1];
  return rows.map((row) => ({
    ...row,
    section: sections[Math.min(Math.max(rankOf(row), least), most)],
  }));
}

/** Fills up the short rows of a table. In one that has grown wider, the columns make room. */
function withEqualRows(
  lines: readonly NestedLine[],
  start: number,
  end: number,
  depth: number,
  oldColumns: number,
): NestedLine[] {
  const ragged = tableFromLines(lines.slice(start, end), depth);
  const table = padWithHeaders(ragged, ragged);
  const sized =
    columnCount(table) > oldColumns ? withFittedWidths(table, table.path.at(-1)!.widths) : table;
  return spliceLines(lines, start, end, tableToLines(sized));
}
