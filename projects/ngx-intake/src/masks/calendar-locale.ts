import { FormatWidth, getLocaleDateFormat, getLocaleTimeFormat } from '@angular/common';
import { intlSupports, normalizePunctuation } from '../filters/number-locale';
import { cachedByLocale, fieldValue, fieldWriter, HOUR, SAMPLE_DAY } from './date-fields';
import type { PartsLayout } from './edit-parts';

/** How a locale writes dates. */
export interface DateLocale extends PartsLayout {
  /** Such as `mdy`. */
  readonly order: string;
  /** The separators that the locale writes this order with. Swiss Italian has two. */
  readonly ownSeparators: readonly string[];
}

/** How a locale writes times. */
export interface TimeLocale extends PartsLayout {
  /** Its words for before and after noon, if its clock has twelve hours. */
  readonly periods?: readonly string[];
}

/** The layout of a date field in a locale. */
export const dateLocale = /* @__PURE__ */ cachedByLocale((id): DateLocale => {
  const { order, separator } = numericFormat(id, { dateStyle: 'short' });
  const plain = numericFormat(id, {});
  return {
    order,
    widths: [...order].map((part) => (part === 'y' ? 4 : 2)),
    separator,
    ownSeparators: [separator, ...(plain.order === order ? [plain.separator] : [])],
  };
});

function numericFormat(
  id: string,
  options: Intl.DateTimeFormatOptions,
): { order: string; separator: string } {
  const pattern = (): string => getLocaleDateFormat(id, FormatWidth.Short);
  const fields = fieldWriter(id, options, pattern)(SAMPLE_DAY);
  const literals = fields.map(({ type, value }) => (type === 'literal' ? value : '')).join('');
  return {
    order: fields
      .map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : ''))
      .join('')
      // A day between the year and the month would look just like an ISO date.
      .replace('ydm', 'ymd'),
    separator: /[./-]/.exec(literals)?.[0] ?? '/',
  };
}

/** The layout of a time field in a locale. */
export const timeLocale = /* @__PURE__ */ cachedByLocale((id): TimeLocale => {
  const write = fieldWriter(id, { hour: 'numeric', minute: '2-digit' }, () =>
    getLocaleTimeFormat(id, FormatWidth.Short),
  );
  const [morning, afternoon] = [9, 15].map((hour) => write(SAMPLE_DAY + hour * HOUR));
  const hour = afternoon.findIndex(({ type }) => type === 'hour');
  return {
    widths: [2, 2],
    separator: afternoon[hour + 1].value === '.' ? '.' : ':',
    periods:
      afternoon[hour].value === '15'
        ? undefined
        : [morning, afternoon].map((fields, index) =>
            normalizePunctuation(fieldValue(fields, 'dayPeriod') ?? ['AM', 'PM'][index]),
          ),
  };
});

/** A language's words for year, month and day. */
export function partNames(id: string): string[] {
  const names = new Intl.DisplayNames(intlSupports(id) ? id : 'en', { type: 'dateTimeField' });
  return ['year', 'month', 'day'].map((part) => names.of(part)!);
}

/**
 * The letters that stand for year, month and day in a language, such as `JMT` in German. They are
 * `YMD` where two of the words start alike, or the script has no capitals to abbreviate with.
 */
export const partLetters = /* @__PURE__ */ cachedByLocale((id): string => {
  const initials = partNames(id).map(
    (name) => name.toLocaleUpperCase(intlSupports(id) ? id : 'en')[0],
  );
  const letters = [...new Set(initials)].join('');
  return /^\p{Lu}{3}$/u.test(letters) ? letters : 'YMD';
});
