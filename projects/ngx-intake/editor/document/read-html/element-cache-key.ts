const lookAttributes = ['class', 'style', 'lang', 'dir', 'align'];

/** A text that is the same for elements with the same tag and attributes, if those only say how it looks. */
export function lookOf(element: Element): string | undefined {
  let look = element.localName;
  if (!element.hasAttributes()) return look;
  for (const name of element.getAttributeNames()) {
    if (!lookAttributes.includes(name)) return undefined;
    // The parser leaves no NUL in a value.
    look += `\0${name}=${element.getAttribute(name)}`;
  }
  return look;
}
