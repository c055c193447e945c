import { isBlock, isHidden, MARK, styleOf, type Style } from 'ngx-intake/private/document';
import { elementBeside, type Source } from './tidier';

/**
 * Adds separators to text that only layout keeps apart (flex and grid items, ruby), removes hidden
 * unknown elements, and wraps stray `li` elements in a list.
 */
export function tidyLayout(body: HTMLElement, source: Source): void {
  for (const container of source.find('[style*="flex" i], [style*="grid" i]'))
    separateItems(container);
  for (const reading of source.find(
    source.schema.markup && !source.foreign ? `rt:not([${MARK}])` : 'rt',
  )) {
    if (!reading.previousElementSibling?.matches('rp'))
      reading.replaceWith(`(${reading.textContent})`);
  }
  // Sanitizing unwraps unknown elements, which would reveal the content of a hidden one.
  for (const element of source.find('[style*="none" i], [hidden]'))
    if (element instanceof HTMLUnknownElement && isHidden(element, styleOf(element)))
      element.remove();
  for (const item of body.querySelectorAll(':not(ul, ol, menu) > li'))
    if (!item.hasAttribute('data-list') && !item.parentElement!.closest('ul, ol')) wrapInList(item);
}

/**
 * Inserts spaces, tabs or breaks between the inline children of a flex or grid container, which
 * lays them out as blocks whatever their tags.
 */
function separateItems(container: Element): void {
  const style = styleOf(container);
  const [, isInline, kind] = /^(inline-)?(flex|grid)$/.exec(style.get('display') ?? '') ?? [];
  if (!kind || container.closest('pre')) return;
  const isColumn = /column/.test(style.get('flex-direction') ?? style.get('flex-flow') ?? '');
  const perRow = kind === 'grid' ? columnsIn(style) : isColumn ? 1 : Infinity;
  const items = [...container.childNodes].filter(
    (node) =>
      node.nodeType !== Node.COMMENT_NODE &&
      node.textContent!.trim() &&
      !(node instanceof Element && isHidden(node, styleOf(node))),
  );
  const isBlockItem = (node: Node): boolean =>
    node instanceof Element && isBlock(node, styleOf(node));
  items.forEach((item, index) => {
    if (!index || isBlockItem(item) || isBlockItem(items[index - 1])) return;
    if (isInline) item.before(' ');
    else if (index % perRow)
      item.before(elementBeside(container, 'span', { style: 'white-space:pre' }, '\t'));
    else item.before(elementBeside(container, 'br', {}));
  });
}

function columnsIn(style: Style): number {
  const template = style.get('grid-template-columns');
  if (!template || template === 'none')
    return /column/.test(style.get('grid-auto-flow') ?? '') ? Infinity : 1;
  const repeated = /^repeat\(([^,]*),/.exec(template)?.[1];
  if (repeated) return Number(repeated) || Infinity;
  return template
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, '')
    .trim()
    .split(/\s+/).length;
}

/**
 * Wraps an `li` and the items and lists after it in a list. Firefox copies part of a list without
 * its `ul` or `ol`.
 */
function wrapInList(first: Element): void {
  const isNumbered =
    first.hasAttribute('value') ||
    /decimal|alpha|latin|roman/.test(styleOf(first).get('list-style-type') ?? '');
  const list = elementBeside(first, isNumbered ? 'ol' : 'ul', {});
  first.before(list);
  const belongs = (node: Node): boolean =>
    node instanceof Element
      ? /^(li|[ou]l)$/.test(node.localName)
      : node.nodeType === Node.COMMENT_NODE || !node.textContent!.trim();
  while (list.nextSibling && belongs(list.nextSibling)) list.append(list.nextSibling);
}
