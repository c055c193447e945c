import { isBlock, isHidden, styleOf } from 'ngx-intake/private/document';
import { addStyle, type Source } from './tidier';

/**
 * Removes what belongs to a web page's layout and not to its content, such as layout tables and
 * block backgrounds.
 */
export function tidyWebPage(body: HTMLElement, { html }: Source): void {
  const isDocument = /class="?Mso|docs-internal-guid|@page\s*\{\s*size/.test(html);
  for (const marker of body.querySelectorAll('br.Apple-interchange-newline')) marker.remove();
  for (const table of body.querySelectorAll('table')) {
    const cells = [...table.rows].flatMap((row) => [...row.cells]);
    // A single spreadsheet cell is just a value, and e-mails use presentational tables for layout.
    if (
      (cells.length === 1 && !table.caption && !isDocument) ||
      /presentation|none/.test(table.getAttribute('role') ?? '')
    )
      unwrap(table, cells);
  }
  for (const element of body.querySelectorAll(
    '[style*="background" i]:not(td, th, tr, thead, tbody, tfoot)',
  )) {
    if (isBlock(element, styleOf(element))) addStyle(element, 'background-color:transparent');
  }
}

function unwrap(table: Element, cells: Element[]): void {
  for (const cell of cells) {
    const row = cell.parentElement!;
    if ([row, row.parentElement!, table].some((part) => isHidden(part, styleOf(part)))) continue;
    const block = table.ownerDocument.createElement('div');
    block.setAttribute('style', `${cell.getAttribute('style') ?? ''};text-align:start`);
    while (cell.firstChild) block.append(cell.firstChild);
    table.before(block);
  }
  table.remove();
}
