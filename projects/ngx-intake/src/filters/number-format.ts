import { shiftPoint, toCanonical } from './digits';
import type { NumberSymbols } from './input-filter';
import {
  normalizePunctuation,
  toPlain,
  withSeparatorsOf,
  type NumberLocale,
} from './number-locale';
import type { NumberFormat } from './plain-number';
import { readNumber, type FoundNumber, type NumberReading } from './read-number';

const firstNumber = /\d(?:[\d.,' ٬]*\d)?/;

/** Formats numbers with `Intl.NumberFormat` options, and parses text in that format. */
export function numberFormat(options: Intl.NumberFormatOptions): NumberFormat {
  const scale = options.style === 'percent' ? 2 : 0;
  // Intl's default places would show 1.005 as 1.01: a number that the model does not hold.
  const isRounded = options.notation && options.notation !== 'standard';
  const allPlaces = isRounded ? {} : { maximumFractionDigits: 100 };
  const formats = new Map<string, Intl.NumberFormat>();

  function show(value: string, { id, symbols }: NumberLocale): string {
    if (!formats.has(id)) formats.set(id, new Intl.NumberFormat(id, { ...allPlaces, ...options }));
    // Intl takes a decimal string exactly, which its types do not say.
    const parts = formats.get(id)!.formatToParts(value as unknown as number);
    return (symbols ? withLocaleSymbols(parts, symbols) : parts).map((part) => part.value).join('');
  }

  /**
   * `Intl` cannot parse, so this formats each candidate number and looks for one that has the same
   * text around its digits.
   */
  function readFormatted(text: string, locale: NumberLocale): NumberReading | undefined {
    const own = locale.symbols
      ? locale
      : withSeparatorsOf(separatorSampleFormat(options, locale.id), locale);
    const given = split(text, own);
    if (given.digits === 'ambiguous') return undefined;
    for (const digits of candidates(given, options.notation)) {
      const shown = split(show(toCanonical(shiftPoint(digits, -scale)), locale), own);
      if (shown.words !== given.words) continue;
      const isSame = comparisonKey(shown.digits) === comparisonKey(given.digits);
      if (isSame || !isRounded)
        return { ...digits, mayBeGroup: digits.mayBeGroup && shown.number !== given.number };
    }
    return undefined;
  }

  function read(text: string, locale: NumberLocale): NumberReading {
    const found = readNumber(text, locale);
    // Another numbering system can have other separators than the locale's own.
    const hasOtherDigits =
      options.numberingSystem &&
      !/\d/.test(text) &&
      !locale.digits.some((digit) => text.includes(digit));
    if (typeof found !== 'string' && !found.currency && !found.foreign && !hasOtherDigits)
      return found;
    const shown = readFormatted(text, locale);
    if (shown) return shown;
    return typeof found === 'string' || acceptsCurrency(found.currency, options, locale)
      ? found
      : 'currency';
  }

  const currency = options.style === 'currency' ? options.currency?.toUpperCase() : undefined;
  return { scale, currency, show, read };
}

interface SplitText {
  readonly number: string;
  readonly digits: NumberReading;
  /** The text around the number, with `#` in the number's place. */
  readonly words: string;
}

function split(text: string, locale: NumberLocale): SplitText {
  // Urdu in Arabic digits has the Arabic comma for its decimals, and the Latin one for its groups.
  const plain = toPlain(locale.decimal === '،' ? text.replace('،', '٫') : text, locale).trim();
  const number = firstNumber.exec(plain)?.[0] ?? '';
  const words = plain.replace(firstNumber, '#').replaceAll(' ', '');
  return { number, digits: readNumber(number, locale), words };
}

function comparisonKey(digits: NumberReading): string {
  return typeof digits === 'string' ? digits : toCanonical(digits);
}

/** The numbers that a text could stand for. */
function candidates({ number, digits, words }: SplitText, notation = 'standard'): FoundNumber[] {
  // Some languages write one, two or a thousand of a unit as a word, with no digit.
  const implied = (number ? [] : ['0', '1', '2']).map((whole) => ({
    whole,
    fraction: '',
    negative: false,
    foreign: false,
    mayBeGroup: false,
    currency: '',
  }));
  const exponent = Number(/(\d{1,3})\D*$/.exec(words)?.[1] ?? 0);
  const powers =
    notation === 'compact'
      ? [...Array(22).keys()]
      : notation === 'standard'
        ? [0]
        : [exponent, -exponent];
  return (typeof digits === 'string' ? implied : [digits]).flatMap((found) =>
    powers.flatMap((power) =>
      [false, true].map((negative) => ({ ...found, ...shiftPoint(found, power), negative })),
    ),
  );
}

function separatorSampleFormat(options: Intl.NumberFormatOptions, id: string): Intl.NumberFormat {
  const { style, currency, currencyDisplay, unit, numberingSystem } = options;
  const kind = { style, currency, currencyDisplay, unit, numberingSystem };
  return new Intl.NumberFormat(id, { ...kind, minimumFractionDigits: 1 });
}

/**
 * A plain decimal field accepts any currency sign, a currency field only its own, and a percent or
 * unit field none.
 */
function acceptsCurrency(
  name: string,
  { style = 'decimal', currency }: Intl.NumberFormatOptions,
  locale: NumberLocale,
): boolean {
  if (!name || style === 'decimal') return true;
  if (style !== 'currency') return false;
  // `￥` is `¥`, and `kr.` is `kr`.
  const bare = (sign: string): string =>
    normalizePunctuation(sign).normalize('NFKC').replace(/[. ]/g, '');
  return [locale.id, 'en', 'en-001'].some((id) =>
    (['code', 'symbol', 'narrowSymbol'] as const).some((currencyDisplay) =>
      new Intl.NumberFormat(id, { style, currency, currencyDisplay })
        .formatToParts(1)
        .some(({ type, value }) => type === 'currency' && bare(value) === bare(name)),
    ),
  );
}

/**
 * Adapts parts that were formatted in English to a locale that `Intl` lacks, by using that locale's
 * separators and currency position.
 */
function withLocaleSymbols(
  parts: Intl.NumberFormatPart[],
  symbols: NumberSymbols,
): Intl.NumberFormatPart[] {
  const own = parts.map(({ type, value }) => ({
    type,
    value: type === 'decimal' || type === 'group' ? symbols[type] : value,
  }));
  const at = own.findIndex(({ type }) => type === 'currency');
  if (symbols.currencyFirst || at < 0 || at > own.findIndex(({ type }) => type === 'integer'))
    return own;
  const [currency] = own.splice(at, own[at + 1].type === 'literal' ? 2 : 1);
  return [...own, { type: 'literal', value: '\u00a0' }, currency];
}
