import type { FilterProblem } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { dateLocale, dateWords, wordsIn } from './calendar-locale';
import { zeroPad } from './edit-parts';

/** What makes an ordinal of a day. `Intl` writes none of these. */
const ordinals = ['st', 'nd', 'rd', 'th', 'of', 'er', 'º'];

/** `2026-12-24`, if that day exists. No time zone comes into it. */
export function isoDate(year: string, month: string | number, day: string): string | undefined {
  const iso = `${year}-${zeroPad(month)}-${zeroPad(day)}`;
  return Number(year) > 0 &&
    /^\d{4}(-\d\d){2}$/.test(iso) &&
    new Date(iso).toJSON()?.startsWith(iso)
    ? iso
    : undefined;
}

/** The date that three numbers are in an order such as `dmy`. */
export function dateInOrder(numbers: readonly string[], order: string): string | undefined {
  const [year, month, day] = [...'ymd'].map((part) => numbers[order.indexOf(part)] ?? '');
  return isoDate(year, month, day);
}

/** Reads a date from anywhere. Nothing is guessed: not the order of day and month, and not a century. */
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
