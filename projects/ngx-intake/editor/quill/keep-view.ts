/**
 * Changes the height of some lines, which are in the page's order, and keeps in place what the
 * reader sees. Browsers anchor a view to the top of a focused editor, which does not move.
 */
export function keepingView(root: Element, lines: readonly Element[], change: () => void): void {
  const scroller = scrollerOf(root);
  const edge =
    scroller === root.ownerDocument.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
  const bottomOf = (line: Element): number => line.getBoundingClientRect().bottom;
  const above = scroller.scrollTop
    ? lines.findLast((line) => line.isConnected && bottomOf(line) <= edge)
    : undefined;
  const before = above ? bottomOf(above) : 0;
  change();
  if (above) scroller.scrollBy({ top: bottomOf(above) - before, behavior: 'instant' });
}

function scrollerOf(element: Element): Element {
  const { body, scrollingElement } = element.ownerDocument;
  const scrolls =
    element.scrollHeight > element.clientHeight &&
    /auto|scroll/.test(getComputedStyle(element).overflowY);
  // The body's overflow is mostly the window's.
  if (scrolls && (element !== body || element.scrollTop)) return element;
  const outer =
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return outer ? scrollerOf(outer) : (scrollingElement ?? element);
}
