import { getOrCreate } from '../model/get-or-create';
import { keptAttributes } from '../model/kept-attributes';
import type { Schema } from '../model/schema';
import { elementCacheKey } from '../read-html/element-cache-key';
import { classesOf, styleOf } from '../read-html/parse-style';
import { readAttributes } from '../write-html/attributes';
import { isOwnAttribute, isOwnClass, isOwnElement, isOwnStyle, isQuillPart } from './own-markup';

/** The kinds of name that markup has. */
export type MarkupKind = 'elements' | 'classes' | 'attributes' | 'styles';

/** How much a document uses one name. */
export interface NameUse {
  readonly kind: MarkupKind;
  readonly name: string;
  /** How many elements have it. */
  count: number;
  /** How many characters and empty elements stand in those. */
  content: number;
}

/** The markup of a document, apart from what the editor writes itself. */
export interface MarkupCounts {
  /** The use of each name, by its kind and name. */
  readonly uses: ReadonlyMap<string, NameUse>;
  /** Whether it is all attributes that the rules keep, on ordinary lines and text. Those are never dropped. */
  readonly isPlainlyKept: boolean;
}

/** What an element's attributes add to the counts. */
interface AttributeUses {
  readonly uses: readonly NameUse[];
  readonly areKept: boolean;
}

const noAttributes: AttributeUses = { uses: [], areKept: true };

/** The elements that need no rule of their own to carry kept attributes around text. */
const plainCarrier = /^(p|h[1-6]|li|t[dh]|span|a|strong|em)$/;

/**
 * Counts the names in a tree, apart from those that the editor writes itself. It makes one pass, and
 * looks at text only inside the elements that have such a name.
 */
export function countMarkup(root: Element, schema: Schema): MarkupCounts {
  const counts = new Map<string, NameUse>();
  const useOf = (kind: MarkupKind, name: string): NameUse =>
    getOrCreate(counts, `${kind} ${name}`, () => ({ kind, name, count: 0, content: 0 }));
  /** A document repeats a few kinds of element many times. */
  const known = new Map<string, AttributeUses | undefined>();
  let isPlainlyKept = true;

  /** Returns nothing for an embed, which is taken whole. */
  const attributeUsesOf = (element: Element): AttributeUses | undefined => {
    if (isQuillPart(element)) return undefined;
    const names = foreignNamesOf(element, schema);
    if (!names.length) return noAttributes;
    if (schema.isOwnEmbed(element)) return undefined;
    return { uses: names.map((name) => useOf(...name)), areKept: keepsAttributes(element, schema) };
  };

  const usesOf = (element: Element, isInCode: boolean): readonly NameUse[] | undefined => {
    const tag = element.localName;
    const key = elementCacheKey(element);
    const attributes = (key && known.get(key)) || attributeUsesOf(element);
    if (key) known.set(key, attributes);
    if (!attributes) return undefined;
    const { uses, areKept } = attributes;
    const isOwn = isOwnElement(element, isInCode, schema);
    if (isOwn && !uses.length) return uses;
    isPlainlyKept &&= isOwn && areKept && plainCarrier.test(tag) && element.hasChildNodes();
    // A span is there only for its attributes, and goes with them.
    return isOwn && tag !== 'span' ? uses : [...uses, useOf('elements', tag.toLowerCase())];
  };

  /** Returns the size of the element's content, if it or an element around it needs that. */
  const visit = (element: Element, isInCode: boolean, isMeasured: boolean): number => {
    const uses = usesOf(element, isInCode);
    if (!uses) return 1;
    const measures = isMeasured || uses.length > 0;
    const isCode = isInCode || element.localName === 'pre';
    let content = 0;
    for (let child = element.firstElementChild; child; child = child.nextElementSibling)
      content += visit(child, isCode, measures);
    if (measures) content = content + ownTextLength(element) || 1;
    for (const use of uses) {
      use.count++;
      use.content += content;
    }
    return content;
  };

  for (let child = root.firstElementChild; child; child = child.nextElementSibling)
    visit(child, false, false);
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const use = useOf('elements', '#comment');
    use.content = ++use.count;
    isPlainlyKept = false;
  }
  return { uses: counts, isPlainlyKept };
}

/** Returns an element's attributes, classes and styles, apart from those that the editor writes on it. */
function foreignNamesOf(element: Element, schema: Schema): [MarkupKind, string][] {
  const names: [MarkupKind, string][] = [];
  for (const name of element.getAttributeNames())
    if (name !== 'class' && name !== 'style' && !isOwnAttribute(element, name, schema))
      names.push(['attributes', name]);
  for (const name of classesOf(element))
    if (!isOwnClass(name, schema)) names.push(['classes', name]);
  for (const [name, value] of styleOf(element))
    if (/^[\w-]+$/.test(name) && value && !isOwnStyle(element.localName, name, value, schema))
      names.push(['styles', name]);
  return names;
}

/** Whether the rules keep each attribute of an element as it is, unless the editor writes that itself. */
function keepsAttributes(element: Element, schema: Schema): boolean {
  if (!schema.markup) return false;
  const given = readAttributes(element);
  for (const name in given) if (isOwnAttribute(element, name, schema)) delete given[name];
  const kept = keptAttributes(element.localName, given, schema.markup);
  return Object.keys(given).every((name) => kept[name] === given[name]);
}

/** The length of the text that stands directly in an element, without white space. */
function ownTextLength(element: Element): number {
  const visible = (text: string): number => text.replace(/\s+/g, '').length;
  if (!element.firstElementChild) return visible(element.textContent);
  let length = 0;
  for (let node = element.firstChild; node; node = node.nextSibling)
    if (node.nodeType === Node.TEXT_NODE) length += visible(node.nodeValue!);
  return length;
}
