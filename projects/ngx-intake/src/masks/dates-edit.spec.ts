import fc from 'fast-check';
import { dateFilter, timeFilter, type InputFilter } from 'ngx-intake';
import { filterEdit } from '../filters/apply-filter';
import { contextIn, outcome } from '../fixtures/dates.fixture';
import { editOf, fieldOf, make } from '../fixtures/mask-edits.fixture';

const [date, time] = [dateFilter(), timeFilter()];

function type(filter: InputFilter<any>, locale: string, start: string, keys: string) {
  const field = fieldOf(filter, locale);
  return [...keys].reduce((now, key) => make(now, editOf(now, key), field), start);
}

describe('typing a date or a time', () => {
  const cases: [InputFilter<any>, string, start: string, keys: string, string, unknown][] = [
    [date, 'en-US', '|', '03.04.2027', '03.04.2027|', 'ambiguous'],
    [date, 'en-US', '|', '24.12.2027', '24.12.2027|', '2027-12-24'],
    [date, 'en-US', '|', '2027-01-15', '2027-01-15|', '2027-01-15'],
    [date, 'en-GB', '|', '2012/03/15', '2012/03/15|', '2012-03-15'],
    [date, 'en-US', '|', '5 Jan 2027', '5 Jan 2027|', '2027-01-05'],
    [date, 'en-US', '|', '1/15/2027 0:00', '1/15/2027 0:00|', '2027-01-15'],
    [date, 'en-US', '|', '1x2', '12|', 'incomplete'],
    [date, 'cs', '|', '5. 3. 2027', '5.3.2027|', '2027-03-05'],
    [date, 'ja', '|', '2027年3月5日', '2027年3月5日|', '2027-03-05'],
    [date, 'de', '|', '20120315', '20.12.0315|', 'date format'],
    [date, 'th', '|', '30072560', '30/07/2560|', '2017-07-30'],
    [date, 'en-US', '03/17/|2027', '\b\b\b28', '03/28|/2027', '2027-03-28'],
    [date, 'en-US', '1/7/|2027', '\b\b28', '1/28|/2027', '2027-01-28'],
    [date, 'en-US', '03|/17/2027', '\x7f\x7f\x7f28', '03/28|/2027', '2027-03-28'],
    [date, 'en-US', '0|/7/2027', '12', '01|/7/2027', '2027-01-07'],
    [date, 'en-US', '1/5|', '\b6', '1/6|', 'incomplete'],
    [date, 'en-US', '03/17/2027|', '\b'.repeat(10), '|', null],
    [date, 'en-US', '1/5/2027 x45|', '\b\b\b\b', '1/5/2027|', '2027-01-05'],
    [time, 'de', '|', '745', '745|', '07:45'],
    [time, 'de', '|', '130', '130|', '01:30'],
    [time, 'de', '|', '1300', '13:00|', '13:00'],
    [time, 'de', '|', '14x30', '14:30|', '14:30'],
    [time, 'de', '|', '14:30:15', '14:30:15|', 'time seconds'],
    [time, 'fr', '|', '14h30', '14h30|', '14:30'],
    [time, 'en-GB', '|', '2:30pm', '2:30pm|', '14:30'],
    [time, 'en-GB', '|', '2pm', '2pm|', '14:00'],
    [time, 'hu', '|', 'du. 2:30', 'du. 2:30|', '14:30'],
    [time, 'en-US', '|', '930a', '9:30 AM|', '09:30'],
    [time, 'en-US', '|', '1130 p.m.', '11:30 PM|', '23:30'],
    [time, 'en-US', '|', '2pm', '2 PM|', '14:00'],
    [time, 'en-US', '|', '14h30', '14h30|', '14:30'],
    [time, 'en-US', '02:|30 PM', '\b\b\b11', '11|:30 PM', '23:30'],
    [time, 'en-US', '2:30 PM EST|', '\b\b\b\b', '2:30 PM|', '14:30'],
    [time, 'el', '|', '9:30 π.μ.', '9:30 π.μ.|', '09:30'],
    [time, 'ms', '|', '9:30 pg', '9:30 pg|', '09:30'],
    [time, 'zh-TW', '|', '下午2:30', '下午2:30|', '14:30'],
  ];
  for (const [filter, locale, start, keys, text, result] of cases)
    it(`makes ${text} of ${start} and ${JSON.stringify(keys)} in ${locale}`, () => {
      const marked = type(filter, locale, start, keys);
      expect([marked, outcome(filter, marked.replace('|', ''), locale)]).toEqual([text, result]);
    });

  it('says truly why a digit has no room', () => {
    const refusal = (filter: InputFilter<any>, marked: string) =>
      filterEdit(editOf(marked, '1'), fieldOf(filter));
    expect([refusal(date, '03/17/2027|'), refusal(date, '0|3/1'), refusal(time, '02:30|')]).toEqual(
      [
        { reason: 'length', max: 10 },
        { reason: 'date', detail: 'format', expected: 'MM/DD/YYYY' },
        { reason: 'time', detail: 'format', expected: '02:30 PM' },
      ],
    );
  });

  it('is tidied on leaving the field', () =>
    expect([
      ...['24.12.2027', '3.4.2027', '1/5/27'].map((text) => date.finish!(text, contextIn('en-US'))),
      ...['2 PM', '745'].map((text) => time.finish!(text, contextIn('en-US'))),
    ]).toEqual(['12/24/2027', '3.4.2027', '01/05/27', '02:00 PM', '745']));

  const pieces = {
    date: '1 2 0 03 12 17 2027 2560 1403 / . - Jan 03/17/2027 4.5.2027 2027-01-15',
    time: '1 2 0 9 12 30 45 : . h a p m 14:30 2:30pm',
  };
  for (const [name, filter] of [
    ['date', date],
    ['time', time],
  ] as const)
    it(`leaves a ${name} that means what a fresh paste of its text means`, () => {
      const step = fc.record({
        text: fc.constantFrom(...pieces[name].split(' '), ' ', '\b', '\b', '\x7f'),
        isPaste: fc.boolean(),
        place: fc.option(fc.nat(), { freq: 2 }),
      });
      const runs = fc.tuple(
        fc.constantFrom('en-US', 'en-GB', 'de', 'ja', 'sv', 'fi', 'th', 'fa', 'el'),
        fc.array(step, { minLength: 6, maxLength: 10 }),
      );
      const faults: string[] = [];
      let valid = 0;
      for (const [locale, steps] of fc.sample(runs, { seed: 6, numRuns: 400 })) {
        const field = fieldOf(filter, locale);
        let text = '';
        for (const { text: keys, isPaste, place } of steps) {
          const at = place === null ? text.length : place % (text.length + 1);
          const start = `${text.slice(0, at)}|${text.slice(at)}`;
          const marked = isPaste
            ? make(start, editOf(start, keys, true), field)
            : type(filter, locale, start, keys);
          text = marked.replace('|', '');
          const pasted = make('|', editOf('|', text, true), field).replace('|', '');
          const finished = filter.finish!(text, field.context);
          const outcomes = [text, pasted, finished].map((each) => outcome(filter, each, locale));
          if (new Set(outcomes).size > 1) faults.push(`${locale}: ${text} gave ${outcomes}`);
          if (filter.parse(text, field.context).value) valid++;
        }
      }
      expect(faults.slice(0, 20)).toEqual([]);
      expect(valid).toBeGreaterThan(100);
    });
});
