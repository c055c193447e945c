/** A decimal number as its ASCII digits, leading and trailing zeros included. */
export interface Digits {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/** The one exact spelling of a number, such as `-1234.5`. */
export function canonical({ negative, whole, fraction }: Digits): string {
  const text = spell({
    negative: false,
    whole: whole.replace(/^0+/, '') || '0',
    fraction: significant(fraction),
  });
  return negative && text !== '0' ? `-${text}` : text;
}

/** The digits as they are, with a minus and a point where needed. */
export function spell({ negative, whole, fraction }: Digits): string {
  return (negative ? '-' : '') + whole + (fraction && `.${fraction}`);
}

/** A fraction without its trailing zeros. */
export function significant(fraction: string): string {
  // The look-behind keeps a long run of zeros from being scanned once for each of them.
  return fraction.replace(/(?<!0)0+$/, '');
}

/** The digits of a finite number, a bigint or a decimal string, with any exponent written out. */
export function digitsOf(value: unknown): Digits | undefined {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]\d{1,3}))?$/.exec(String(value));
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = 0] = match;
  const point = whole.length + +exponent;
  const all = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const cut = Math.max(point, 1);
  return { negative: !!sign, whole: all.slice(0, cut), fraction: all.slice(cut) };
}
