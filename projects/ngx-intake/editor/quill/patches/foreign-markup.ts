import { isBlock, styleOf } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { isParentBlot, replaceMethod, scrollOf } from '../internals';

/**
 * Keeps the text when a browser, an extension or `execCommand` puts in an element that the editor has
 * no format for, such as a `b` where bold is not allowed. Parchment would lose or reorder that text.
 * An inline element becomes a plain `span`. A change that brings a block is taken back.
 */
export function patchForeignMarkup(quill: Quill): void {
  const scroll = scrollOf(quill);
  const isForeign = (node: unknown): node is Element =>
    node instanceof Element && !scroll.find(node) && !scroll.query(node);
  const hasForeignBlock = (node: Node): boolean =>
    node instanceof Element &&
    !scroll.find(node) &&
    !node.matches('[contenteditable=false]') &&
    ((isForeign(node) && isBlock(node, styleOf(node))) || [...node.children].some(hasForeignBlock));

  replaceMethod(scroll, 'create', (create) => (...args: Parameters<Parchment.Root['create']>) => {
    const [node] = args;
    if (!isForeign(node)) return create(...args);
    const plain = node.ownerDocument.createElement('span');
    node.replaceWith(plain);
    plain.append(...node.childNodes);
    return create(plain);
  });

  replaceMethod(scroll, 'update', (update) => (given?: MutationRecord[] | string) => {
    const bringsBlock = ({ target, addedNodes }: MutationRecord): boolean =>
      !isInEmbed(scroll, target) && [...addedNodes].some(hasForeignBlock);
    if (!Array.isArray(given) || !given.some(bringsBlock)) return update(given);
    given.toReversed().forEach(revert);
    scroll.observer.takeRecords();
  });
}

/** An app's embed may hold any markup, and change it at any time. */
function isInEmbed(scroll: Parchment.Root, node: Node): boolean {
  const blot = scroll.find(node, true);
  return !!blot && !isParentBlot(blot);
}

function revert({
  type,
  target,
  addedNodes,
  removedNodes,
  nextSibling,
  oldValue,
}: MutationRecord): void {
  if (type === 'characterData') target.nodeValue = oldValue;
  for (const node of addedNodes) node.parentNode?.removeChild(node);
  for (const node of removedNodes)
    target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null);
}
