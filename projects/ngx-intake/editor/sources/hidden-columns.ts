import { styleOf } from 'ngx-intake/private/document';
import type { Source } from './tidier';

/** Columns past this one are never hidden, which bounds the work for a row. */
const MAX_COLUMNS = 1000;

/**
 * Removes the columns that a `col` or a `colgroup` hides. A browser does that only for
 * `visibility: collapse`. Excel marks its hidden columns with `display: none`, with which a browser
 * still shows their cells.
 */
export function tidyHiddenColumns(_: HTMLElement, source: Source): void {
  const styled = source.find('col[style], colgroup[style]');
  const isExcel = styled.length > 0 && /office:excel|Excel\.Sheet|mso-width-/.test(source.html);
  const hides = (column: Element): boolean => {
    const style = styleOf(column);
    return style.get('visibility') === 'collapse' || (isExcel && style.get('display') === 'none');
  };
  for (const table of new Set(styled.filter(hides).map((column) => column.closest('table')))) {
    if (!table) continue;
    const isHidden: boolean[] = [];
    for (const column of table.querySelectorAll<HTMLTableColElement>(
      ':scope > colgroup > col, :scope > colgroup:not(:has(col))',
    )) {
      const hidden = hides(column) || hides(column.parentElement!);
      for (let left = column.span; left > 0 && isHidden.length < MAX_COLUMNS; left--)
        isHidden.push(hidden);
      // The element stays, because an empty `colgroup` would count as a column.
      if (hidden) column.setAttribute('style', 'display:none');
    }
    for (const group of table.querySelectorAll(':scope > :is(thead, tbody, tfoot)'))
      removeColumns(group as HTMLTableSectionElement, isHidden, isExcel);
  }
}

/** Removes the cells that lie wholly in hidden columns, and narrows those that reach into one. */
function removeColumns(
  group: HTMLTableSectionElement,
  isHidden: readonly boolean[],
  isExcel: boolean,
): void {
  // In a browser an element without a box takes no place, whereas Excel's is part of the sheet.
  const takesPlace = (part: Element): boolean =>
    isExcel || !(part.hasAttribute('hidden') || styleOf(part).get('display') === 'none');
  const coveredUntil = isHidden.map(() => 0);
  [...group.rows].filter(takesPlace).forEach(({ cells }, row) => {
    let column = 0;
    for (const cell of [...cells].filter(takesPlace)) {
      while (coveredUntil[column] > row) column++;
      const end = column + cell.colSpan;
      const hidden = isHidden.slice(column, end).filter(Boolean).length;
      coveredUntil.fill(row + (cell.rowSpan || Infinity), column, end);
      column = end;
      if (hidden === cell.colSpan) cell.remove();
      else if (hidden) cell.colSpan -= hidden;
    }
  });
}
