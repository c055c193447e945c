import { elementBeside, type Source } from './tidier';

/** Makes LibreOffice's tabs, footnotes and list levels say in HTML what they meant. */
export function tidyLibreOffice(body: HTMLElement, { html }: Source): void {
  // A comment shows only while the pointer is on its cell.
  for (const comment of body.querySelectorAll('a.comment-indicator + comment')) comment.remove();
  for (const number of body.querySelectorAll('a.sdfootnotesym, a.sdendnotesym')) number.after(' ');
  if (!/content="?(Libre|Open)Office/i.test(html)) return;
  for (const paragraph of body.querySelectorAll('p, h1, h2, h3, h4, h5, h6'))
    keepTabs(paragraph, paragraph.parentElement === body);
  // Unlike OneNote's, a list that holds only a list is a level of its own.
  const level = (list: Element, depth: number): void => {
    for (const child of list.children) {
      if (child.localName === 'li') child.setAttribute('aria-level', `${depth}`);
      else level(child, depth + 1);
    }
  };
  for (const list of body.querySelectorAll(':not(ol, ul, li) > :is(ol, ul)')) level(list, 1);
}

/** Writer writes a tab as it is. Inside a table or a list, those that start a line only indent the source. */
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
