import type { FilterContext, NumberSymbols } from './input-filter';

/** The separators of one way to write numbers, as `toPlain` normalises them. */
export interface Convention {
  readonly decimal: string;
  readonly groups: readonly string[];
}

/** How a locale writes numbers. */
export interface NumberLocale {
  readonly id: string;
  /** Zero to nine. */
  readonly digits: readonly string[];
  /** The decimal separator as it is printed. */
  readonly decimal: string;
  readonly plain: Convention;
  /** A few locales write money differently: `de-AT` groups it with points, all else with spaces. */
  readonly money: Convention;
  /** The sides of a number on which the locale prints a currency: `true` is before it. */
  readonly currencyFirst: readonly boolean[];
  /** The app's registered data, for a locale that `Intl` lacks. `id` is then `en`. */
  readonly symbols?: NumberSymbols;
}

/** The data from `Intl` by locale, shared by all fields. `null` marks a locale that it lacks. */
const intlLocales = new Map<string, NumberLocale | null>();

/**
 * The number data for a context's locale. It comes from `Intl`, or else the app, or else is
 * English.
 */
export function numberLocale({
  locale,
  numberSymbols,
}: Pick<FilterContext, 'locale' | 'numberSymbols'>): NumberLocale {
  const id = toLanguageTag(locale);
  if (!intlLocales.has(id)) intlLocales.set(id, intlSupports(id) ? fromIntl(id) : null);
  const found = intlLocales.get(id);
  if (found) return found;
  const english = numberLocale({ locale: 'en' });
  const symbols = numberSymbols?.(id);
  if (!symbols) return english;
  const plain = conventionOf(symbols.decimal, symbols.group);
  const { decimal, currencyFirst } = symbols;
  return { ...english, decimal, plain, money: plain, currencyFirst: [currencyFirst], symbols };
}

/** Angular accepts `en_US`, and servers hand over `en_US.UTF-8`. Intl takes neither. */
export function toLanguageTag(locale: string): string {
  return locale.replace(/[.@].*/, '').replaceAll('_', '-');
}

/**
 * Whether `Intl` has data for a locale. Chromium reports some as supported although it has none,
 * which shows in month names such as `M01`.
 */
export function intlSupports(id: string): boolean {
  try {
    return (
      Intl.NumberFormat.supportedLocalesOf(id).length > 0 &&
      !/^M\d/.test(new Date(2e9).toLocaleString(id, { month: 'long' }))
    );
  } catch {
    return false;
  }
}

function fromIntl(id: string): NumberLocale {
  const plain = new Intl.NumberFormat(id);
  const money = (['standard', 'accounting'] as const).map(
    (currencySign) =>
      new Intl.NumberFormat(id, { style: 'currency', currency: 'EUR', currencySign }),
  );
  return {
    id,
    digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
    decimal: symbolOf(plain, 'decimal'),
    plain: conventionIn(plain),
    money: conventionIn(money[0]),
    currencyFirst: money.map((format) =>
      /currency.*integer/.test(
        format
          .formatToParts(1)
          .map(({ type }) => type)
          .join(),
      ),
    ),
  };
}

function conventionIn(format: Intl.NumberFormat): Convention {
  return conventionOf(symbolOf(format, 'decimal'), symbolOf(format, 'group'));
}

function conventionOf(decimal: string, group: string): Convention {
  return {
    decimal: decimal === ',' || group === '.' ? ',' : '.',
    // Where the Arabic separators are printed, the point and the comma stand in for them.
    groups: group === '٬' ? [group, ','] : [normalizePunctuation(group)],
  };
}

/**
 * The locale with the separators of `format`, since a currency or numbering system can change them.
 */
export function withSeparatorsOf(format: Intl.NumberFormat, locale: NumberLocale): NumberLocale {
  return { ...locale, decimal: symbolOf(format, 'decimal'), plain: conventionIn(format) };
}

function symbolOf(format: Intl.NumberFormat, type: string): string {
  return format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? ' ';
}

/**
 * Maps digits, signs, spaces and separators to ASCII. NFKC would not do, because it turns `5²` into
 * 52.
 */
export function toPlain(text: string, locale: NumberLocale): string {
  return normalizePunctuation(text).replace(/[^ -~]/gu, (character) => {
    // The Arabic decimal separator is one in every locale, so it must never become a group mark.
    if (character === '٫') return locale.plain.decimal;
    const digit = isDigit(character) ? digitValue(character) : locale.digits.indexOf(character);
    return digit < 0 ? character : `${digit}`;
  });
}

/** Like `toPlain`, for text that is not a number and so has no locale. */
export function withPlainDigits(text: string): string {
  // ASCII takes a fast path, because a mask calls this for every character on every keystroke.
  if (/^[ -~]*$/.test(text)) return text;
  return normalizePunctuation(text).replace(/(?![0-9])\p{Nd}/gu, (digit) => `${digitValue(digit)}`);
}

/** Writes ASCII digits and the decimal separator, a point or a comma, as the locale does. */
export function toLocal(text: string, locale: NumberLocale): string {
  return text.replace(/[\d.,]/g, (character) => locale.digits[+character] ?? locale.decimal);
}

/**
 * Maps signs, spaces and separators to ASCII, and removes invisible marks. The right-to-left
 * override U+202E stays, because it makes digits appear in another order than they are parsed in.
 */
export function normalizePunctuation(text: string): string {
  return text
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202d\u2060\u2066-\u2069\ufeff]/g, '')
    .replace(/[\uff08\uff09\uff0b-\uff0e]/g, (wide) =>
      String.fromCharCode(wide.charCodeAt(0) - 0xfee0),
    )
    .replace(/[\u02d7\u2010-\u2014\u2212\u2796\u30fc\ufe58\ufe63]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u02bc\u2019]/g, "'")
    .replaceAll('\u060c', ',')
    .replaceAll('\u3002', '.');
}

function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character);
}

// Unicode encodes each script's digits as a run from zero to nine. Some runs are adjacent, hence `%
// 10`.
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (isDigit(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}
