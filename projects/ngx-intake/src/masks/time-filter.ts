import type { InputFilter } from '../filters/input-filter';
import { calendarFilter, type CalendarFilterOptions, type CalendarFormat } from './calendar-filter';
import { timeLocale } from './calendar-locale';
import { partsGuide, zeroPad } from './edit-parts';
import { editTime } from './edit-time';
import { readTime } from './read-time';

/** A time on the locale's clock. The model is such as `14:30`, or `null` while there is no time. */
export function timeFilter(options: CalendarFilterOptions = {}): InputFilter<string | null> {
  return {
    ...calendarFilter(timeFormat, options),
    // A keypad has no letters for AM and PM.
    inputModeFor: ({ locale }) =>
      timeLocale(options.locale ?? locale).periods ? 'text' : 'numeric',
  };
}

const timeFormat: CalendarFormat = {
  reason: 'time',
  read: readTime,
  // A model's clock has 24 hours in every locale, as the British one has.
  readModel: (text) => readTime(text, 'en-GB'),
  write: writeTime,
  editKey: (edit, locale) => editTime(edit, timeLocale(locale), locale),
  expected: (locale) => writeTime('14:30', locale),
  guide(text, locale) {
    const clock = timeLocale(locale);
    return partsGuide(text, `__${clock.separator}__`, clock);
  },
};

function writeTime(model: string, locale: string): string {
  const { separator, periods } = timeLocale(locale);
  const [hour, ...rest] = model.split(':');
  const digits = [periods ? zeroPad(+hour % 12 || 12) : hour, ...rest].join(separator);
  return periods ? `${digits} ${periods[+hour < 12 ? 0 : 1]}` : digits;
}
