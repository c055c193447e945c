/** A decimal number as its ASCII digits, leading and trailing zeros included. */
export interface Digits {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/** A number's canonical form, such as `-1234.5`: no padding zeros, and no minus before zero. */
export function toCanonical({ negative, whole, fraction }: Digits): string {
  const text = joinDigits({
    negative: false,
    whole: whole.replace(/^0+/, '') || '0',
    fraction: trimTrailingZeros(fraction),
  });
  return negative && text !== '0' ? `-${text}` : text;
}

/** Joins the digits, zeros included, with a minus and a decimal point where needed. */
export function joinDigits({ negative, whole, fraction }: Digits): string {
  return (negative ? '-' : '') + whole + (fraction && `.${fraction}`);
}

/** A fraction without its trailing zeros. */
export function trimTrailingZeros(fraction: string): string {
  // The look-behind keeps a long run of zeros from being scanned once for each of them.
  return fraction.replace(/(?<!0)0+$/, '');
}

/** The digits of a finite number, a bigint or a decimal string, with any exponent written out. */
export function digitsOf(value: unknown): Digits | undefined {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d{1,3}))?$/i.exec(String(value));
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = 0] = match;
  return shiftPoint({ negative: !!sign, whole, fraction }, +exponent);
}

/**
 * Moves the decimal point to the right. Multiplying by a power of ten would cause rounding errors.
 */
export function shiftPoint(digits: Digits, places: number): Digits {
  if (!places) return digits;
  const { negative, whole, fraction } = digits;
  const point = whole.length + places;
  const all = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const cut = Math.max(point, 1);
  return { negative, whole: all.slice(0, cut).replace(/^0+(?=\d)/, ''), fraction: all.slice(cut) };
}

/**
 * A model value's digits for a field with `places` decimal places. It drops the zeros that a
 * database pads with, and floating-point noise as in 0.1 + 0.2. Any other extra places stay, so
 * that the field reports them and does not round.
 */
export function digitsForDisplay(value: unknown, places: number): Digits | undefined {
  const digits = digitsOf(value);
  if (!digits || digits.fraction.length <= places) return digits;
  if (typeof value !== 'number') return { ...digits, fraction: trimTrailingZeros(digits.fraction) };
  const rounded = +value.toFixed(Math.min(places, 100));
  const isLong = +value.toPrecision(11) !== value;
  const isNear =
    Math.abs(value - rounded) < 10 ** -(places + 4) || +value.toPrecision(15) === rounded;
  return isLong && isNear ? digitsOf(rounded) : digits;
}
