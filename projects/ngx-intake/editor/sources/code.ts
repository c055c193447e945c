import { isBlock, styleOf, whiteSpaceOf } from 'ngx-intake/private/document';

/**
 * Wraps code in a `pre`. Code editors and code hosting sites mark it only by font and white space.
 */
export function markCode(body: HTMLElement): void {
  for (const table of body.querySelectorAll('table')) flattenListing(table);
  for (const element of body.querySelectorAll('div[style], code[style]')) {
    if (!looksLikeCode(element) || element.closest('pre')) continue;
    const spansLines = isBlock(element, styleOf(element)) || element.textContent.includes('\n');
    if (spansLines) wrapInPre(element, [element]);
  }
}

function looksLikeCode(element: Element): boolean {
  const style = styleOf(element);
  return (
    whiteSpaceOf(style) === 'keep' &&
    /mono(space)?\b|courier|consol(as|ata|e)|menlo|monaco|(fira|source|cascadia|sans) ?code\b/.test(
      style.get('font-family') ?? '',
    )
  );
}

/**
 * Replaces a table with a `pre` if it is a code listing: each row has one cell of code, preceded by
 * nothing but line numbers.
 */
function flattenListing(table: HTMLTableElement): void {
  const rows = [...table.rows].map((row) => [...row.cells]).filter((cells) => cells.length);
  const isCode = (cell: Element): boolean =>
    looksLikeCode(cell) ||
    cell.classList.contains('blob-code') ||
    (rows.length === 1 && !!cell.querySelector('pre'));
  const isListed = (cells: Element[]): boolean =>
    isCode(cells.at(-1)!) && cells.slice(0, -1).every((cell) => !/[^\d\s]/.test(cell.textContent));
  if (!rows.length || !rows.every(isListed)) return;
  const lines = rows.map((cells) => {
    const line = table.ownerDocument.createElement('div');
    const cell = cells.at(-1)!;
    while (cell.firstChild) line.append(cell.firstChild);
    if (!line.textContent) line.replaceChildren('\n');
    return line;
  });
  wrapInPre(table, lines);
}

function wrapInPre(place: Element, content: Element[]): void {
  const pre = place.ownerDocument.createElement('pre');
  place.replaceWith(pre);
  for (const element of content) pre.append(element);
}
