import { formatDate, FormatWidth, getLocaleDateFormat, getLocaleTimeFormat } from '@angular/common';
import { warnAboutMissingLocale } from '../filters/dev-warnings';
import { intlSupports, normalizePunctuation, toLanguageTag } from '../filters/number-locale';
import type { PartsLayout } from './edit-parts';

declare const ngDevMode: unknown;

/**
 * Formats a date in UTC with `Intl` options, or with an Angular pattern if `Intl` lacks the locale.
 */
type DateFormatter = (
  date: Date,
  options: Intl.DateTimeFormatOptions,
  pattern: () => string,
) => string;

/** How a locale writes dates. */
export interface DateLocale extends PartsLayout {
  /** Such as `mdy`. */
  readonly order: string;
}

/** How a locale writes times. */
export interface TimeLocale extends PartsLayout {
  /** Its words for before and after noon, if its clock has twelve hours. */
  readonly periods?: readonly string[];
}

function formatterFor(id: string): DateFormatter {
  const byIntl =
    (tag: string): DateFormatter =>
    (date, options) =>
      date.toLocaleString(tag, {
        ...options,
        timeZone: 'UTC',
        calendar: 'gregory',
        numberingSystem: 'latn',
      });
  if (intlSupports(id)) return byIntl(id);
  try {
    getLocaleDateFormat(id, FormatWidth.Short);
    return (date, _, pattern) => formatDate(date, pattern(), id, 'UTC');
  } catch {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnAboutMissingLocale(id);
    return byIntl('en');
  }
}

function cachedByLocale<T>(make: (id: string) => T): (locale: string) => T {
  const known = new Map<string, T>();
  return (locale) =>
    known.get(locale) ?? known.set(locale, make(toLanguageTag(locale))).get(locale)!;
}

export const dateLocale = /* @__PURE__ */ cachedByLocale((id): DateLocale => {
  const text = normalizePunctuation(
    formatterFor(id)(
      new Date('2033-11-22'),
      { year: 'numeric', month: '2-digit', day: '2-digit' },
      () => getLocaleDateFormat(id, FormatWidth.Short),
    ),
  );
  const order = Object.entries({ y: '33', m: '11', d: '22' })
    .sort(([, a], [, b]) => text.indexOf(a) - text.indexOf(b))
    .map(([part]) => part)
    .join('');
  return {
    order,
    widths: [...order].map((part) => (part === 'y' ? 4 : 2)),
    separator: /\d([./-])/.exec(text)?.[1] ?? '/',
  };
});

export const timeLocale = /* @__PURE__ */ cachedByLocale((id): TimeLocale => {
  const [morning, evening] = ['09', '21'].map((hour) =>
    normalizePunctuation(
      formatterFor(id)(
        new Date(`2033-11-22T${hour}:45Z`),
        { hour: 'numeric', minute: '2-digit' },
        () => getLocaleTimeFormat(id, FormatWidth.Short),
      ),
    ),
  );
  const periods = [morning, evening].map((text) => text.replace(/\d+\D+45/, '').trim());
  return {
    widths: [2, 2],
    separator: /\d\.45/.test(evening) ? '.' : ':',
    periods: evening.includes('21') ? undefined : periods,
  };
});

/** The words in a locale's dates. A month's name maps to its number, and any other word to 0. */
export const dateWords = /* @__PURE__ */ cachedByLocale((id): Map<string, number> => {
  const write = formatterFor(id);
  const words = new Map<string, number>();
  const wordsOf = (month: number, options: Intl.DateTimeFormatOptions, pattern: string): string[] =>
    wordsIn(write(new Date(Date.UTC(2033, month - 1, month)), options, () => pattern));
  for (const width of ['long', 'short'] as const) {
    const letters = width === 'long' ? 4 : 3;
    const months = Array.from({ length: 12 }, (_, index) => [
      ...wordsOf(index + 1, { month: width }, 'L'.repeat(letters)),
      ...wordsOf(index + 1, { day: 'numeric', month: width, year: 'numeric' }, 'M'.repeat(letters)),
    ]);
    // A word that appears with several months, such as `de` or `年`, is not a month's name.
    months.forEach((names, index) =>
      names.forEach((name) =>
        words.set(name, months.filter((each) => each.includes(name)).length > 1 ? 0 : index + 1),
      ),
    );
    for (let day = 1; day <= 7; day++)
      for (const name of wordsIn(
        write(new Date(Date.UTC(2033, 0, day)), { weekday: width }, () => 'E'.repeat(letters)),
      ))
        words.set(name, words.get(name) ?? 0);
  }
  return words;
});

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
}
