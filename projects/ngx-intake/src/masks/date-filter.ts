import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterProblem, InputFilter, MaskEdit } from '../filters/input-filter';
import { calendarFilter, type CalendarFilterOptions, type CalendarFormat } from './calendar-filter';
import { dateLocale, partLetters } from './calendar-locale';
import { editParts, partsGuide, splitParts, zeroPad } from './edit-parts';
import { readDate } from './read-date';

export type { CalendarFilterOptions };

/** A date in the locale's order. The model is such as `2026-12-24`, or `null` while there is no date. */
export function dateFilter(options: CalendarFilterOptions = {}): InputFilter<string | null> {
  return { ...calendarFilter(dateFormat, options), inputMode: 'numeric' };
}

const dateFormat: CalendarFormat = {
  reason: 'date',
  read: readDate,
  readModel(text) {
    const [monthFirst, dayFirst] = ['en-US', 'en-GB'].map((locale) => readDate(text, locale));
    return typeof monthFirst === 'object' || monthFirst === dayFirst
      ? monthFirst
      : { reason: 'ambiguous', about: 'date' };
  },
  write(model, locale) {
    const text = layOut(model.split('-'), locale);
    // In Thai, the Gregorian year 2560 would be read as a Buddhist one.
    return readDate(text, locale) === model ? text : `${model} AD`;
  },
  editKey: editDate,
  tidy(text, locale) {
    const layout = dateLocale(locale);
    const parts = splitParts(text, layout)?.map((part, index) =>
      +part && layout.order[index] !== 'y' ? zeroPad(part) : part,
    );
    return parts?.join(layout.separator) ?? text;
  },
  expected: letteredOrder,
  guide: (text, locale, language) =>
    partsGuide(text, letteredOrder(locale, language), dateLocale(locale)),
};

/** Joins a year, a month and a day in the locale's order. */
function layOut(parts: readonly string[], locale: string): string {
  const { order, separator } = dateLocale(locale);
  return [...order].map((part) => parts['ymd'.indexOf(part)]).join(separator);
}

/** Such as `MM/DD/YYYY` or `TT.MM.JJJJ`. */
function letteredOrder(locale: string, language: string): string {
  const [year, month, day] = partLetters(language);
  return layOut([year.repeat(4), month + month, day + day], locale);
}

/**
 * Applies a key to a date. Someone who types `2027-01-15` into a field that ends with the year gets
 * `20/27` at first. A separator that the layout has no place for shows that those digits were a
 * year, and they are joined again.
 */
function editDate(edit: MaskEdit, locale: string): FilterChange | FilterProblem {
  const layout = dateLocale(locale);
  const { before, text, after } = edit;
  const yearFirst = text === layout.separator ? /^(19|20)\D\d\d\D\d\d?$/ : /^(19|20)\D\d\d$/;
  const endsYear =
    layout.order !== 'ymd' && !after && /[./\p{Lo}-]/u.test(text) && yearFirst.test(before);
  return endsYear && splitParts(before, layout)
    ? applyEdit({ ...edit, before: before.replace(layout.separator, '') }, text)
    : editParts(edit, layout);
}
