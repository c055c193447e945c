import { FormatWidth, getLocaleTimeFormat } from '@angular/common';
import { cachedByLocale, fieldValue, fieldWriter, HOUR, SAMPLE_DAY } from './date-fields';
import { vocabularyOf, type Entry } from './vocabulary';

/** The words of a locale's times, and those of English, as lists for `vocabularyOf`. */
export function timeEntries(id: string): Entry[][] {
  const hours = [...Array(24).keys()];
  const periods = (options: Intl.DateTimeFormatOptions): Entry[] => {
    const write = fieldWriter(id, { hourCycle: 'h12', ...options }, () => 'a');
    // Noon and midnight have names that hold only on the hour.
    return [0, 12, ...hours.map((hour) => hour + 0.5)].map((hour) => [
      fieldValue(write(SAMPLE_DAY + hour * HOUR), 'dayPeriod') ?? '',
      'hours',
      Math.floor(hour),
    ]);
  };
  const literals = (options: Intl.DateTimeFormatOptions): Entry[] =>
    fieldWriter(id, options, () =>
      getLocaleTimeFormat(
        id,
        options.timeStyle === 'short' ? FormatWidth.Short : FormatWidth.Medium,
      ),
    )(SAMPLE_DAY).flatMap(({ type, value }, index, fields): Entry[] =>
      type === 'literal'
        ? [[value, fields[index - 1]?.type === 'hour' ? 'hourMark' : 'filler']]
        : [],
    );
  const styles = (['short', 'medium', 'full'] as const).map((timeStyle) => ({ timeStyle }));
  // These have periods such as "at night".
  const flexible = (['long', 'short'] as const).flatMap(
    (dayPeriod): Intl.DateTimeFormatOptions[] => [
      { hour: 'numeric', dayPeriod },
      { hour: 'numeric', minute: '2-digit', dayPeriod },
    ],
  );
  return [
    periods({ hour: 'numeric' }),
    styles.flatMap(periods),
    flexible.flatMap(periods),
    [
      ...[...styles, { hour: 'numeric' } as const].flatMap(literals),
      ...[...styles, ...flexible].flatMap((options) => literals({ ...options, hourCycle: 'h12' })),
    ],
    [
      ...['a.m.', 'a'].map((word): Entry => [word, 'hours', ...hours.slice(0, 12)]),
      ...['p.m.', 'p'].map((word): Entry => [word, 'hours', ...hours.slice(12)]),
      ...['h', 'hrs', 'uhr'].map((word): Entry => [word, 'hourMark']),
    ],
  ];
}

/** The words that a time may hold in a locale. */
export const timeWords = /* @__PURE__ */ cachedByLocale((id) => vocabularyOf(...timeEntries(id)));

/**
 * The hour of the day for an hour on a twelve-hour clock, given the hours that its period covers.
 * People do not keep to the bounds of "evening" exactly, so the nearer of the two is taken.
 */
export function hourInPeriod(hour: number, period: readonly number[]): number | undefined {
  const [early, late] = [hour % 12, (hour % 12) + 12].map((candidate) =>
    Math.min(...period.map((each) => 12 - Math.abs(12 - Math.abs(each - candidate)))),
  );
  return early === late || Math.min(early, late) > 2
    ? undefined
    : (hour % 12) + (late < early ? 12 : 0);
}
