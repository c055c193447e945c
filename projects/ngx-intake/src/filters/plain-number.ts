import {
  digitsForDisplay,
  digitsOf,
  joinDigits,
  shiftPoint,
  toCanonical,
  trimTrailingZeros,
  type Digits,
} from './digits';
import type {
  FilterContext,
  FilterEdit,
  FilterProblem,
  FilterReading,
  InputFilter,
} from './input-filter';
import { modelNumber } from './model-number';
import { numberLocale, toLocal, toPlain, type NumberLocale } from './number-locale';
import { readNumber, type NumberReading } from './read-number';

/** The model's type for each value of `as`. */
export interface NumberModels {
  number: number;
  string: string;
  bigint: bigint;
}

/** The options of `numberFilter` that need no formatting code. See `NumberFilterOptions`. */
export interface NumberOptions {
  readonly as?: keyof NumberModels;
  readonly fractionDigits?: number;
  readonly negative?: boolean;
  readonly locale?: string;
  readonly maxPasteLength?: number;
}

/**
 * Formats numbers and parses them back. It is passed in, so that an app that formats none does not
 * bundle the code.
 */
export interface NumberFormat {
  /** The text is the model times ten to this power. */
  readonly scale: number;
  /** The code of the one currency that the format takes, if it is for money. */
  readonly currency?: string;
  show(value: string, locale: NumberLocale): string;
  read(text: string, locale: NumberLocale): NumberReading;
}

interface Rules {
  readonly as: keyof NumberModels;
  readonly fractionDigits: number;
  readonly negative: boolean;
  readonly scale: number;
  readonly currency?: string;
  readonly locale: NumberLocale;
  read(text: string, locale: NumberLocale): NumberReading;
}

/**
 * The basic number filter. Its editable text has the locale's digits and decimal separator, and no
 * groups.
 */
export function plainNumber(options: NumberOptions, format?: NumberFormat): InputFilter<unknown> {
  const {
    as = 'number',
    negative = true,
    fractionDigits = as === 'bigint' ? 0 : Infinity,
  } = options;
  const { scale = 0, currency, read = readNumber } = format ?? {};
  const localeIn = localeResolver(options);
  const rulesIn = (context: FilterContext): Rules => ({
    as,
    negative,
    fractionDigits,
    scale,
    currency,
    read,
    locale: localeIn(context),
  });
  const modelDigits = (value: unknown): Digits | undefined =>
    digitsForDisplay(modelNumber(value), fractionDigits + scale);
  return {
    numeric: true,
    // The number keypads of iOS have no minus.
    inputMode: negative ? 'text' : fractionDigits ? 'decimal' : 'numeric',
    parse: (text, context) => parse(text, rulesIn(context)),
    format(value, context) {
      const digits = modelDigits(value);
      return digits
        ? toLocal(joinDigits(shiftPoint(digits, scale)), localeIn(context))
        : String(value);
    },
    check: (value) =>
      value === '' || digitsOf(modelNumber(value)) ? undefined : { reason: 'syntax' },
    type: (edit, context) => type(edit, rulesIn(context)),
    paste(edit, context) {
      const max = options.maxPasteLength ?? context.maxPasteLength;
      return edit.text.length > max ? { reason: 'limit', max } : paste(edit, rulesIn(context));
    },
    display:
      format &&
      ((value, context) => format.show(toCanonical(modelDigits(value)!), localeIn(context))),
  };
}

