/** The values of a `style` attribute by property name, both in lower case. */
export type Style = ReadonlyMap<string, string>;

const noStyle: Style = /* @__PURE__ */ new Map();

/**
 * Returns an element's classes. It avoids `classList`, which makes the browser create and retain an
 * object for each element.
 */
export function classesOf(element: Element): string[] {
  return element.getAttribute('class')?.match(/\S+/g) ?? [];
}

/** Parses an element's `style` attribute. `element.style` would drop Office's `mso-` properties. */
export function styleOf(element: Element): Style {
  const text = element.getAttribute('style');
  if (!text) return noStyle;
  const style = new Map<string, string>();
  for (const declaration of text.split(';')) {
    const colon = declaration.indexOf(':');
    const value = declaration.slice(colon + 1).replace(/!important/i, '');
    if (colon > 0)
      style.set(declaration.slice(0, colon).trim().toLowerCase(), value.trim().toLowerCase());
  }
  return style;
}

/** Returns how a style treats white space, if it specifies that. `lines` keeps only line breaks. */
export function whiteSpaceOf(style: Style): 'collapse' | 'lines' | 'keep' | undefined {
  const value = style.get('white-space-collapse') ?? style.get('white-space');
  if (!value || value === 'inherit') return undefined;
  if (/pre-line|preserve-breaks/.test(value)) return 'lines';
  return /pre|break-spaces/.test(value) ? 'keep' : 'collapse';
}

const pixelsPer: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
};

/**
 * Converts a length to pixels, or returns `NaN`. A bare number means pixels, as in HTML attributes.
 */
export function pixelsOf(length: string): number {
  const [, number, unit] = /^(-?[\d.]+)([a-z]{0,3})$/.exec(length.trim()) ?? [];
  return Number(number) * pixelsPer[unit];
}

/** Converts a length to `px` or `%`. Returns `undefined` unless it is positive. */
export function cssLengthOf(length: string | null | undefined): string | undefined {
  if (!length) return undefined;
  const isPercent = length.endsWith('%');
  const number = Math.round((isPercent ? parseFloat(length) : pixelsOf(length)) * 100) / 100;
  return number > 0 ? number + (isPercent ? '%' : 'px') : undefined;
}
