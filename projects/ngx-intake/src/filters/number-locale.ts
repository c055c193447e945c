/** The separators of one way to write numbers, in their plain forms. */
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
}

const locales = new Map<string, NumberLocale>();

/** The data of a locale, asked of `Intl` once for all fields. */
export function numberLocale(id: string): NumberLocale {
  let locale = locales.get(id);
  if (!locale) {
    // Angular accepts `en_US`; Intl does not.
    const tag = id.replaceAll('_', '-');
    const plain = new Intl.NumberFormat(tag);
    locale = {
      id: tag,
      digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
      decimal: printed(plain, 'decimal'),
      plain: conventionOf(plain),
      money: conventionOf(new Intl.NumberFormat(tag, { style: 'currency', currency: 'USD' })),
    };
    locales.set(id, locale);
  }
  return locale;
}

function conventionOf(format: Intl.NumberFormat): Convention {
  const group = plainMarks(printed(format, 'group'));
  return {
    decimal: printed(format, 'decimal') === ',' ? ',' : '.',
    // Where the Arabic separators are printed, the point and the comma stand in for them.
    groups: group === '٬' ? [group, ','] : [group],
  };
}

function printed(format: Intl.NumberFormat, type: string): string {
  return format.formatToParts(1234567.5).find((part) => part.type === type)?.value ?? ' ';
}

/** Maps digits, signs, spaces and separators to ASCII. Not NFKC, which would make 52 of `5²`. */
export function toPlain(text: string, locale: NumberLocale): string {
  return plainMarks(text).replace(/[^ -~]/gu, (character) => {
    // The Arabic decimal separator is one in every locale, so it must never become a group mark.
    if (character === '٫') return locale.plain.decimal;
    const digit = isDigit(character) ? digitValue(character) : locale.digits.indexOf(character);
    return digit < 0 ? character : `${digit}`;
  });
}

/** Writes ASCII digits and the decimal separator, a point or a comma, as the locale does. */
export function toLocal(text: string, locale: NumberLocale): string {
  return text.replace(/[\d.,]/g, (character) => locale.digits[+character] ?? locale.decimal);
}

/** `toPlain` for all but digits. U+202E stays, since it shows the digits in another order. */
export function plainMarks(text: string): string {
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

// Unicode keeps each script's digits in a run from zero to nine; some runs touch.
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (isDigit(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}
