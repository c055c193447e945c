import type Quill from 'quill';
import type { Parchment } from 'quill';
import { valueOfFont, type FormatOptions } from '../../value/format-options';

declare const ngDevMode: unknown;

/** The CSS property of each format that an app can list values for. */
export const fontProperties = { size: 'font-size', font: 'font-family' } as const;

export type FontFormat = keyof typeof fontProperties;

export function fontOptionsOf(
  format: FontFormat,
  options: FormatOptions,
): FormatOptions['fontSizes'] {
  return format === 'size' ? options.fontSizes : options.fontFamilies;
}

/**
 * Extends Quill's attributor for sizes or fonts, or the app's, with the values that the app lists.
 * Those are written as a style, so a value needs no style sheet to show them.
 */
export function fontAttributorOf(
  QuillClass: typeof Quill,
  base: Parchment.Attributor,
  options: FormatOptions,
): Parchment.Attributor | undefined {
  const format = base.attrName as FontFormat;
  const property = fontProperties[format];
  const listed = fontOptionsOf(format, options)?.map(valueOfFont);
  if (!listed) return undefined;
  const usable = listed.filter(
    (value) => base.whitelist?.includes(value) || CSS.supports(property, value),
  );
  if (usable.length < listed.length && (typeof ngDevMode === 'undefined' || ngDevMode))
    console.warn(
      `intake-editor: not a ${property}: ${listed.filter((value) => !usable.includes(value)).join('; ')}.`,
    );
  const own = new Map(
    usable
      .filter((value) => !base.whitelist?.includes(value))
      .map((value) => [keyOf(value), value]),
  );

  const { StyleAttributor } = QuillClass.import('parchment');
  return new (class extends StyleAttributor {
    override canAdd(element: HTMLElement, value: unknown): boolean {
      return own.has(keyOf(value)) || base.canAdd(element, value);
    }

    override add(element: HTMLElement, value: unknown): boolean {
      if (!this.canAdd(element, value)) return false;
      this.remove(element);
      const css = own.get(keyOf(value));
      return css ? super.add(element, css) : base.add(element, value);
    }

    override remove(element: HTMLElement): void {
      base.remove(element);
      super.remove(element);
    }

    override value(element: HTMLElement): unknown {
      return own.get(keyOf(element.style.getPropertyValue(property))) ?? base.value(element);
    }
  })(format, property, { scope: base.scope });
}

/** A browser respells a value's quotation marks, spaces and zeros. */
function keyOf(value: unknown): string {
  return String(value)
    .toLowerCase()
    .replace(/["'\s]/g, '')
    .replace(/^[\d.]+/, (number) => `${Number(number)}`);
}
