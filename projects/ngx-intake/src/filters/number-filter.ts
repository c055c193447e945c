import { canonical, digitsOf, significant, spell, type Digits } from './digits';
import type {
  FilterContext,
  FilterEdit,
  FilterProblem,
  FilterReading,
  InputFilter,
} from './input-filter';
import { numberLocale, toLocal, toPlain, type NumberLocale } from './number-locale';
import { readNumber } from './read-number';

declare const ngDevMode: unknown;

/** The model's type for each value of `as`. */
export interface NumberModels {
  number: number;
  string: string;
  bigint: bigint;
}

/** What a number field takes, and how it hands it over. */
export interface NumberFilterOptions<As extends keyof NumberModels = keyof NumberModels> {
  /** The model's type. `string` is exact and canonical, such as `-1234.5`. Default: `number`. */
  readonly as?: As;
  /** The most decimal places. Default: any number of them; none for `bigint`. */
  readonly fractionDigits?: number;
  /** Whether a minus is allowed. Default: true. */
  readonly negative?: boolean;
  /** Default: the app's locale. */
  readonly locale?: string;
  /** How a valid number is shown while the field has no focus. It never changes the model. */
  readonly format?: Intl.NumberFormatOptions;
  /** The most characters in one paste. Default: the app's setting. */
  readonly maxPasteLength?: number;
}

type Rules = Required<Pick<NumberFilterOptions, 'as' | 'fractionDigits' | 'negative'>>;

/** A filter for numbers. Its model is `null` while the field is empty or its text is invalid. */
export function numberFilter<As extends keyof NumberModels = 'number'>(
  options: NumberFilterOptions<As> = {},
): InputFilter<NumberModels[As] | null> {
  const rules = rulesOf(options);
  const localeOf = (context: FilterContext): NumberLocale =>
    numberLocale(options.locale ?? context.locale);
  return {
    numeric: true,
    // The number keypads of iOS have no minus.
    inputMode: rules.negative ? 'text' : rules.fractionDigits ? 'decimal' : 'numeric',
    parse: (text, context) =>
      parse(text, rules, localeOf(context)) as FilterReading<NumberModels[As] | null>,
    format(value, context) {
      const digits = digitsOf(value);
      return digits ? toLocal(spell(digits), localeOf(context)) : String(value);
    },
    check: (value) => (value === '' || digitsOf(value) ? undefined : { reason: 'syntax' }),
    type: (edit, context) => type(edit, rules, localeOf(context)),
    paste(edit, context) {
      const max = options.maxPasteLength ?? context.maxPasteLength;
      return edit.text.length > max
        ? { reason: 'limit', max }
        : paste(edit, rules, localeOf(context));
    },
    display:
      options.format && ((value, context) => display(value, options.format!, localeOf(context))),
  };
}

function rulesOf(options: NumberFilterOptions): Rules {
  const {
    as = 'number',
    negative = true,
    fractionDigits = as === 'bigint' ? 0 : Infinity,
  } = options;
  const isWrong = (): boolean =>
    fractionDigits !== Math.abs(Math.floor(fractionDigits)) ||
    (as === 'bigint' && !!fractionDigits);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && isWrong()) {
    throw new RangeError(`numberFilter: a ${as} cannot have ${fractionDigits} fractionDigits.`);
  }
  return { as, negative, fractionDigits };
}

function parse(text: string, rules: Rules, locale: NumberLocale): FilterReading<unknown> {
  const plain = toPlain(text, locale).trim();
  if (!plain) return { value: null };
  const signOnly = plain.replace(locale.plain.decimal, '') === (plain[0] === '-' ? '-' : '');
  if (signOnly) {
    return {
      value: null,
      problem: { reason: plain[0] === '-' && !rules.negative ? 'negative' : 'incomplete' },
    };
  }
  const found = readNumber(text, locale);
  if (typeof found === 'string') return { value: null, problem: { reason: found } };
  // Foreign separators count only in a paste. Otherwise one Backspace would turn 1,234 into 1.23.
  const problem = misfit(found, rules) ?? (found.foreign ? { reason: 'syntax' } : undefined);
  if (problem) return { value: null, problem };
  return { value: { number: Number, string: String, bigint: BigInt }[rules.as](canonical(found)) };
}

function misfit(digits: Digits, rules: Rules): FilterProblem | undefined {
  if (digits.negative && !rules.negative) return { reason: 'negative' };
  if (significant(digits.fraction).length > rules.fractionDigits) {
    return { reason: 'fraction', max: rules.fractionDigits };
  }
  if (rules.as !== 'number') return undefined;
  const exact = canonical(digits);
  const held = digitsOf(Number(exact));
  return held && canonical(held) === exact ? undefined : { reason: 'precision' };
}

function type(edit: FilterEdit, rules: Rules, locale: NumberLocale): string | FilterProblem {
  const typed = edit.decimalKey ? locale.plain.decimal : toPlain(edit.text, locale);
  const character = firstStranger(typed, locale);
  if (character) return { reason: 'character', character };
  const problem = typingProblem(toPlain(edit.before + typed + edit.after, locale), rules, locale);
  // Text with two faults can only be mended one at a time.
  const mends =
    edit.replaced &&
    !/\D/.test(typed) &&
    typingProblem(toPlain(edit.before + edit.replaced + edit.after, locale), rules, locale);
  return problem && !mends ? problem : toLocal(typed, locale);
}

/** Stricter than `parse`: not even a zero may be typed past the last decimal place. */
function typingProblem(
  text: string,
  rules: Rules,
  locale: NumberLocale,
): FilterProblem | undefined {
  const max = rules.fractionDigits;
  const places = text.split(locale.plain.decimal)[1]?.replace(/\D/g, '').length;
  const { problem } = parse(text, rules, locale);
  if (problem && problem.reason !== 'incomplete') return problem;
  return places !== undefined && (!max || places > max) ? { reason: 'fraction', max } : undefined;
}

function firstStranger(plain: string, locale: NumberLocale): string | undefined {
  return [...plain].find((character) => !`0123456789-${locale.plain.decimal}`.includes(character));
}

function paste({ before, text, after }: FilterEdit, rules: Rules, locale: NumberLocale): string {
  const fits = (piece: string): boolean => !parse(before + piece + after, rules, locale).problem;
  const found = readNumber(text, locale);
  const joinsDigits = /\d/.test(toPlain(before + after, locale));
  // After a 1, `,234` is the rest of 1,234 and not a fraction from abroad.
  if (typeof found === 'string' || (joinsDigits && found.foreign && fits(text))) return text;
  // Zeros stay, since beside other digits they carry value. Only those past the last place go.
  const { fraction } = found;
  const places = after ? Infinity : Math.max(rules.fractionDigits, significant(fraction).length);
  const whole = found.whole || (before || after ? '' : '0');
  const plain = toLocal(spell({ ...found, whole, fraction: fraction.slice(0, places) }), locale);
  // `1.` pasted before a 5 must stay 1.5.
  const point =
    after && !fraction && /[.,]$/.test(toPlain(text, locale).trim()) ? locale.decimal : '';
  return fits(plain + point) ? plain + point : text;
}

function display(value: unknown, format: Intl.NumberFormatOptions, locale: NumberLocale): string {
  // Intl's default places would show 1.005 as 1.01: a number that the model does not hold.
  const allPlaces = format.notation ? {} : { maximumFractionDigits: 100 };
  return new Intl.NumberFormat(locale.id, { ...allPlaces, ...format }).format(value as number);
}
