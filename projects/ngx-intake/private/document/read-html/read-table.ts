import { newRowId, type Box } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { decodeMarkup } from '../model/kept-markup';
import { omit } from '../model/ops';
import {
  columnCount,
  padTable,
  tableFromLines,
  tableToLines,
  withWidths,
  type Table,
} from '../model/table';
import { validateBox } from '../model/validate-boxes';
import { cssLengthOf, styleOf } from './parse-style';
import { contextInside, readInBox, type ReadContext } from './read-context';
import { withMarkup } from './read-marks';
import { directionOfTable } from './table-direction';
import { isHidden } from './visibility';

/**
 * Reads a table with its caption, merged cells and column widths. In foreign HTML, short rows are
 * padded with empty cells.
 */
export function readTable(element: HTMLTableElement, given: ReadContext): void {
  const { out, foreign, marks } = given;
  const depth = given.path.length;
  const direction = directionOfTable(element, given);
  // The lines inherit the table's direction in the page, so they need not repeat it.
  const inherited = direction && given.schema.supportsNesting ? 'direction' : '';
  // Alignment and indent around a table position the table, and must not reach the text in its
  // cells.
  const context = {
    ...given,
    layout: omit(given.layout, 'align', 'indent', inherited),
    kind: {},
    path: [
      ...given.path,
      withMarkup(validateBox({ box: 'table', direction }), marks?.get(element)?.element),
    ],
  };
  const start = out.lines.length;
  if (
    element.caption &&
    isShown(element.caption) &&
    (!foreign || element.caption.textContent.trim() || element.caption.querySelector('img'))
  )
    readInBox(element.caption, { box: 'caption' }, enterPart(element.caption, context));

  const rows = shownRows(element);
  const widths = new Map<Box, string | undefined>();
  for (const { row, cells } of rows) {
    const section = /^t(head|foot)$/.exec(row.parentElement!.localName)?.[1];
    // A kept table's row ids are not written, so the same HTML must give the same ones each time.
    const id =
      (!foreign && cells[0].cell.getAttribute('data-row')) ||
      (marks?.get(element) ? `row-${depth}-${out.lines.length}` : newRowId());
    const kept = marks?.get(row)?.element;
    const group =
      row.parentElement === element ? undefined : marks?.get(row.parentElement!)?.element;
    const rowBox = withMarkup(
      { box: 'row', id, section },
      group ? { ...kept, outer: group } : kept,
    );
    const inRow = copyWith(
      enterPart(
        row,
        row.parentElement === element ? context : enterPart(row.parentElement!, context),
      ),
      { path: [...context.path, rowBox] },
    );

    for (const { cell, rowspan } of cells) {
      const inner = enterPart(cell, inRow);
      const first = out.lines.length;
      const box = cellBox(cell, rowspan, inner);
      readInBox(cell, box, copyWith(inner, { inline: omit(inner.inline, 'background') }));
      widths.set(out.lines[first].path[depth + 2], widthIn(cell));
    }
  }
  if (out.lines.length === start) return;

  const read = tableFromLines(out.lines.splice(start), depth);
  const table = withKeptWidths(withWidths(read, widthsOf(element, read, widths)));
  for (const line of tableToLines(foreign ? padTable(table) : table)) out.lines.push(line);
}

/** Notes the widths that a table's kept columns stand for. */
function withKeptWidths(table: Table): Table {
  const box = table.path.at(-1)!;
  const kept = decodeMarkup(box.markup);
  if (!kept?.inner) return table;
  const formats = { ...kept.formats, widths: validateBox(box).widths };
  return { ...table, path: table.path.with(-1, withMarkup(box, { ...kept, formats })) };
}

function enterPart(part: Element, outer: ReadContext): ReadContext {
  const own = outer.foreign ? {} : outer.schema.recognise(part).formats;
  return contextInside(part, styleOf(part), own, outer, true);
}

/**
 * Returns the rows that have a visible cell. Each rowspan counts only those rows, and stops at the
 * end of its `thead`, `tbody` or `tfoot`.
 */
function shownRows(
  table: HTMLTableElement,
): { row: Element; cells: { cell: HTMLTableCellElement; rowspan: number }[] }[] {
  const hiddenGroups = new Set([...table.children].filter((group) => !isShown(group)));
  const rows = [...table.rows].map((row) => ({
    row,
    cells:
      isShown(row) && !hiddenGroups.has(row.parentElement!) ? [...row.cells].filter(isShown) : [],
  }));
  const shownBefore = [0];
  const groupEnds = new Map<unknown, number>();
  rows.forEach(({ row, cells }, index) => {
    shownBefore.push(shownBefore[index] + Number(cells.length > 0));
    groupEnds.set(row.parentElement, index + 1);
  });
  return rows
    .map(({ row, cells }, index) => ({
      row,
      cells: cells.map((cell) => {
        const end = Math.min(index + (cell.rowSpan || Infinity), groupEnds.get(row.parentElement)!);
        return { cell, rowspan: shownBefore[end] - shownBefore[index] };
      }),
    }))
    .filter(({ cells }) => cells.length);
}

function isShown(part: Element): boolean {
  return !isHidden(part, styleOf(part));
}

/** Returns the box of a cell. `inline` has the background that it has or inherits. */
export function cellBox(
  cell: HTMLTableCellElement,
  rowspan: number,
  { inline, foreign }: Pick<ReadContext, 'inline' | 'foreign'>,
): Box {
  const valign = styleOf(cell).get('vertical-align') ?? cell.getAttribute('valign')?.toLowerCase();
  // The `background` shorthand can hold more than a colour.
  const background = /#\w+|(rgb|hsl)a?\([^)]*\)|^[a-z]+(\([^)]*\))?/i.exec(
    String(inline['background'] ?? ''),
  )?.[0];
  return validateBox({
    box: 'cell',
    header: cell.localName === 'th',
    scope: cell.getAttribute('scope') ?? undefined,
    colspan: cell.colSpan,
    rowspan,
    background,
    // Office sets a vertical alignment on every cell, whether or not the author chose one.
    valign: foreign ? undefined : valign,
  });
}

/**
 * Returns the width of each column, from its `col` or else from a cell that covers only that
 * column.
 */
function widthsOf(element: Element, table: Table, ofCells: Map<Box, string | undefined>): string[] {
  const widths = new Array<string>(Math.min(columnCount(table), 1000)).fill('');
  const columns = [
    ...element.querySelectorAll<HTMLTableColElement>(
      ':scope > colgroup > col, :scope > colgroup:not(:has(col))',
    ),
  ].filter((column) => styleOf(column).get('display') !== 'none');
  // LibreOffice writes relative widths, such as `128*`.
  const shareOf = (column: Element): number =>
    Number(/^([\d.]+)\*$/.exec(column.getAttribute('width') ?? '')?.[1] ?? 0);
  const whole = columns.reduce((sum, column) => sum + shareOf(column) * column.span, 0);
  let at = 0;
  for (const column of columns) {
    const width = shareOf(column)
      ? cssLengthOf(`${(100 * shareOf(column)) / whole}%`)
      : widthIn(column);
    widths.fill(width ?? '', at, (at += column.span));
  }
  for (const { box, column } of table.cells)
    if (widths[column] === '' && !box.colspan) widths[column] = ofCells.get(box) ?? '';
  return widths;
}

/** Returns the width that a column or a cell asks for. */
export function widthIn(element: Element): string | undefined {
  return cssLengthOf(styleOf(element).get('width')) ?? cssLengthOf(element.getAttribute('width'));
}
