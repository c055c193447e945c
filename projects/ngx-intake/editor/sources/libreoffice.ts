import { elementBeside, type Source } from './tidier';

/**
 * Rewrites LibreOffice's tabs, footnotes and list levels as ordinary HTML, and removes cell
 * comments.
 */
export function tidyLibreOffice(body: HTMLElement, { html }: Source): void {
  // A cell's comment is not content: it shows only while the pointer is on the cell.
  for (const comment of body.querySelectorAll('a.comment-indicator + comment')) comment.remove();
  for (const number of body.querySelectorAll('a.sdfootnotesym, a.sdendnotesym')) number.after(' ');
  if (!/content="?(Libre|Open)Office/i.test(html)) return;
  for (const paragraph of body.querySelectorAll('p, h1, h2, h3, h4, h5, h6'))
    keepTabs(paragraph, paragraph.parentElement === body);
  // Here a list that holds only a list is a level of its own, whereas in OneNote it is just a
  // wrapper.
  const level = (list: Element, depth: number): void => {
    for (const child of list.children) {
      if (child.localName === 'li') child.setAttribute('aria-level', `${depth}`);
      else level(child, depth + 1);
    }
  };
  for (const list of body.querySelectorAll(':not(ol, ul, li) > :is(ol, ul)')) level(list, 1);
}

/**
 * Keeps tabs from collapsing, since Writer writes them unescaped. Inside a table or a list, tabs at
 * the start of a source line are only indentation and are dropped.
 */
function keepTabs(parent: Element, isOutermost: boolean): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Element) keepTabs(node, isOutermost);
    if (!(node instanceof Text) || !node.data.includes('\t')) continue;
    const text = isOutermost
      ? node.data.replaceAll('\n\t', '\t')
      : node.data.replace(/\n\t+/g, '\n');
    const pieces = parent.ownerDocument.createDocumentFragment();
    text
      .split(/(\t+)/)
      .forEach((part, index) =>
        pieces.append(
          index % 2 ? elementBeside(parent, 'span', { style: 'white-space:pre' }, part) : part,
        ),
      );
    node.replaceWith(pieces);
  }
}
