import { isCurrency } from './currency';
import { toCanonical, type Digits } from './digits';
import { normalizePunctuation, toPlain, type Convention, type NumberLocale } from './number-locale';

/** A number found in text. */
export interface FoundNumber extends Digits {
  /** It is well formed only with another locale's separators. */
  readonly foreign: boolean;
  /** What was read as its decimal separator would mark thousands elsewhere, as in `1.000`. */
  readonly mayBeGroup: boolean;
  /** The currency that stands beside it, as written. */
  readonly currency: string;
}

/** A number, or the reason why the text is not one. */
export type NumberReading = FoundNumber | 'syntax' | 'ambiguous' | 'currency';

const everyConvention: Convention[] = [
  { decimal: '.', groups: [',', ' ', "'", '٬'] },
  { decimal: ',', groups: ['.', ' ', "'", '٬'] },
];

/** Reads text that holds one number, with at most one sign and one currency around it. */
export function readNumber(text: string, locale: NumberLocale): NumberReading {
  // A point straight after a letter ends an abbreviation: `Rs.500` is not half a rupee.
  const parts = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?[.,]?)(\D*)$/u.exec(
    toPlain(text, locale).trim(),
  );
  if (!parts) return 'syntax';
  const [, prefix, body, suffix] = parts;
  const { negative, before, after } = takeSign(prefix, suffix);
  const isMoney = !!(before || after);
  const own = readings(body, isMoney ? [locale.money, locale.plain] : [locale.plain], negative);
  const found = own.length ? [own[0]] : readings(body, everyConvention, negative);
  if (!found.length || (isMoney && !isCurrency(before, after, locale))) return 'syntax';
  const mayBeGroup =
    !!found[0].fraction && /^[1-9]\d?\d?[.,]\d{3}$/.test(body) && !text.includes('٫');
  // A currency on the side where this locale never puts it shows that the text is from another
  // locale.
  const hasForeignCurrencySide = isMoney && !locale.currencyFirst.includes(!!before);
  if (new Set(found.map(toCanonical)).size > 1 || (mayBeGroup && hasForeignCurrencySide))
    return 'ambiguous';
  return { ...found[0], foreign: !own.length, mayBeGroup, currency: before + after };
}

/** Reads a number from no known locale. It must mean the same in all that can read it. */
export function readNumberOfAnyLocale(text: string): string | undefined {
  const [, sign, body] = /^([-+]?)([\d.,' ]*\d\.?)$/.exec(normalizePunctuation(text).trim()) ?? [];
  const found = new Set(body ? readings(body, everyConvention, sign === '-').map(toCanonical) : []);
  return found.size === 1 ? [...found][0] : undefined;
}

/** Removes a leading sign or a pair of accounting parentheses from the text around the digits. */
function takeSign(
  prefix: string,
  suffix: string,
): { negative: boolean; before: string; after: string } {
  const bracketed = prefix.includes('(') && suffix.includes(')');
  // Only spaces are dropped: a tab or a line break would mean that there are two cells.
  const tidy = (side: string): string => side.replace(/^ +|(?<! ) +$/g, '');
  return {
    negative: bracketed || prefix.includes('-'),
    before: tidy(tidy(prefix).replace(bracketed ? /^\(|\($/ : /^[-+]|[-+]$/, '')),
    after: tidy(bracketed ? tidy(suffix).replace(/^\)|\)$/, '') : suffix),
  };
}

function readings(body: string, conventions: Convention[], negative: boolean): Digits[] {
  return conventions.flatMap(({ decimal, groups }) => {
    const [whole, fraction = '', extra] = body.split(decimal);
    const wellFormed =
      extra === undefined &&
      !/\D/.test(fraction) &&
      (!/\D/.test(whole) || groups.some((group) => isGrouped(whole, group)));
    return wellFormed ? [{ negative, whole: whole.replace(/\D/g, ''), fraction }] : [];
  });
}

function isGrouped(whole: string, group: string): boolean {
  const shape = whole.replaceAll(group, '#');
  return (
    !whole.includes('#') &&
    (/^[1-9]\d?\d?(#\d{3})+$/.test(shape) ||
      (',٬'.includes(group) && /^[1-9]\d?(#\d\d)+#\d{3}$/.test(shape)))
  );
}
