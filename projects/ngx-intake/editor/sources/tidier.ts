import type { LostContent, ReadOptions } from 'ngx-intake/private/document';

/** What a tidier knows besides the tree. */
export interface Source extends ReadOptions {
  /** The text that the tree was parsed from. */
  readonly html: string;
  /** The elements that match, apart from those inside an embed, which is taken whole. */
  find(selector: string): Element[];
  /** Notes that the words are now others than a plain-text copy of the source would have. */
  reworded(): void;
  /** Notes content that had to be left out. */
  lose(content: LostContent): void;
}

/** Rewrites one habit into ordinary HTML. The tree is inert, and is cleaned afterwards. */
export type Tidier = (body: HTMLElement, source: Source) => void;

/** A new element of the same inert document as `beside`. */
export function elementBeside(
  beside: Element,
  tag: string,
  attributes: Record<string, string>,
  ...content: (Node | string)[]
): Element {
  const element = beside.ownerDocument.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...content);
  return element;
}

/** Moves all that one element holds to the end of another, which it gives. */
export function moveContent(from: Element, to: Element): Element {
  while (from.firstChild) to.append(from.firstChild);
  return to;
}

export function addStyle(element: Element, declaration: string): void {
  element.setAttribute('style', `${element.getAttribute('style') ?? ''};${declaration}`);
}
