/** Declarations by property, in lower case. */
export type Style = ReadonlyMap<string, string>;

/** An element's `style` attribute. The CSSOM would drop Office's `mso-` properties. */
export function styleOf(element: Element): Style {
  const style = new Map<string, string>();
  for (const declaration of element.getAttribute('style')?.split(';') ?? []) {
    const colon = declaration.indexOf(':');
    const value = declaration.slice(colon + 1).replace(/!important/i, '');
    if (colon > 0)
      style.set(declaration.slice(0, colon).trim().toLowerCase(), value.trim().toLowerCase());
  }
  return style;
}

/** How an element treats white space, if it says: `lines` keeps only the line breaks. */
export function whiteSpaceOf(style: Style): 'collapse' | 'lines' | 'keep' | undefined {
  const value = style.get('white-space-collapse') ?? style.get('white-space');
  if (!value || value === 'inherit') return undefined;
  if (/pre-line|preserve-breaks/.test(value)) return 'lines';
  return /pre|break-spaces/.test(value) ? 'keep' : 'collapse';
}
