import type { FilterProblem } from '../filters/input-filter';
import { timeLocale } from './calendar-locale';
import { zeroPad } from './edit-parts';
import { hourInPeriod, timeWords } from './time-words';
import { sortTokens, tokensOf, type Token } from './vocabulary';

const unreadable: FilterProblem = { reason: 'time', detail: 'format' };

/** Besides a colon or a point, punctuation belongs only in a period's name, as in `'s nachts`. */
const strayMark = /[\p{S}\p{Cc}\u202e]|(?<![\p{L}\p{M}])(?![:.])\p{P}(?!\p{L})|^[:.]|[:.]{2}/u;

/** A separator with no digits after it, or three digits such as the `175` of `1750`. */
const unfinished = /\d:\D*$|^\d\d?\.\D*$|^1[6-9][0-5]$/;

/** Reads a time in any common format, as `14:30`. Its seconds must be zero, or they would be lost. */
export function readTime(text: string, locale: string): string | FilterProblem {
  const time = readTimeWithSeconds(text, locale);
  if (typeof time !== 'string') return time;
  return time.endsWith(':00') ? time.slice(0, 5) : { reason: 'time', detail: 'seconds' };
}

/** Reads a time in any common format, as `14:30:05`. It never guesses AM or PM. */
export function readTimeWithSeconds(given: string, locale: string): string | FilterProblem {
  const [, whole = given, fraction = ''] = /^(\d+:\d\d:\d\d)[.,](\d+)$/.exec(given) ?? [];
  if (whole.length > 100 || strayMark.test(whole)) return unreadable;
  const tokens: Token[] | undefined = /[^\d :.]/.test(whole)
    ? tokensOf(whole, timeWords(locale))
    : (whole.match(/\d+/g) ?? []);
  if (!tokens) return unreadable;
  const { numbers, words } = sortTokens(tokens);
  const periods = words.flatMap(({ hours, filler }) => (hours && !filler ? [hours] : []));
  const isRun = numbers.length === 1 && numbers[0].length > 2;
  const parts = isRun ? [numbers[0].slice(0, -2), numbers[0].slice(-2)] : numbers;
  // In `2 min 30 s`, the first number is no hour.
  const next = tokens[tokens.indexOf(numbers[0]) + 1];
  const isNoHour = !isRun && typeof next === 'object' && !next.hours && !next.hourMark;
  if (
    parts.length > 3 ||
    parts.some(({ length }) => length > 2) ||
    periods[1] ||
    (numbers[0] && isNoHour)
  )
    return unreadable;

  const [hours, minutes = words.length ? '00' : '', seconds = '00'] = parts;
  // One digit may be the first of two.
  if (!hours || minutes.length < 2 || seconds.length < 2 || unfinished.test(whole))
    return { reason: 'incomplete' };
  const hour = hourOfDay(+hours, periods[0], whole, locale);
  if (hour === undefined || hour > 23 || +minutes > 59 || +seconds > 59) return { reason: 'time' };
  if (+fraction) return { reason: 'time', detail: 'seconds' };
  if (!periods[0] && timeLocale(locale).periods && hour >= 1 && hour <= 12)
    return { reason: 'incomplete', detail: 'period' };
  return `${zeroPad(hour)}:${minutes}:${seconds}`;
}

function hourOfDay(
  written: number,
  period: readonly number[] | undefined,
  text: string,
  locale: string,
): number | undefined {
  if (!period) return written;
  const hour = hourInPeriod(written, period);
  // `下午14:30` is usual, and `14:30 PM` is a slip.
  if (written > 12) return hour === written && !/\d ?p\.? ?m?\.?$/i.test(text) ? hour : undefined;
  // Some languages count the afternoon from zero, but none whose own clock has twelve hours.
  return !written && hour && timeLocale(locale).periods ? undefined : hour;
}