function parse(text: string, rules: Rules): FilterReading<unknown> {
  const { locale } = rules;
  const invalid = (problem: FilterProblem): FilterReading<null> => ({ value: null, problem });
  const plain = toPlain(text, locale).trim();
  if (!plain) return { value: null };
  const signOnly = plain.replace(locale.plain.decimal, '') === (plain[0] === '-' ? '-' : '');
  if (signOnly)
    return invalid({ reason: plain[0] === '-' && !rules.negative ? 'negative' : 'incomplete' });
  const found = rules.read(text, locale);
  if (found === 'currency') return invalid({ reason: found, expected: rules.currency });
  if (typeof found === 'string') return invalid({ reason: found });
  if (found.negative && !rules.negative) return invalid({ reason: 'negative' });
  if (trimTrailingZeros(found.fraction).length > rules.fractionDigits)
    return invalid({ reason: 'fraction', max: rules.fractionDigits });
  if (found.mayBeGroup && rules.fractionDigits < 3) return invalid({ reason: 'ambiguous' });
  const exact = toCanonical(shiftPoint(found, -rules.scale));
  if (!fitsModelType(rules.as, exact)) return invalid({ reason: 'precision' });
  // Another locale's separators are accepted only by `paste`, which converts them. Typing goes by
  // this function, and must not build a number in them.
  if (found.foreign) return invalid({ reason: 'syntax' });
  return { value: { number: Number, string: String, bigint: BigInt }[rules.as](exact) };
}

function fitsModelType(as: keyof NumberModels, exact: string): boolean {
  if (as !== 'number') return as === 'string' || !exact.includes('.');
  const held = digitsOf(Number(exact));
  return !!held && toCanonical(held) === exact;
}

function type(edit: FilterEdit, rules: Rules): string | FilterProblem {
  const { locale } = rules;
  const typed = edit.decimalKey ? locale.plain.decimal : toPlain(edit.text, locale);
  const character = [...typed].find((each) => !`0123456789-${locale.plain.decimal}`.includes(each));
  if (!character)
    return typingProblem(edit.before + typed + edit.after, rules) ?? toLocal(typed, locale);
  return rules.fractionDigits && '.,'.includes(character)
    ? { reason: 'character', character, detail: 'decimal', expected: locale.decimal }
    : { reason: 'character', character };
}

/** Stricter than `parse`: not even a zero may be typed past the last decimal place. */
function typingProblem(text: string, rules: Rules): FilterProblem | undefined {
  const { locale, fractionDigits: max } = rules;
  const plain = toPlain(text, locale);
  const places = plain.split(locale.plain.decimal)[1]?.replace(/\D/g, '').length;
  const tooMany = places !== undefined && (!max || places > max);
  const { problem } = parse(plain, rules);
  const blocking = problem?.reason === 'incomplete' ? undefined : problem;
  // A user who types `1.000` means decimals, so the problem is too many places and not ambiguity.
  return tooMany && (!blocking || blocking.reason === 'ambiguous')
    ? { reason: 'fraction', max }
    : blocking;
}

function paste({ before, text, after }: FilterEdit, rules: Rules): string {
  const { locale, fractionDigits } = rules;
  const fits = (piece: string): boolean => !parse(before + piece + after, rules).problem;
  // A spreadsheet puts quote marks around some cells.
  const found = rules.read(text.replace(/^\s*"(.*)"\s*$/, '$1'), locale);
  if (typeof found === 'string' || (found.mayBeGroup && fractionDigits < 3)) return text;
  // After a 1, `,234` is the rest of 1,234 and not a fraction from abroad.
  if (found.foreign && /\d/.test(toPlain(before + after, locale)) && fits(text)) return text;
  // Zeros are kept, because they carry value next to the field's other digits. Only trailing zeros
  // past the last allowed place are dropped.
  const { fraction } = found;
  const places = after ? Infinity : Math.max(fractionDigits, trimTrailingZeros(fraction).length);
  const whole = found.whole || (before || after ? '' : '0');
  const plain = toLocal(
    joinDigits({ ...found, whole, fraction: fraction.slice(0, places) }),
    locale,
  );
  // `1.` pasted before a 5 must stay 1.5.
  const point =
    after && !fraction && /[.,]$/.test(toPlain(text, locale).trim()) ? locale.decimal : '';
  return fits(plain + point) ? plain + point : text;
}

/** Returns a function that finds a filter's locale: the one in its options, or else the app's. */
export function localeResolver(options: {
  readonly locale?: string;
}): (context: FilterContext) => NumberLocale {
  return (context) => numberLocale({ ...context, locale: options.locale ?? context.locale });
}
