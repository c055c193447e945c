import { registerLocaleData } from '@angular/common';
import is from '@angular/common/locales/is';
import sq from '@angular/common/locales/sq';
import fc from 'fast-check';
import { dateFilter, timeFilter, type InputFilter } from 'ngx-intake';
import { formatValue } from '../filters/apply-filter';
import { contextIn, outcome } from '../fixtures/dates.fixture';
import { locales } from '../fixtures/numbers.fixture';

const [date, time] = [dateFilter(), timeFilter()];

function reads(filter: InputFilter<any>, cases: Record<string, Record<string, string>>) {
  for (const [locale, texts] of Object.entries(cases))
    for (const [text, expected] of Object.entries(texts))
      it(`reads ${JSON.stringify(text)} in ${locale} as ${expected}`, () =>
        expect(outcome(filter, text, locale)).toBe(expected));
}

describe('the text of a date', () => {
  beforeAll(() => [is, sq].forEach((data) => registerLocaleData(data)));

  reads(date, {
    'en-US': {
      '03/04/2027': '2027-03-04',
      '03.04.2027': 'ambiguous',
      '03/04.2027': 'ambiguous',
      '04.04.2027': '2027-04-04',
      '2027/03/04': '2027-03-04',
      '20120315': '2012-03-15',
      '01022027': '2027-01-02',
      '1/15/27': 'incomplete year',
      '011527': 'incomplete year',
      '1/15': 'incomplete',
      '1/0/2027': 'incomplete',
      '2/30/2027': 'date',
      '13/13/2027': 'date',
      '46402': 'date format',
      '1/2027/15': 'date format',
      '1/15/2027/3': 'date format',
      '$1/15/2027': 'date format',
      '1/15/2027 May': 'date format',
      '5 Jan 2027 BC': 'date format',
      tomorrow: 'date format',
      '""': 'date format',
      'Tues, 5 Jan 2027': '2027-01-05',
      'Thurs. Sept 2nd, 2027': '2027-09-02',
      '05-JAN-2027': '2027-01-05',
      '05Jan2027': '2027-01-05',
      'Mon, 5 Jan 2027': 'date weekday',
      '2027-01-15 00:00:00': '2027-01-15',
      '2027-01-15T00:00:00.000Z': '2027-01-15',
      '2027-01-15T00:00:00-05:00': '2027-01-15',
      'Fri, 15 Jan 2027 00:00:00 GMT': '2027-01-15',
      '1/15/2027 0:00': '2027-01-15',
      '1/15/2027, 12:00:00 AM': '2027-01-15',
      'January 15, 2027 at 12 a.m.': '2027-01-15',
      '1/15/2027 12:00': 'date clock',
      '1/15/2027 12:00 PM': 'date clock',
      '1/15/2027 0:01': 'date clock',
      '2027-01-15 00:00:00.5': 'date clock',
      '14:30': 'date format',
      '"1/15/2027"': '2027-01-15',
      '1/15\t2027': 'date cells',
      '1/15/2027\t0:00': 'date cells',
      '"Jan 15\n2027"': 'date cells',
    },
    'de-DE': {
      '20120315': '2012-03-15',
      '20121115': '2012-11-15',
      '20120230': 'date',
      '20122015': '2015-12-20',
      '20.12.0315': 'date format',
      'Fr., 15.01.2027 00:00 Uhr': '2027-01-15',
    },
    es: { 'mar, 5 ene 2027': '2027-01-05', 'mar, 2 mar 2027': '2027-03-02' },
    fi: { '15.1.2027 klo 0.00': '2027-01-15', '15.1.2027 klo 9.30': 'date clock' },
    fr: { '5 Mar 2027': '2027-03-05', 'mar. 5 janv. 2027': '2027-01-05' },
    is: { 'föstudagur, 15. janúar 2027': '2027-01-15' },
    sq: { 'e premte, 15 janar 2027': '2027-01-15' },
    ja: {
      '２０２７／１／５': '2027-01-05',
      '2027年1月5日(火)': '2027-01-05',
      '3/4/2027': 'ambiguous',
    },
    vi: { 'ngày 05 tháng 03 năm 2027': '2027-03-05' },
    'th-TH': {
      '30/7/2560': '2017-07-30',
      '30/7/2017': '2017-07-30',
      '2560-07-30': '2017-07-30',
      '29/2/2567': '2024-02-29',
      '29/2/2568': 'date',
      '30 July 2560': '2017-07-30',
    },
    'fa-IR': {
      '۱۴۰۳/۱۰/۴': '2024-12-24',
      '1403/2/31': '2024-05-20',
      '1403/7/31': 'date',
      '2024/12/24': '2024-12-24',
      '24 December 1403': 'date calendar',
    },
    'ar-EG': { '26/9/1448': 'date calendar', '26 رمضان 1448 هـ': 'date calendar' },
    'he-u-ca-hebrew': { '26.6.5787': 'date calendar' },
  });
});

