import type Quill from 'quill';
import type { Parchment } from 'quill';
import { attributesIn } from '../document/attributes';
import { schemeOf } from '../document/fit';
import { kept } from '../document/kept';
import type { LinkAttributes } from '../document/schema';
import { Memo } from './memo';

type LinkClass = Parchment.BlotConstructor & { SANITIZED_URL?: string };

interface CheckedLink {
  readonly attributes: LinkAttributes;
  /** The element that the check made, until the page takes it. */
  spare?: Element;
}

const linksByScroll = new WeakMap<Parchment.Root, CheckedLinks>();

export function linksOf(scroll: Parchment.Root): CheckedLinks {
  return kept(linksByScroll, scroll, () => new CheckedLinks(scroll));
}

/** Forgets no link, however many there are, until what it returns is called. It is for work that pauses. */
export function holdLinks({ scroll }: Quill): () => void {
  return linksOf(scroll).hold();
}

/**
 * What one editor's link blot makes of each value. Making an element has the browser parse the
 * address twice, so one serves for the check, the page and the value.
 */
export class CheckedLinks {
  private readonly links = new Memo((value: unknown) => this.check(value));

  constructor(private readonly scroll: Parchment.Root) {}

  /** Nothing if the link is refused. */
  attributesFor(value: unknown): LinkAttributes | undefined {
    return this.links.get(value)?.attributes;
  }

  /** The element of a link that was just checked, once. */
  takeElement(value: unknown): Element | undefined {
    const link = this.links.known(value);
    const element = link?.spare;
    if (link) link.spare = undefined;
    return element;
  }

  hold(): () => void {
    return this.links.hold();
  }

  /** Quill's link, or the app's, has the say over its element. Neither may make one that runs a script. */
  private check(value: unknown): CheckedLink | undefined {
    try {
      const Link = this.scroll.query('link') as LinkClass;
      const element = Link.create(value) as Element;
      const attributes = attributesIn(element);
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
}
