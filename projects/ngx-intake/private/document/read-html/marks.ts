import { getOrCreate } from '../model/get-or-create';
import type { KeptElement } from '../model/kept-markup';
import { matchesRule, type MarkupRules } from '../model/markup-rules';

/**
 * The attribute that ties an element to its mark. A map of elements would not do, because DOMPurify
 * copies the content of an element that it unwraps.
 */
export const MARK = 'data-intake-kept';

/**
 * What a kept element becomes: an entry of `inlineMarkup`, a line's own element, an `element` box,
 * the markup of one of the editor's own boxes, lists or embeds, an object, or comments in loose text.
 */
export type Role = 'inline' | 'line' | 'wrapper' | 'part' | 'object' | 'block-object' | 'comments';

/** What is kept of an element of a stored value. */
export interface Mark {
  readonly role: Role;
  readonly element: KeptElement;
  /** How the element's kept style treats white space, if it says. */
  readonly whiteSpace?: 'collapse' | 'lines' | 'keep';
  /** For an object, its HTML. It is not cleaned yet. */
  readonly html?: string;
}

/** The marks of one tree. `markKeptElements` makes them, and `readHtml` reads them. */
export class Marks {
  private readonly all: Mark[] = [];
  private readonly indexes = new Map<Mark, string>();
  private readonly named = new Map<string, boolean>();

  constructor(readonly rules: MarkupRules) {}

  /** Whether the rules name an element, so that it stays even with no attributes. */
  names(tag: string): boolean {
    return getOrCreate(this.named, tag, () => matchesRule(this.rules, 'elements', tag));
  }

  /** Marks an element. Elements may share a mark. */
  set(element: Element, mark: Mark): void {
    if (!this.indexes.has(mark)) this.indexes.set(mark, String(this.all.push(mark) - 1));
    element.setAttribute(MARK, this.indexes.get(mark)!);
  }

  get(element: Element): Mark | undefined {
    const index = element.getAttribute(MARK);
    return index ? this.all[+index] : undefined;
  }

  delete(element: Element): void {
    element.removeAttribute(MARK);
  }

  /** Adds to what is kept of one element, and marks it in this role if it has no mark. */
  extend(element: Element, role: Role, more: KeptElement): void {
    // With its tag, a video would be written as another editor's, without the attributes of this one's.
    const tag = element.localName === 'iframe' ? undefined : element.localName;
    const mark = this.get(element) ?? { role, element: { tag } };
    this.set(element, { ...mark, element: { ...mark.element, ...more } });
  }
}
