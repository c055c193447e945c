import { isMissingUrl, schemeOf } from '../conform/urls';
import { inlineTags, isObjectTag, structureTags, wrapperTags } from '../model/safe-markup';
import type { Schema } from '../model/schema';
import type { Role } from './marks';

const ownBlocks = 'p pre blockquote ul ol li table figure hr iframe'.split(' ');
const blockTags = /* @__PURE__ */ new Set([...wrapperTags, ...ownBlocks]);
const blockSelector = /* @__PURE__ */ [...blockTags].join();

/** Whether an element has a block inside it. */
export function holdsBlock(element: Element): boolean {
  return !!element.firstElementChild && !!element.querySelector(blockSelector);
}

/**
 * Returns what an element would become if it were kept. Its tag decides, and not its `display`,
 * which is kept with it.
 */
export function roleOf(element: Element, tag: string): Role | undefined {
  // A video is a line of its own in the model, so a paragraph with one is a box.
  if (tag === 'p')
    return element.firstElementChild && element.querySelector('iframe') ? 'wrapper' : 'line';
  if (tag === 'pre') return 'line';
  if (tag === 'br') return 'inline';
  if (inlineTags.has(tag)) return holdsBlock(element) ? 'wrapper' : 'inline';
  if (structureTags.has(tag)) return 'part';
  if (tag === 'figcaption' && element.parentElement!.localName === 'figure') return 'part';
  // Mail programs write each line as a `div`. One with a class is more often a callout or the like.
  const mayBeLine = /^h\d$/.test(tag) || (tag === 'div' && !element.hasAttribute('class'));
  if (mayBeLine && !holdsBlock(element)) return 'line';
  return wrapperTags.has(tag) ? 'wrapper' : undefined;
}

/** Whether an element is not text, so that it can only be kept whole. */
export function isWhole(element: Element, tag: string, schema: Schema): boolean {
  if (tag === 'img') return !isLoadable(element, schema);
  if (tag !== 'picture') return isObjectTag(tag);
  const [image, ...others] = element.querySelectorAll(':scope > :not(source)');
  return image?.localName !== 'img' || others.length > 0 || !isLoadable(image, schema);
}

/** An address that is neither missing nor a mail's attachment is loaded, or reported as lost. */
function isLoadable(image: Element, schema: Schema): boolean {
  const address = image.getAttribute('src') ?? '';
  if (!schema.kindOf('image') || address === '//:0') return true;
  return !isMissingUrl(address) && schemeOf(address) !== 'cid';
}

/** Whether an element has nothing to edit in it, as an icon, an anchor or a spacer has not. */
export function isEmpty(element: Element, role: Role): boolean {
  const { firstChild, lastChild } = element;
  if (!firstChild) return true;
  if (role === 'inline' && firstChild.nodeType !== Node.TEXT_NODE && !element.textContent)
    return [...element.querySelectorAll('*')].every(
      (each) => inlineTags.has(each.localName) && !each.hasAttributes(),
    );
  if (firstChild !== lastChild || firstChild.nodeType !== Node.TEXT_NODE || !isGap(firstChild))
    return false;
  // A space between two words is text.
  const before = element.previousSibling;
  return (
    role !== 'inline' ||
    (element.hasAttribute('class') && /(^|\s)$/.test(before?.textContent ?? ''))
  );
}

/** Whether a node is only white space that a browser collapses. */
export function isGap({ nodeType, nodeValue }: Node): boolean {
  return nodeType === Node.TEXT_NODE && !/[^ \t\n\r\f]/.test(nodeValue!);
}

/** Whether no text and no inline element stands directly beside an element. */
export function standsAlone(element: Element): boolean {
  return (['previousSibling', 'nextSibling'] as const).every((side) => {
    let node: Node | null = element[side];
    while (node && (isGap(node) || node.nodeType === Node.COMMENT_NODE)) node = node[side];
    const tag = node instanceof Element ? node.localName : '';
    return !node || blockTags.has(tag) || isObjectTag(tag);
  });
}

/** Whether an element holds one line of text, whose `ids` format can hold its id. */
export function isLineElement(element: Element, tag: string, role: Role): boolean {
  if (role === 'line') return tag !== 'pre';
  return (
    role === 'part' && /^(li|t[dh]|blockquote|(fig)?caption)$/.test(tag) && !holdsBlock(element)
  );
}
