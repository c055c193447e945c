import { elementBeside } from './tidier';

/** The places of a table that a browser's selection did not reach. */
export interface UncopiedCells {
  /** The number of columns at the start of the first row. */
  readonly before: number;
  /** The number of columns at the end of the last row. */
  readonly after: number;
}

/** These programs copy whole rectangles or rows, so a short row of theirs was made that way. */
const officeProgram =
  /class="?Mso|schemas-microsoft-com|docs-internal-guid|google-sheets|content="?(Libre|Open)Office/;

/**
 * A browser copies only the selected cells, so a selection that starts inside a row gives a table
 * whose first row lacks its first cells. This adds them, empty, to keep the others in their columns.
 */
export function padPartialTable(body: HTMLElement, html: string): UncopiedCells | undefined {
  const table = body.querySelector('table');
  if (!table || table.rows.length < 2 || !isAtStart(table) || officeProgram.test(html))
    return undefined;
  const [first, ...others] = rowWidths(table);
  const width = Math.max(first, others[0]);
  const last = others.pop()!;
  if (!first || last > width || others.some((each) => each !== width)) return undefined;
  // A caption or a `col` is copied only if the selection starts before the first row.
  const before = table.querySelector(':scope > :is(caption, colgroup)') ? 0 : width - first;
  // A huge `colspan` must not produce a huge number of cells.
  if (before > table.querySelectorAll('td, th').length) return undefined;
  const [cell] = table.rows[0].cells;
  for (let left = before; left > 0; left--) cell.before(elementBeside(cell, cell.localName, {}));
  return before || last < width ? { before, after: width - last } : undefined;
}

function isAtStart(table: Element): boolean {
  const shows = (node: Node): boolean =>
    node instanceof Element
      ? !node.matches('style, script, title') &&
        (!!node.textContent.trim() || node.matches('img, hr, :has(img)'))
      : node instanceof Text && !!node.data.trim();
  for (let inner = table; inner.localName !== 'body'; inner = inner.parentElement!)
    for (let node = inner.previousSibling; node; node = node.previousSibling)
      if (shows(node)) return false;
  return true;
}

/** Returns how many columns each row covers, with those of merged cells from the rows above. */
function rowWidths({ rows }: HTMLTableElement): number[] {
  const ending = new Map<number, number>();
  let width = 0;
  return [...rows].map(({ cells }, row) => {
    width -= ending.get(row) ?? 0;
    for (const { colSpan, rowSpan } of cells) {
      const end = row + (rowSpan || Infinity);
      ending.set(end, (ending.get(end) ?? 0) + colSpan);
      width += colSpan;
    }
    return width;
  });
}