describe('the text of a time', () => {
  reads(time, {
    'en-US': {
      '930a': '09:30',
      '2pm': '14:00',
      '2 P.M.': '14:00',
      '12am': '00:00',
      '12 noon': '12:00',
      '9:30 at night': '21:30',
      '14h30': '14:30',
      '00:30': '00:30',
      '"2:30 PM"': '14:30',
      '09:30': 'incomplete period',
      '745': 'incomplete period',
      '9:3': 'incomplete',
      '13:00 PM': 'time',
      '14:30 AM': 'time',
      '0:30 PM': 'time',
      '2:30 am pm': 'time format',
      '2:30 PM EST': 'time format',
      '2:30\tPM': 'time cells',
    },
    'en-GB': {
      '745': '07:45',
      '175': 'incomplete',
      '790': 'time',
      '2:30pm': '14:30',
      '14.30': '14:30',
      '14h': '14:00',
      '14': 'incomplete',
      '14:30:00.000': '14:30',
      '14:30:': 'incomplete',
      '14:30:15': 'time seconds',
      '14:30:00.5': 'time seconds',
      '24:00': 'time',
      '14:30Z': 'time format',
      '14:30+01:00': 'time format',
      '-1:30': 'time format',
      '9-10': 'time format',
      '12345': 'time format',
      '14\t30': 'time cells',
    },
    de: { '14 Uhr': '14:00', '14 Uhr 30': '14:30', '7 Uhr abends': '19:00' },
    'fr-CA': { '14 h 30 min 00 s': '14:30', '2 min 30 s': 'time format' },
    ja: { '午後0:30': '12:30', 午後2時30分: '14:30', '１４：３０': '14:30' },
    'zh-TW': {
      '晚上9:45': '21:45',
      '凌晨12:30': '00:30',
      '中午12:30': '12:30',
      '下午14:30': '14:30',
    },
  });
});

