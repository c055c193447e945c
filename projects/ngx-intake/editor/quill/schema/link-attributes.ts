import {
  readAttributes,
  schemeOf,
  type Formats,
  type LinkAttributes,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { refusedLinkUrl } from '../internals';

/** A link blot. It has `newLink` if it keeps each link's own attributes, in the format `linkAttributes`. */
export type LinkClass = typeof Parchment.InlineBlot & { newLink?(address: string): Formats };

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
