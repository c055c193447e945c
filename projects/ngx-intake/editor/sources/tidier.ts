import type { LostContent, ReadOptions } from 'ngx-intake/private/document';

/** The information and callbacks that a tidier gets along with the tree. */
export interface Source extends ReadOptions {
  /** The text that the tree was parsed from. */
  readonly html: string;
  /** Returns the matching elements, except embeds and their content, which must stay unchanged. */
  find(selector: string): Element[];
  /** Records that the text now differs from the source program's plain text. */
  reworded(): void;
  /** Records content that had to be left out. */
  lose(content: LostContent): void;
}

/**
 * A tidier rewrites one kind of quirky markup into ordinary HTML, in place. The tree is inert, and
 * is sanitized afterwards.
 */
export type Tidier = (body: HTMLElement, source: Source) => void;

/** Creates an element in the same inert document as `beside`. It is not inserted. */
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

/** Moves all children of `from` to the end of `to`, and returns `to`. */
export function moveContent(from: Element, to: Element): Element {
  while (from.firstChild) to.append(from.firstChild);
  return to;
}

export function addStyle(element: Element, declaration: string): void {
  element.setAttribute('style', `${element.getAttribute('style') ?? ''};${declaration}`);
}