describe('what Intl writes', () => {
  const moments = fc.sample(
    fc.integer({ min: -36_000, max: 47_000 }).map((day) => day * 864e5),
    { seed: 24, numRuns: 14, unbiased: true },
  );
  const known = [...locales, ...'en-CA es-CO fa-AF nl-BE ps zh-HK zh-TW'.split(' ')].filter(
    (locale) =>
      Intl.DateTimeFormat.supportedLocalesOf(locale).length &&
      !/^M\d/.test(new Date(0).toLocaleString(locale, { month: 'long' })),
  );
  const formatIn = (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

  it('is read as its date in every style, unless it leaves out the century', () => {
    const styles = (['full', 'long', 'medium', 'short'] as const).flatMap((dateStyle) => [
      { dateStyle },
      { dateStyle, timeStyle: dateStyle === 'full' ? ('short' as const) : ('medium' as const) },
    ]);
    const faults = known.flatMap((locale) =>
      styles.flatMap((style) => {
        const format = formatIn(locale, style);
        return moments.flatMap((moment) => {
          const year = format.formatToParts(moment).find(({ type }) => type === 'year')!.value;
          const text = format.format(moment);
          const read = outcome(date, text, locale);
          const expected =
            year.length < 4 ? 'incomplete year' : new Date(moment).toJSON().slice(0, 10);
          return read === expected ? [] : `${locale}: ${text} gave ${read}`;
        });
      }),
    );
    expect(known.length).toBeGreaterThan(60);
    expect(faults.slice(0, 20)).toEqual([]);
  });

  it('is read as its time, with every day period', () => {
    const styles: Intl.DateTimeFormatOptions[] = [
      { timeStyle: 'short' },
      { timeStyle: 'medium' },
      { timeStyle: 'short', hourCycle: 'h12' },
      { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod: 'long' },
      { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod: 'short' },
    ];
    const faults = known.flatMap((locale) =>
      styles.flatMap((style) => {
        const format = formatIn(locale, style);
        return Array.from({ length: 48 }, (_, halfHours) => halfHours * 18e5).flatMap((moment) => {
          const text = format.format(moment);
          const read = outcome(time, text, locale);
          const expected = new Date(moment).toJSON().slice(11, 16);
          return read === expected ? [] : `${locale}: ${text} gave ${read}`;
        });
      }),
    );
    expect(faults.slice(0, 20)).toEqual([]);
  });
});

describe('what a date or a time expects', () => {
  const guided = dateFilter({ guide: true });

  it('is the order of the parts, in the letters of the language', () => {
    const guideIn = (locale: string, language?: string) =>
      guided.guide!('', { ...contextIn(locale), language });
    expect(
      ['en-US', 'de', 'fr', 'ru', 'el', 'ja', 'ar', 'vi'].map((each) => guideIn(each)),
    ).toEqual([
      'MM/DD/YYYY',
      'TT.MM.JJJJ',
      'JJ/MM/AAAA',
      'ДД.ММ.ГГГГ',
      'ΗΗ/ΜΜ/ΕΕΕΕ',
      'YYYY/MM/DD',
      'DD/MM/YYYY',
      'DD/MM/YYYY',
    ]);
    expect(guideIn('en-US', 'de')).toBe('MM/TT/JJJJ');
  });

  it('shrinks in the guide as the text grows', () =>
    expect(['1', '1/', '1/5/20', '1.'].map((text) => guided.guide!(text, contextIn('en')))).toEqual(
      ['M/DD/YYYY', 'DD/YYYY', 'YY', ''],
    ));

  it('goes with every problem', () => {
    for (const text of ['1', '1/15/27', '2/30/2027', '3.4.2027', 'x', '1\t2'])
      expect(date.parse(text, contextIn('en-US')).problem?.expected).toBe('MM/DD/YYYY');
    expect(
      ['en-US', 'fi'].map((locale) => time.parse('1', contextIn(locale)).problem?.expected),
    ).toEqual(['02:30 PM', '14.30']);
  });
});

describe('a model of the wrong shape', () => {
  const shown = (filter: InputFilter<any>, value: unknown, locale = 'de') => {
    const { text, problem } = formatValue(value, { filter, context: contextIn(locale) });
    return problem ? `${text}: ${problem.detail ?? problem.reason}` : text;
  };

  it('is read if it has one meaning, with a warning for the developer', () => {
    const warn = spyOn(console, 'warn');
    shown(date, '2027-01-05');
    shown(time, '14:30');
    expect(warn.calls.count()).toBe(0);

    const dates = [
      '2027-1-5',
      '2027-01-05T00:00:00',
      '2027-01-05T00:00:00+09:00',
      'Jan 5, 2027',
      new Date(2027, 0, 5),
      new Date('2027-01-05'),
    ];
    for (const value of dates)
      expect(shown(date, value)).withContext(`${value}`).toBe('05.01.2027');
    expect(['14:30:00', '9:30'].map((value) => shown(time, value, 'en-US'))).toEqual([
      '02:30 PM',
      '09:30 AM',
    ]);
    expect(warn.calls.allArgs()).toEqual([
      [jasmine.stringContaining('2026-12-24')],
      [jasmine.stringContaining('14:30')],
    ]);
  });

  it('is otherwise shown as it is, and flagged', () =>
    expect([
      shown(date, '03.04.2027'),
      shown(date, '2027-01-05T23:07:00Z'),
      shown(date, new Date('2027-01-05T23:07:00Z')),
      shown(date, new Date(NaN)),
      shown(date, 20270105),
      shown(time, '14:30:15'),
      shown(time, 745),
    ]).toEqual([
      '03.04.2027: ambiguous',
      '2027-01-05T23:07:00Z: clock',
      '2027-01-05T23:07:00.000Z: clock',
      'Invalid Date: format',
      '20270105: format',
      '14:30:15: seconds',
      '745: format',
    ]));

  it('is not mistaken for a date of the local calendar', () =>
    expect([shown(date, '2560-07-30', 'th'), shown(date, '2017-07-30', 'th')]).toEqual([
      '2560-07-30 AD',
      '30/07/2017',
    ]));
});
