import { joinAttributes, serializeAttributes, serializeStyle } from './attributes';

/** The CSS values that Quill's style sheet gives its sizes and fonts. */
const cssByFormat: Record<string, Record<string, string>> = {
  size: { small: '0.75em', large: '1.5em', huge: '2.5em' },
  font: { serif: 'Georgia, Times New Roman, serif', monospace: 'Monaco, Courier New, monospace' },
};

const properties: Record<string, string> = {
  align: 'text-align',
  direction: 'direction',
  size: 'font-size',
  font: 'font-family',
  color: 'color',
  bg: 'background-color',
};

/** One step of indent, in em. */
export const INDENT_EM = 3;

/**
 * Converts Quill's classes in serialized attributes to inline styles, for HTML that is shown
 * without a style sheet.
 */
export function classesToStyles(attributes: string, tag: string, keepsClasses = false): string {
  const classes = / class="([^"]*)"/.exec(attributes);
  if (!classes) return attributes;
  const names = classes[1].split(' ');
  const styles = names.map((name) => styleOfClass(name, names, tag));
  const others = names.filter((_, index) => keepsClasses || !styles[index]).join(' ');
  return joinAttributes(
    attributes.replace(classes[0], () => (others ? ` class="${others}"` : '')),
    serializeAttributes({ style: serializeStyle(Object.assign({}, ...styles)) }),
  );
}

function styleOfClass(
  name: string,
  all: string[],
  tag: string,
): Record<string, string> | undefined {
  if (name === 'ql-video') return { display: 'block', 'max-width': '100%' };
  const [, format, value] = /^ql-([a-z]+)-([\w-]+)$/.exec(name) ?? [];
  if (format === 'indent') {
    // Margins have no effect on a cell, and some mail programs ignore padding on a paragraph.
    const property = /^t[dh]$/.test(tag) ? 'padding' : 'margin';
    return {
      [`${property}-${all.includes('ql-direction-rtl') ? 'right' : 'left'}`]: `${INDENT_EM * +value}em`,
    };
  }
  if (!Object.hasOwn(properties, format)) return undefined;
  const known = Object.entries(cssByFormat[format] ?? {}).find(([key]) => key === value)?.[1];
  // A custom size name stays a class, because only the app's style sheet knows its value.
  if (format === 'size' && !known && !/^\d/.test(value)) return undefined;
  const margins = { center: '0 auto', right: '0 0 0 auto' }[value];
  return {
    [properties[format]]: known ?? value,
    ...(tag === 'iframe' && margins && { margin: margins }),
  };
}

/** Returns Quill's name for a CSS size or font, such as `large` for `1.5em`. */
export function formatValueForCss(format: string, css: unknown): string | undefined {
  return Object.entries(cssByFormat[format] ?? {}).find(
    ([, value]) => value.toLowerCase() === css,
  )?.[0];
}
