const cacheableAttributes = ['class', 'style', 'lang', 'dir', 'align'];

/** A text that is the same for elements with the same tag and attributes, if those only say how it looks. */
export function elementCacheKey(element: Element): string | undefined {
  let key = element.localName;
  if (!element.hasAttributes()) return key;
  for (const name of element.getAttributeNames()) {
    if (!cacheableAttributes.includes(name)) return undefined;
    // The parser leaves no NUL in a value.
    key += `\0${name}=${element.getAttribute(name)}`;
  }
  return key;
}
