import {
  beyondFormats,
  decodeMarkup,
  decodeStack,
  INLINE_MARKUP,
  wrapperTags,
  type KeptElement,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { BoundedCache } from '../schema/bounded-cache';
import { declarationsOf, hides, shownDeclarations, type Declaration } from './kept-style';

/**
 * What the page shows of kept elements. The formats hold the elements themselves, so nothing is
 * ever read back from a look. It has no id, `data-*` or role, by which the scripts of the page
 * around the editor could find it.
 */
export interface Look {
  /** The kept tag, if an element in the page may have it. */
  readonly tag?: string;
  readonly classes: readonly string[];
  readonly style: readonly Declaration[];
  readonly attributes: Readonly<Record<string, string>>;
}

/**
 * The tags that do nothing but give a look. A `details` would close, a `label` would pass clicks on,
 * and an app's rules for its own `header` or `nav` are not meant for an article's.
 */
const blockTag = /^(address|article|aside|center|d[dlt]|div|figcaption|h[1-6]|section)$/;
const inlineTag = /^(abbr|bd[io]|big|cite|del|dfn|ins|kbd|mark|q|samp|small|time|tt|var)$/;

/** The classes that Quill, the editor and its overlays give a meaning. */
const reservedClass = /^(ql|intake|cdk)-/;

/** Works out looks for one editor, and remembers them, since a document repeats a few many times. */
export class Looks {
  private readonly ofValue = new BoundedCache((value: string): Look => {
    const element = decodeMarkup(value);
    return element ? this.of([element], blockTag) : this.of(decodeStack(value), inlineTag);
  });

  /** `isBlotClass` says whether Parchment would take an element with a class for one of the app's blots. */
  constructor(private readonly isBlotClass: (name: string) => boolean) {}

  /** Returns the look for the value of one of the formats of kept markup. */
  get(value: unknown): Look | undefined {
    return value && typeof value === 'string' ? this.ofValue.get(value) : undefined;
  }

  /** Returns those of the classes in an attribute that an element in the page may have. */
  shownClasses(attribute: string | null | undefined): string[] {
    return (attribute?.match(/\S+/g) ?? []).filter(
      (name) => !reservedClass.test(name) && !(name in Object.prototype) && !this.isBlotClass(name),
    );
  }

  /** A blot is one element, so it gets the looks of all the elements around its text. */
  private of(given: readonly KeptElement[], shownTag: RegExp): Look {
    const elements = given.map(beyondFormats);
    const tags = elements.flatMap(({ tag }) => (tag && !/^(p|span)$/.test(tag) ? tag : []));
    const tag = tags.findLast((each) => shownTag.test(each));
    const attributes: Record<string, string> = {};
    for (const { attrs } of elements)
      for (const name of ['lang', 'dir', 'title'])
        if (attrs?.[name]) attributes[name] = attrs[name];
    // A box's lines have its direction as a format, but its markers and borders need it too.
    if (shownTag === blockTag && wrapperTags.has(given[0].tag!) && given[0].attrs?.['dir'])
      attributes['dir'] = given[0].attrs['dir'];
    if (tags.length) attributes['data-intake-tags'] = tags.join(' ');
    if (given.some(isHidden)) attributes['data-intake-hidden'] = '';
    return {
      tag,
      classes: elements.flatMap(({ attrs }) => this.shownClasses(attrs?.['class'])),
      style: shownDeclarations(elements.flatMap(declarationsOf)),
      attributes,
    };
  }
}

function isHidden(element: KeptElement): boolean {
  const { tag, attrs = {} } = element;
  return (
    'hidden' in attrs ||
    (tag === 'details' && !('open' in attrs)) ||
    declarationsOf(element).some(hides)
  );
}

/** Gives an element a look, beside the classes and styles of its own formats. */
export function addLook(element: HTMLElement, look: Look | undefined): void {
  if (!look) return;
  if (look.classes.length) element.classList.add(...look.classes);
  // A strict Content-Security-Policy allows styles through the CSSOM only.
  for (const [property, value] of look.style) element.style.setProperty(property, value);
  for (const name in look.attributes) element.setAttribute(name, look.attributes[name]);
}

export function removeLook(element: HTMLElement, look: Look | undefined): void {
  if (!look) return;
  if (look.classes.length) element.classList.remove(...look.classes);
  for (const [property] of look.style) element.style.removeProperty(property);
  for (const name in look.attributes) element.removeAttribute(name);
}

/** Returns the looks of the editor that a blot belongs to, or nothing if that keeps no markup. */
export function looksOf(scroll: Parchment.Root): Looks | undefined {
  return (scroll.query(INLINE_MARKUP) as { looks?: Looks } | null)?.looks;
}
