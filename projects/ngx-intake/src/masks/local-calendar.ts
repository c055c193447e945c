import {
  cachedByLocale,
  dataSource,
  DAY,
  fieldValue,
  fieldWriter,
  SAMPLE_DAY,
} from './date-fields';

/** A calendar besides the Gregorian one that a locale's people write dates in. */
export interface LocalCalendar {
  /** Its name in `Intl`. */
  readonly name: string;
  /** Whether a year is taken to be one of this calendar. */
  hasYear(year: number): boolean;
  /** The ISO date for a day that exists. A calendar that cannot be converted lacks this. */
  toIso?(year: number, month: number, day: number): string | undefined;
}

/** The years on each side of the present that count as a calendar's own. */
const REACH = 250;

/**
 * A locale's own calendar, if its years are far enough from Gregorian ones to tell them apart, as
 * the Buddhist 2570 and the Persian 1405 are.
 */
export const localCalendar = /* @__PURE__ */ cachedByLocale((id): LocalCalendar | undefined => {
  if (dataSource(id) !== 'intl') return undefined;
  const name = new Intl.DateTimeFormat(id).resolvedOptions().calendar;
  const write = fieldWriter('en', { calendar: name, dateStyle: 'short' });
  const writeYear = fieldWriter('en', { calendar: name, year: 'numeric' });
  const numbersAt = (moment: number): number[] => [
    Number(fieldValue(writeYear(moment), 'year')),
    ...['month', 'day'].map((type) => Number(fieldValue(write(moment), type))),
  ];
  const [present, month] = numbersAt(SAMPLE_DAY);
  if (present > 1000 && Math.abs(present - 2033) > 2 * REACH)
    return {
      name,
      hasYear: (year) => Math.abs(year - present) < REACH,
      // The Hebrew calendar's months have no fixed numbers.
      toIso: month ? (...numbers) => findDay(numbers, numbersAt) : undefined,
    };
  // Hijri dates are common in Arabic, but the variants of that calendar differ by a day or two.
  return /^ar\b/.test(id)
    ? { name: 'islamic', hasYear: (year) => year >= 1300 && year < 1600 }
    : undefined;
});

/** `Intl` converts only from Gregorian dates, so the way back is a binary search. */
function findDay(wanted: number[], numbersAt: (moment: number) => number[]): string | undefined {
  let [first, last] = [-REACH * 370, REACH * 370];
  while (first <= last) {
    const middle = Math.floor((first + last) / 2);
    const moment = SAMPLE_DAY + middle * DAY;
    const difference = numbersAt(moment)
      .map((number, index) => number - wanted[index])
      .find(Boolean);
    if (!difference) return new Date(moment).toJSON().slice(0, 10);
    if (difference < 0) first = middle + 1;
    else last = middle - 1;
  }
  return undefined;
}
