/** Declarations by property, in lower case. */
export type Style = ReadonlyMap<string, string>;

const noStyle: Style = /* @__PURE__ */ new Map();

/** An element's classes. Its `classList` would be made for this, and kept. */
export function classesOf(element: Element): string[] {
  return element.getAttribute('class')?.match(/\S+/g) ?? [];
}

/** An element's `style` attribute. The CSSOM would drop Office's `mso-` properties. */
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

/** How an element treats white space, if it says: `lines` keeps only the line breaks. */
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

/** A length in pixels, or `NaN`. A bare number is one, as in HTML's attributes. */
export function pixelsOf(length: string): number {
  const [, number, unit] = /^(-?[\d.]+)([a-z]{0,3})$/.exec(length.trim()) ?? [];
  return Number(number) * pixelsPer[unit];
}

/** A length that is more than nothing, in pixels or percent. */
export function cssLengthOf(length: string | null | undefined): string | undefined {
  if (!length) return undefined;
  const isPercent = length.endsWith('%');
  const number = Math.round((isPercent ? parseFloat(length) : pixelsOf(length)) * 100) / 100;
  return number > 0 ? number + (isPercent ? '%' : 'px') : undefined;
}
