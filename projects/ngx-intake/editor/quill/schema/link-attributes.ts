import {
  getOrCreate,
  readAttributes,
  schemeOf,
  type LinkAttributes,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { BoundedCache } from './bounded-cache';

type LinkClass = Parchment.BlotConstructor & { SANITIZED_URL?: string };

interface CheckedLink {
  readonly attributes: LinkAttributes;
  /** The element that the check made, until the page takes it. */
  spare?: Element;
}

/**
 * What each editor's link blot makes of a value. Making an element has the browser parse the
 * address twice, so one serves for the check, the page and the value.
 */
const linksByScroll = new WeakMap<Parchment.Root, BoundedCache<unknown, CheckedLink | undefined>>();

/** Nothing if the link is refused. */
export function linkAttributes(scroll: Parchment.Root, value: unknown): LinkAttributes | undefined {
  return linksOf(scroll).get(value)?.attributes;
}

/** The element of a link that was just checked, once. */
export function takeLinkElement(scroll: Parchment.Root, value: unknown): Element | undefined {
  const link = linksOf(scroll).known(value);
  const element = link?.spare;
  if (link) link.spare = undefined;
  return element;
}

/** Forgets no link, however many there are, until what it returns is called. It is for work that pauses. */
export function holdLinks({ scroll }: Quill): () => void {
  return linksOf(scroll).hold();
}

function linksOf(scroll: Parchment.Root): BoundedCache<unknown, CheckedLink | undefined> {
  return getOrCreate(
    linksByScroll,
    scroll,
    () => new BoundedCache((value) => validateLink(scroll, value)),
  );
}

/** Quill's link, or the app's, has the say over its element. Neither may make one that runs a script. */
function validateLink(scroll: Parchment.Root, value: unknown): CheckedLink | undefined {
  try {
    const Link = scroll.query('link') as LinkClass;
    const element = Link.create(value) as Element;
    const attributes = readAttributes(element);
    const { href } = attributes;
    const isRefused =
      !href ||
      href === (Link.SANITIZED_URL ?? 'about:blank') ||
      /^(javascript|vbscript|data)$/.test(schemeOf(href));
    return isRefused ? undefined : { attributes: attributes as LinkAttributes, spare: element };
  } catch {
    return undefined;
  }
}
