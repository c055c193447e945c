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
  show(value: string, locale: NumberLocale): string;
  read(text: string, locale: NumberLocale): NumberReading;
}

interface Rules {
  readonly as: keyof NumberModels;
  readonly fractionDigits: number;
  readonly negative: boolean;
  readonly scale: number;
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
  const { scale = 0, read = readNumber } = format ?? {};
  const localeIn = localeResolver(options);
  const rulesIn = (context: FilterContext): Rules => ({
    as,
    negative,
    fractionDigits,
    scale,
    read,
    locale: localeIn(context),
  });
  const modelDigits = (value: unknown): Digits | undefined =>
    digitsForDisplay(value, fractionDigits + scale);
  return {
    numeric: true,
    // The number keypads of iOS have no minus.
    inputMode: negative ? 'text' : fractionDigits ? 'decimal' : 'numeric',
    parse: (text, context) => parse(text, rulesIn(context), context.mending),
    format(value, context) {
      const digits = modelDigits(value);
      return digits
        ? toLocal(joinDigits(shiftPoint(digits, scale)), localeIn(context))
        : String(value);
    },
    check: (value) => (value === '' || digitsOf(value) ? undefined : { reason: 'syntax' }),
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

function parse(text: string, rules: Rules, mending?: string): FilterReading<unknown> {
  const { locale } = rules;
  const invalid = (problem: FilterProblem): FilterReading<null> => ({ value: null, problem });
  const plain = toPlain(text, locale).trim();
  if (!plain) return { value: null };
  const signOnly = plain.replace(locale.plain.decimal, '') === (plain[0] === '-' ? '-' : '');
  if (signOnly)
    return invalid({ reason: plain[0] === '-' && !rules.negative ? 'negative' : 'incomplete' });
  const found = rules.read(text, locale);
  if (typeof found === 'string') return invalid({ reason: found });
  if (found.negative && !rules.negative) return invalid({ reason: 'negative' });
  if (trimTrailingZeros(found.fraction).length > rules.fractionDigits)
    return invalid({ reason: 'fraction', max: rules.fractionDigits });
  if (
    found.mayBeGroup &&
    (rules.fractionDigits < 3 || (mending && hasForeignSeparators(mending, locale)))
  )
    return invalid({ reason: 'ambiguous' });
  const exact = toCanonical(shiftPoint(found, -rules.scale));
  if (!fitsModelType(rules.as, exact)) return invalid({ reason: 'precision' });
  // Another locale's separators are accepted only by `paste`, which converts them. If they were
  // accepted here, one Backspace would turn 1,234 into 1.23.
  if (found.foreign) return invalid({ reason: 'syntax' });
  return { value: { number: Number, string: String, bigint: BigInt }[rules.as](exact) };
}

/** Whether a paste showed that its separators are not the locale's, or may not be. */
function hasForeignSeparators(pasted: string, locale: NumberLocale): boolean {
  const groupedByDecimal = new RegExp(`\\d[${locale.plain.decimal}]\\d{3}[.,]`);
  return (
    groupedByDecimal.test(toPlain(pasted, locale)) || readNumber(pasted, locale) === 'ambiguous'
  );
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
  if (character) return { reason: 'character', character };
  const problem = typingProblem(edit.before + typed + edit.after, rules);
  // Digits may replace a selection in text that is already invalid, even if it stays invalid.
  // Otherwise text with two mistakes could not be repaired one at a time.
  const isRepair =
    edit.replaced &&
    !/\D/.test(typed) &&
    typingProblem(edit.before + edit.replaced + edit.after, rules);
  return problem && !isRepair ? problem : toLocal(typed, locale);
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
  const found = rules.read(text, locale);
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
