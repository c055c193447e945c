import { MARK } from './marks';

const cacheableAttributes = ['class', 'style', 'lang', 'dir', 'align', MARK];

/**
 * Returns a key that is equal for elements with the same tag and attributes. Returns `undefined` if
 * the element has any attribute other than the presentational ones above.
 */
export function elementCacheKey(element: Element): string | undefined {
  let key = element.localName;
  if (!element.hasAttributes()) return key;
  for (const name of element.getAttributeNames()) {
    if (!cacheableAttributes.includes(name)) return undefined;
    // NUL is a safe separator, because the HTML parser never leaves one in an attribute value.
    key += `\0${name}=${element.getAttribute(name)}`;
  }
  return key;
}
