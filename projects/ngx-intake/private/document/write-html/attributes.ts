/** Attributes as HTML, leaving out those with no value. */
export function serializeAttributes(values: Readonly<Record<string, unknown>>): string {
  let html = '';
  for (const [name, value] of Object.entries(values))
    if (value !== undefined && value !== '') html += ` ${name}="${escapeAttribute(String(value))}"`;
  return html;
}

/** The value of a `style` attribute, leaving out the properties with no value. */
export function serializeStyle(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value ? `${name}: ${value};` : []))
    .join(' ');
}

/** Lists of attributes as one. Where two have a class or a style, both count. */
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

/** An element's attributes by name, in their order. */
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
  // Four plain searches get through an embedded image many times faster than one pattern.
  const isClean = !Object.keys(entities).some((character) => value.includes(character));
  return isClean ? value : value.replace(/[&<>"]/g, (character) => entities[character]);
}
