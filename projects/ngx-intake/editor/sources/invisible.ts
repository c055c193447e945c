import { isInvisible, styleOf } from 'ngx-intake/private/document';
import type { Source } from './tidier';

/**
 * Removes what `visibility` hides. Unlike `display: none`, it leaves a cell its place in the row,
 * and a descendant can make itself visible again.
 */
export function tidyInvisible(_: HTMLElement, source: Source): void {
  const styled = source.find('[style*="visibility" i]:not(col, colgroup)');
  const visible = new Set(styled.filter((each) => styleOf(each).get('visibility') === 'visible'));
  const aroundVisible = new Set<Element>();
  for (const element of visible)
    for (let up = element.parentElement; up && !aroundVisible.has(up); up = up.parentElement)
      aroundVisible.add(up);

  const hide = (node: ChildNode): void => {
    if (node instanceof Element && (aroundVisible.has(node) || placesOtherCells(node))) {
      for (const child of [...node.childNodes]) if (!visible.has(child as Element)) hide(child);
      removeLooks(node);
    } else if (node instanceof HTMLTableRowElement) {
      // The row stays in the tree, because the cells that span it still count it.
      node.hidden = true;
    } else {
      node.remove();
    }
  };
  for (const element of styled) if (isInvisible(styleOf(element))) hide(element);
}

/** Makes an emptied element visible, without the background that it did not show. */
function removeLooks(element: Element): void {
  const declarations = element.getAttribute('style')?.split(';') ?? [];
  const kept = declarations.filter((each) => !/^\s*(visibility|background)/i.test(each));
  element.setAttribute('style', kept.join(';'));
  element.removeAttribute('bgcolor');
}

/** Whether other cells would move to another column without this element. */
function placesOtherCells(element: Element): boolean {
  return element instanceof HTMLTableRowElement
    ? [...element.cells].some(({ rowSpan }) => rowSpan !== 1)
    : element instanceof HTMLTableCellElement;
}
