/** Serializes attributes as HTML, leaving out those with no value. */
export function serializeAttributes(values: Readonly<Record<string, unknown>>): string {
  let html = '';
  for (const [name, value] of Object.entries(values))
    if (value !== undefined && value !== '') html += ` ${name}="${escapeAttribute(String(value))}"`;
  return html;
}

/** Returns the value of a `style` attribute, leaving out properties with no value. */
export function serializeStyle(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value ? `${name}: ${value};` : []))
    .join(' ');
}

/**
 * Merges serialized attribute lists. The values of a repeated attribute, such as `class` or
 * `style`, are joined.
 */
export function joinAttributes(...lists: string[]): string {
  if (lists.filter(Boolean).length < 2) return lists.join('');
  const values = new Map<string, string>();
  for (const [, name, value] of lists.join('').matchAll(/ ([^=]+)="([^"]*)"/g)) {
    const before = values.get(name);
    const separator = name === 'style' && !before?.endsWith(';') ? '; ' : ' ';
    values.set(name, before ? before + separator + value : value);
  }
  return [...values].map(([name, value]) => ` ${name}="${value}"`).join('');
}

/** Returns an element's attributes by name, in source order. */
export function readAttributes(element: Element): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const name of element.getAttributeNames()) attributes[name] = element.getAttribute(name)!;
  return attributes;
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => entities[character]);
}

export function escapeAttribute(value: string): string {
  // On a long `data:` URL, four `includes` calls are many times faster than one regular expression.
  const isClean = !Object.keys(entities).some((character) => value.includes(character));
  return isClean ? value : value.replace(/[&<>"]/g, (character) => entities[character]);
}
