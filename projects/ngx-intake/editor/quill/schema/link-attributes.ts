import { readAttributes, schemeOf, type LinkAttributes } from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { refusedLinkUrl } from '../internals';

/**
 * The attributes that an editor's link blot gives the element for a value, or nothing if the link is
 * refused. The blot may be the app's own, and even that cannot make a link that runs a script.
 */
export function linkAttributes(scroll: Parchment.Root, value: unknown): LinkAttributes | undefined {
  try {
    const Link = scroll.query('link') as Parchment.BlotConstructor;
    const attributes = readAttributes(Link.create(value) as Element);
    const { href } = attributes;
    const isRefused =
      !href || href === refusedLinkUrl(Link) || /^(javascript|vbscript|data)$/.test(schemeOf(href));
    return isRefused ? undefined : (attributes as LinkAttributes);
  } catch {
    return undefined;
  }
}
