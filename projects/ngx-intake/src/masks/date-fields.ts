import {
  FormStyle,
  getLocaleDayNames,
  getLocaleDayPeriods,
  getLocaleId,
  getLocaleMonthNames,
  TranslationWidth,
} from '@angular/common';
import { warnAboutMissingLocale } from '../filters/dev-warnings';
import { intlSupports, toLanguageTag } from '../filters/number-locale';

declare const ngDevMode: unknown;

/** One piece of a written date or time, with the `type` that `Intl` gives it. */
export interface DateField {
  readonly type: string;
  readonly value: string;
}

/** Writes a moment in UTC, piece by piece. */
export type FieldWriter = (moment: number) => readonly DateField[];

/** An hour and a day in milliseconds. */
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** 22 November 2033, whose year, month and day cannot be taken for each other. */
export const SAMPLE_DAY = 2_016_230_400_000;

/** Makes something once for each locale. `make` gets a tag that `Intl` understands. */
export function cachedByLocale<T>(make: (id: string) => T): (locale: string) => T {
  const known = new Map<string, T>();
  return (locale) => {
    if (!known.has(locale)) known.set(locale, make(toLanguageTag(locale)));
    return known.get(locale)!;
  };
}

/** Where a locale's data comes from. Chromium lacks many locales that an app can register. */
export const dataSource = /* @__PURE__ */ cachedByLocale((id): 'intl' | 'angular' | undefined => {
  if (intlSupports(id)) return 'intl';
  try {
    getLocaleId(id);
    return 'angular';
  } catch {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnAboutMissingLocale(id);
    return undefined;
  }
});

/**
 * A writer for `Intl` options, or for an Angular pattern if `Intl` lacks the locale. English stands
 * in for a locale that both lack.
 */
export function fieldWriter(
  id: string,
  options: Intl.DateTimeFormatOptions,
  pattern?: () => string,
): FieldWriter {
  const source = dataSource(id);
  if (source === 'angular' && pattern)
    return (moment) => writePattern(new Date(moment), pattern(), id);
  const format = new Intl.DateTimeFormat(source ? id : 'en', {
    timeZone: 'UTC',
    calendar: 'gregory',
    numberingSystem: 'latn',
    ...options,
  });
  return (moment) => format.formatToParts(moment);
}

/** The text of the first field of a type. */
export function fieldValue(fields: readonly DateField[], type: string): string | undefined {
  return fields.find((field) => field.type === type)?.value;
}

/**
 * Angular's `formatDate` gives no fields, and would add several kilobytes to an app. Only what a
 * reader needs is written here: the names, the literal text, the hour and the order of the rest.
 */
function writePattern(date: Date, pattern: string, id: string): DateField[] {
  return pattern.match(/'[^']*'|([a-z])\1*|[^a-z']+/gi)!.map((token): DateField => {
    const style = /[Lc]/.test(token) ? FormStyle.Standalone : FormStyle.Format;
    const width = token.length > 3 ? TranslationWidth.Wide : TranslationWidth.Abbreviated;
    const hour = date.getUTCHours();
    switch (token[0]) {
      case 'y':
        return { type: 'year', value: '' };
      case 'M':
      case 'L':
        return { type: 'month', value: getLocaleMonthNames(id, style, width)[date.getUTCMonth()] };
      case 'd':
        return { type: 'day', value: '' };
      case 'E':
      case 'c':
        return { type: 'weekday', value: getLocaleDayNames(id, style, width)[date.getUTCDay()] };
      case 'a':
      case 'B':
        return { type: 'dayPeriod', value: getLocaleDayPeriods(id, style, width)[+(hour > 11)] };
      case 'H':
      case 'h':
        return { type: 'hour', value: `${token[0] === 'H' ? hour : hour % 12}` };
      default:
        return {
          type: /^[a-z]/i.test(token) ? 'unknown' : 'literal',
          value: token.replaceAll("'", ''),
        };
    }
  });
}
