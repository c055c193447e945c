import {
  attributesForTarget,
  decodeLinkAttributes,
  defaultLinkTarget,
  encodeLinkAttributes,
  linkAttributeNames,
  linkFormats,
  newTab,
  readAttributes,
  type Formats,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import type { LinkTarget } from '../../value/format-options';
import { BoundedCache } from '../schema/bounded-cache';
import type { LinkClass } from '../schema/link-attributes';

/** Parchment compares formats by identity, so equal attributes must be one object for their links to merge. */
const shared = /* @__PURE__ */ new BoundedCache((format: object) => Object.freeze(format));

/**
 * Extends Quill's link blot, or the app's, with the format `linkAttributes`. That format has no blot
 * or attributor of its own, so it cannot be anywhere but on a link, and it goes when the link does.
 */
export function linkClassOf(base: Parchment.RegistryDefinition, target?: LinkTarget): LinkClass {
  const Link = base as LinkClass;
  if (decidesAttributes(Link)) return Link;
  return class extends Link {
    static override newLink(address: string): Formats {
      const chosen = typeof target === 'function' ? target(address) : target;
      // A target for all links is not meant for a place in the same page.
      const isDefault = chosen === undefined || (chosen === target && address.startsWith('#'));
      const opensIn = isDefault ? defaultLinkTarget(address, location.href) : chosen;
      return linkFormats(address, attributesForTarget(opensIn));
    }

    static override create(value?: unknown): HTMLElement {
      const element = super.create(value);
      if (addressOf(element).startsWith('#')) setAttributes(element, undefined);
      return element;
    }

    override formats(): Record<string, unknown> {
      const formats = super.formats();
      const own = attributesOf(this.domNode);
      if (own && formats['link'])
        formats['linkAttributes'] = typeof own === 'object' ? shared.get(own) : own;
      return formats;
    }

    override format(name: string, value: unknown): void {
      if (name === 'linkAttributes') return setAttributes(this.domNode, value);
      const own = attributesOf(this.domNode);
      super.format(name, value);
      // What a link without the format has depends on its address.
      if (name === 'link' && value && !own) setAttributes(this.domNode, undefined);
    }

    override formatAt(index: number, length: number, name: string, value: unknown): void {
      if (name !== 'linkAttributes') super.formatAt(index, length, name, value);
      else (this.isolate(index, length) as Parchment.InlineBlot).format(name, value);
    }
  };
}

/** Whether an app's blot gives links other attributes than Quill's does, or has more than an address for a value. */
function decidesAttributes(Link: LinkClass): boolean {
  try {
    return ['https://example.org/', '/', `${location.origin}/`].some((address) => {
      const element = Link.create(address);
      return (
        typeof Link.formats(element, undefined as never) !== 'string' ||
        linkAttributeNames.some((name) => element.getAttribute(name) !== (newTab[name] ?? null))
      );
    });
  } catch {
    return true;
  }
}

function addressOf(element: Element): string {
  return element.getAttribute('href') ?? '';
}

function attributesOf(element: Element): ReturnType<typeof encodeLinkAttributes> {
  return encodeLinkAttributes(readAttributes(element), addressOf(element));
}

function setAttributes(element: Element, format: unknown): void {
  for (const name of linkAttributeNames) element.removeAttribute(name);
  for (const [name, value] of Object.entries(decodeLinkAttributes(format, addressOf(element))))
    element.setAttribute(name, value);
}
