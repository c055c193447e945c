import type { Formats } from './ops';

/** Attributes of a link's element by name, in their order. */
export type OwnLinkAttributes = Readonly<Record<string, string>>;

/** The attributes that a link keeps beside its address. */
export const linkAttributeNames: readonly string[] = ['target', 'rel', 'download', 'title'];

/** What Quill gives every link. */
export const newTab: OwnLinkAttributes = { rel: 'noopener noreferrer', target: '_blank' };

/** Stands for no attributes. An empty object would not do, because some databases drop those. */
const NONE = 'none';

/** Returns the attributes that the format `linkAttributes` stands for, on a link to `address`. */
export function decodeLinkAttributes(format: unknown, address: string): OwnLinkAttributes {
  // A link without the format is Quill's, except that a place in the same page opens no tab.
  if (!format) return address.startsWith('#') ? {} : newTab;
  const given = typeof format === 'object' ? Object.entries(format) : [];
  return Object.fromEntries(
    given.filter(([name, value]) => linkAttributeNames.includes(name) && typeof value === 'string'),
  );
}

/** Returns the format `linkAttributes` for a link with these attributes, or nothing if it needs none. */
export function encodeLinkAttributes(
  attributes: Formats,
  address: string,
): OwnLinkAttributes | typeof NONE | undefined {
  const own = decodeLinkAttributes(attributes, address);
  const implied = decodeLinkAttributes(undefined, address);
  if (linkAttributeNames.every((name) => own[name] === implied[name])) return undefined;
  return Object.keys(own).length ? own : NONE;
}

/** Returns the formats of a link with these attributes. */
export function linkFormats(address: string, attributes: OwnLinkAttributes): Formats {
  const linkAttributes = encodeLinkAttributes(attributes, address);
  return linkAttributes ? { link: address, linkAttributes } : { link: address };
}

/** Returns the attributes of a link that opens in `target`. */
export function attributesForTarget(target: string | null | undefined): OwnLinkAttributes {
  if (!target) return {};
  return target === '_blank' ? newTab : { target };
}

/** Returns `_blank` for a web address on another host than that of `page`. Without a page, every host is another. */
export function defaultLinkTarget(address: string, page?: string): '_blank' | null {
  const here = page && /^https?:/.test(page) ? page : 'https://page.invalid';
  try {
    const { protocol, host } = new URL(address, here);
    return /^https?:$/.test(protocol) && host !== new URL(here).host ? '_blank' : null;
  } catch {
    return null;
  }
}
