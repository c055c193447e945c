import { getOrCreate } from '../model/get-or-create';
import type { Schema } from '../model/schema';
import { classesOf, styleOf } from '../read-html/parse-style';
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

/** The use of each name in a document, by its kind and name. */
export type MarkupCounts = ReadonlyMap<string, NameUse>;

/**
 * Counts the names in a tree, apart from those that the editor writes itself. It makes one pass, and
 * looks at text only inside the elements that have such a name.
 */
export function countMarkup(root: Element, schema: Schema): MarkupCounts {
  const counts = new Map<string, NameUse>();
  const useOf = (kind: MarkupKind, name: string): NameUse =>
    getOrCreate(counts, `${kind} ${name}`, () => ({ kind, name, count: 0, content: 0 }));

  const usesOf = (element: Element, isInCode: boolean): NameUse[] | undefined => {
    const tag = element.localName;
    const uses: NameUse[] = [];
    if (element.hasAttributes()) {
      if (isQuillPart(element) || schema.isOwnEmbed(element)) return undefined;
      for (const name of element.getAttributeNames())
        if (name !== 'class' && name !== 'style' && !isOwnAttribute(element, name, schema))
          uses.push(useOf('attributes', name));
      for (const name of classesOf(element))
        if (!isOwnClass(name, schema)) uses.push(useOf('classes', name));
      for (const [name, value] of styleOf(element))
        if (/^[\w-]+$/.test(name) && value && !isOwnStyle(tag, name, value, schema))
          uses.push(useOf('styles', name));
    }
    // A span is there only for its attributes, and goes with them.
    if (!isOwnElement(element, isInCode, schema) || (tag === 'span' && uses.length))
      uses.push(useOf('elements', tag.toLowerCase()));
    return uses;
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
  }
  return counts;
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
