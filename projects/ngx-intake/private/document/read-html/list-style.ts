import { typesByStyle } from '../model/list-markers';
import type { Style } from './parse-style';

/** The marker that CSS gives a list or an item. */
export interface ListStyle {
  readonly marker: 'number' | 'bullet' | 'none';
  /** For a number, the `type` of the `ol` that shows it most nearly. */
  readonly type?: string;
}

/** The counter styles of CSS that count, other than those of `typesByStyle`. */
const otherNumbers =
  /^(decimal-|lower-|upper-|cjk-|(hira|kata)[gk]ana|japanese-|korean-|(simp|trad)-chinese|ethiopic|(arabic-indic|armenian|bengali|cambodian|devanagari|georgian|gujarati|gurmukhi|hebrew|kannada|khmer|lao|malayalam|mongolian|myanmar|oriya|persian|tamil|telugu|thai|tibetan)$)/;

/**
 * Returns the marker that `list-style-type` or `list-style` sets. Returns `undefined` if the style
 * does not tell, as with a page's own counter style.
 */
export function listStyleOf(style: Style): ListStyle | undefined {
  if (!style.has('list-style-type') && !style.has('list-style')) return undefined;
  const [, value] = [...style].findLast(([name]) => /^list-style(-type)?$/.test(name))!;
  if (/url\(|gradient\(/.test(value)) return { marker: 'bullet' };
  const text = /(["'])(.*)\1/.exec(value)?.[2].trim();
  if (text === '') return { marker: 'none' };
  if (text) return /[\p{L}\p{N}]/u.test(text) ? undefined : { marker: 'bullet' };
  // In the shorthand, `none` beside a type stands for the image.
  const words = value.split(/\s+/);
  const name = words.find((word) => !/^(inside|outside|none)$/.test(word));
  if (name === undefined) return { marker: words.includes('none') ? 'none' : 'bullet' };
  if (Object.hasOwn(typesByStyle, name)) return { marker: 'number', type: typesByStyle[name] };
  if (otherNumbers.test(name)) return { marker: 'number', type: '1' };
  return /^(disc|circle|square|disclosure-\w+)$/.test(name) ? { marker: 'bullet' } : undefined;
}

/**
 * Whether a page draws the numbers itself with a CSS counter, which is a common reason to turn the
 * browser's markers off. Slack's lists say so only in an attribute.
 */
export function drawsOwnNumbers(element: Element, style: Style): boolean {
  return (
    element.getAttribute('data-stringify-type') === 'ordered-list' ||
    ['counter-reset', 'counter-increment'].some(
      (name) => !/^(none|initial|unset|)$/.test(style.get(name) ?? ''),
    )
  );
}
