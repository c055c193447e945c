import type { FilterProblem } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { dateLocale, dateWords, wordsIn } from './calendar-locale';
import { zeroPad } from './edit-parts';

/**
 * Words and suffixes that go with an ordinal day, as in "1st of May". `Intl` does not supply them.
 */
const ordinals = ['st', 'nd', 'rd', 'th', 'of', 'er', 'º'];

/**
 * The ISO form of a date, such as `2026-12-24`, if that day exists. It does not depend on the time
 * zone.
 */
export function isoDate(year: string, month: string | number, day: string): string | undefined {
  const iso = `${year}-${zeroPad(month)}-${zeroPad(day)}`;
  return Number(year) > 0 &&
    /^\d{4}(-\d\d){2}$/.test(iso) &&
    new Date(iso).toJSON()?.startsWith(iso)
    ? iso
    : undefined;
}

/** The ISO date for three numbers in an order such as `dmy`. */
export function dateInOrder(numbers: readonly string[], order: string): string | undefined {
  const [year, month, day] = [...'ymd'].map((part) => numbers[order.indexOf(part)] ?? '');
  return isoDate(year, month, day);
}

/**
 * Parses a date in any common format. It never guesses the order of day and month, or a century.
 */
export function readDate(given: string, locale: string): string | FilterProblem {
  const { order, separator, widths } = dateLocale(locale);
  const text = withPlainDigits(given).trim();
  const numbers = text.match(/\d+/g) ?? [];
  const months = wordsIn(text).map((word) => monthOf(word, locale));
  const named = months.filter(Boolean);
  if (months.includes(undefined) || numbers.length + named.length > 3 || named.length > 1)
    return { reason: 'date' };
  if (/^\d{8}$/.test(text)) {
    const inOrder = new RegExp(widths.map((width) => `(.{${width}})`).join(''))
      .exec(text)!
      .slice(1);
    return (
      dateInOrder(inOrder, order) ??
      isoDate(text.slice(0, 4), text.slice(4, 6), text.slice(6)) ?? { reason: 'date' }
    );
  }
  const year = numbers.findIndex(({ length }) => length === 4);
  if (year < 0 || numbers.length + named.length < 3)
    return { reason: numbers.some(({ length }) => length > 4) ? 'date' : 'incomplete' };
  if (named.length)
    return isoDate(numbers[year], named[0]!, numbers[1 - year]) ?? { reason: 'date' };

  const isLocaleFormat = text.split(separator).length > 2 && !(year === 0 && text.includes('-'));
  const readings = new Set(
    (year ? ['dmy', 'mdy'] : ['ymd']).flatMap((each) => dateInOrder(numbers, each) ?? []),
  );
  const date =
    (isLocaleFormat && dateInOrder(numbers, order)) || (readings.size === 1 && [...readings][0]);
  return date || (readings.size ? { reason: 'ambiguous', about: 'date' } : { reason: 'date' });
}

/** A month's number, 0 for another word that belongs in a date, or nothing. */
function monthOf(word: string, locale: string): number | undefined {
  return (
    dateWords(locale).get(word) ??
    dateWords('en').get(word === 'sept' ? 'sep' : word) ??
    (ordinals.includes(word) ? 0 : undefined)
  );
}
