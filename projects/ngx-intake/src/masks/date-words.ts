import { FormatWidth, getLocaleDateFormat } from '@angular/common';
import { partNames } from './calendar-locale';
import { cachedByLocale, DAY, fieldValue, fieldWriter, SAMPLE_DAY } from './date-fields';
import { localCalendar } from './local-calendar';
import { timeEntries } from './time-words';
import { vocabularyOf, type Entry, type Vocabulary } from './vocabulary';

/** The words that a Gregorian date may hold in a locale. */
export const dateWords = /* @__PURE__ */ cachedByLocale((id) => wordsFor(id, 'gregory'));

/** The words that a date may hold in the locale's own calendar. */
export const localDateWords = /* @__PURE__ */ cachedByLocale((id) =>
  wordsFor(id, localCalendar(id)!.name),
);

function wordsFor(id: string, calendar: string): Vocabulary {
  return vocabularyOf(
    dateEntries(id, calendar),
    dateEntries('en', calendar),
    ...timeEntries(id),
    ['of', 'the', ...partNames(id)].map((word) => [word, 'filler']),
  );
}

/** Collects the words of every way in which the locale writes a year's worth of dates. */
function dateEntries(id: string, calendar: string): Entry[] {
  const inStyle = (width: FormatWidth) => (): string => getLocaleDateFormat(id, width);
  const formats: [Intl.DateTimeFormatOptions, () => string][] = [
    [{ dateStyle: 'full' }, inStyle(FormatWidth.Full)],
    [{ dateStyle: 'long', timeStyle: 'short' }, inStyle(FormatWidth.Long)],
    [{ dateStyle: 'long' }, () => 'MMMM'],
    [{ dateStyle: 'medium' }, inStyle(FormatWidth.Medium)],
    [{ dateStyle: 'short' }, () => 'MMM'],
    [{ month: 'long' }, () => 'LLLL'],
    [{ month: 'short' }, () => 'LLL'],
    [{ weekday: 'long' }, () => 'EEEE'],
    [{ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }, () => 'EEE'],
    [{ era: 'short', year: 'numeric' }, () => 'y'],
  ];
  const writeMonth = fieldWriter('en', { calendar, month: 'numeric' });
  // Steps of 29 days meet every month of any calendar, and every weekday.
  const moments = Array.from({ length: 14 }, (_, step) => SAMPLE_DAY + step * 29 * DAY);
  return formats.flatMap(([options, pattern]) => {
    const write = fieldWriter(id, { calendar, ...options }, pattern);
    return moments.flatMap((moment) =>
      write(moment).flatMap(({ type, value }, index, fields): Entry[] => {
        if (type === 'month') {
          const month = Number(fieldValue(writeMonth(moment), 'month'));
          // In Basque and Mongolian, the text after a month's name starts with the name's ending.
          const ending = /^\p{Ll}*/u.exec(fields[index + 1]?.value ?? '')![0];
          return [value, value + ending].map((name) => [name, type, month]);
        }
        if (type === 'weekday') return [[value, type, new Date(moment).getUTCDay()]];
        if (type === 'era') return [[value, type]];
        return type === 'literal' ? value.split(/\s/).map((word) => [word, 'filler']) : [];
      }),
    );
  });
}
