import type { FilterProblem } from '../filters/input-filter';
import { dateLocale, type DateLocale } from './calendar-locale';
import { dateWords, localDateWords } from './date-words';
import { zeroPad } from './edit-parts';
import { localCalendar, type LocalCalendar } from './local-calendar';
import { hourInPeriod } from './time-words';
import { sortTokens, tokensOf, type Meaning, type Token } from './vocabulary';

/** The ISO form of a year, a month and a day in some calendar, if that day exists. */
type ToIso = NonNullable<LocalCalendar['toIso']>;

/** A date and the time of day that stood beside it. */
export interface DateAndClock {
  /** Such as `2026-12-24`. */
  readonly date: string;
  /** The time's digits as they were written, without a zone. */
  readonly clock?: string;
  /** The hours that the time's AM, PM or other period covers. */
  readonly period?: readonly number[];
}

const unreadable: FilterProblem = { reason: 'date', detail: 'format' };
const otherCalendar: FilterProblem = { reason: 'date', detail: 'calendar' };

const strayCharacter = /(?!\u200c|\u200d)[^\p{L}\p{M}\p{P}\d +]|[%#&@*?!]/u;
/** `Intl` does not supply the endings of `1st`, `1er` and `1º`. */
const ordinalEnding = /(?<=\d)(st|nd|rd|th|er|º)(?!\p{L})/giu;

/** `14:30`, `14 h 30` or the 2 of `2 pm`, then any seconds and zone. */
const clockPattern = /* @__PURE__ */ (() => {
  const start = /(?:(?<=\d)T|(?<![\d:]))/.source;
  const minutes = /(?::| ?h ?)\d\d(?:(?::| min )\d\d(?:[.,]\d+)?)?(?!\d)/.source;
  const period = /(?= ?[ap]\.?m\b)/.source;
  const zone = /(?: ?(?:Z|UTC|GMT)\b)?(?: ?[+-]\d\d(?::?\d\d)?$)?/.source;
  return new RegExp(`${start}(\\d\\d?(?:${minutes}|${period}))${zone}`, 'i');
})();
/** `14.30` could be a day and a month, so it counts as a time only after a year and a day. */
const dottedClockPattern = /(?<=\d\D+\d.*\s)(\d\d?\.\d\d(?:\.\d\d)?)(?=\D*$)/;

/**
 * Reads a date in any common format, as `2026-12-24`. It never guesses the order of day and month,
 * or a century. A time beside the date must be midnight, because any other would be lost.
 */
export function readDate(text: string, locale: string): string | FilterProblem {
  const read = readDateAndClock(text, locale);
  if ('reason' in read) return read;
  const { date, clock, period } = read;
  if (!clock) return date;
  const isMidnight =
    /^(0?0|12)(\D[^1-9]*)?$/.test(clock) &&
    (period ? hourInPeriod(parseInt(clock), period) : parseInt(clock)) === 0;
  return isMidnight ? date : { reason: 'date', detail: 'clock' };
}

/** Reads a date, and sets apart the time of day that may stand beside it. */
export function readDateAndClock(given: string, locale: string): DateAndClock | FilterProblem {
  // No date is this long, and the patterns need not cope with a pasted page.
  if (given.length > 200 || strayCharacter.test(given)) return unreadable;
  const [time = '', clock] = clockPattern.exec(given) ?? dottedClockPattern.exec(given) ?? [];
  const layout = dateLocale(locale);
  const text = splitDigits(
    (time ? given.replace(time, ' ') : given).replace(ordinalEnding, ' ').trim(),
    layout,
  );
  if (!text && !clock) return { reason: 'incomplete' };

  // Nearly all keys leave only digits and separators, and those need no vocabulary.
  const hasWords = /[^\d ./-]/.test(text);
  let tokens: Token[] | undefined = hasWords
    ? tokensOf(text, dateWords(locale))
    : (text.match(/\d+/g) ?? []);
  let toIso: ToIso = gregorianToIso;
  const year = /(?<!\d)\d{4}(?!\d)/.exec(text)?.[0];
  const calendar = year && localCalendar(locale);
  if (
    calendar &&
    calendar.hasYear(+year) &&
    !sortTokens(tokens ?? []).words.some(({ era }) => era)
  ) {
    if (hasWords && calendar.toIso) tokens = tokensOf(text, localDateWords(locale));
    if (!tokens || !calendar.toIso) return otherCalendar;
    toIso = calendar.toIso;
  }
  if (!tokens || text.includes('+')) return unreadable;

  const { numbers, words } = sortTokens(tokens);
  const month = numbers.length < 3 ? monthAmong(words) : undefined;
  const others = words.filter((word) => word !== month && !word.filler && !word.era);
  const fits = ({ weekday, hours, hourMark }: Meaning): unknown =>
    weekday ?? (clock && (hours ?? hourMark));
  if (!others.every(fits) || month?.month![1] || (clock && !numbers.length)) return unreadable;

  const date = dateOf(numbers, month?.month![0], text, layout, toIso);
  if (typeof date !== 'string') return date;
  const period = clock ? words.find(({ hours, filler }) => hours && !filler)?.hours : undefined;
  const isWrongDay = ({ weekday, hours }: Meaning): boolean =>
    !!weekday && !(clock && hours) && !weekday.includes(new Date(date).getUTCDay());
  return others.some(isWrongDay) ? { reason: 'date', detail: 'weekday' } : { date, clock, period };
}

/** The ISO form of a Gregorian date, if that day exists. It does not depend on the time zone. */
function gregorianToIso(year: number, month: number, day: number): string | undefined {
  const iso = `${zeroPad(year, 4)}-${zeroPad(month)}-${zeroPad(day)}`;
  return year > 0 && month < 13 && new Date(iso).toJSON()?.startsWith(iso) ? iso : undefined;
}

/**
 * Puts separators into a run of six or eight digits. Eight that end like a month and a day, such as
 * `20120315`, start with the year in every locale.
 */
function splitDigits(text: string, { widths, separator }: DateLocale): string {
  if (/^\d{6}$/.test(text)) return text.match(/../g)!.join(separator);
  if (!/^\d{8}$/.test(text)) return text;
  if (widths[0] === 2 && +text.slice(4) >= 1300)
    return text.replace(/(..)(..)/, `$1${separator}$2${separator}`);
  return +text.slice(0, 4) >= 1300 || widths[0] === 4 ? text.replace(/(....)(..)/, '$1-$2-') : text;
}

/** The word that names the month. One that is also a weekday yields to one that is not. */
function monthAmong(words: readonly Meaning[]): Meaning | undefined {
  const names = words.filter(({ month }) => month);
  return names.find(({ weekday, filler }) => !weekday && !filler) ?? names.at(-1);
}

function dateOf(
  numbers: readonly string[],
  month: number | undefined,
  text: string,
  { order, ownSeparators }: DateLocale,
  toIso: ToIso,
): string | FilterProblem {
  const count = numbers.length + (month ? 1 : 0);
  const [year, ...surplus] = numbers.filter(({ length }) => length > 2);
  if (count > 3 || surplus.length || year?.length > 4) return unreadable;
  if (count < 3) return { reason: 'incomplete' };
  if (year?.length !== 4) return { reason: 'incomplete', detail: 'year' };
  // A zero may be the first of two digits.
  if (numbers.includes('0')) return { reason: 'incomplete' };
  const [first, second] = numbers.filter((number) => number !== year).map(Number);
  if (month) return toIso(+year, month, first) ?? { reason: 'date' };
  if (year === numbers[0]) return toIso(+year, first, second) ?? { reason: 'date' };
  // `20120315`, typed into a field that starts with the day, is laid out as `20.12.0315`.
  if (year === numbers[1] || (+year < 1300 && /^(19|20)\D+\d\d\D/.test(text))) return unreadable;

  const [dayFirst, monthFirst] = [toIso(+year, second, first), toIso(+year, first, second)];
  if (!dayFirst || !monthFirst || first === second)
    return dayFirst ?? monthFirst ?? { reason: 'date' };
  const marks = /\d(\D+)\d+(\D+)\d/.exec(text)!.slice(1);
  if (order === 'ymd' || marks.some((mark) => !ownSeparators.includes(mark.trim())))
    return { reason: 'ambiguous', about: 'date' };
  return order === 'dmy' ? dayFirst : monthFirst;
}
