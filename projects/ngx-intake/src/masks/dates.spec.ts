import { registerLocaleData } from '@angular/common';
import is from '@angular/common/locales/is';
import fc from 'fast-check';
import { dateFilter, timeFilter, type InputFilter } from 'ngx-intake';
import { formatValue, parseText } from '../filters/apply-filter';
import { expectToReadBack, itEditsAsAMask } from '../fixtures/every-mask.fixture';
import { fieldOf, play } from '../fixtures/mask-edits.fixture';

const [date, time] = [dateFilter(), timeFilter()];

describe('a date or a time', () => {
  beforeAll(() => registerLocaleData(is));

  const cases: [
    InputFilter<any>,
    string,
    start: string,
    keys: string,
    text: string,
    result: unknown,
  ][] = [
    [date, 'ja', '|', '20261224', '2026/12/24|', '2026-12-24'],
    [date, 'is', '|', '24.12.2026', '24.12.2026|', '2026-12-24'],
    [date, 'en', '12/|25/2026', '\b', '12|/25/2026', '2026-12-25'],
    [date, 'en', '12/2|5/2026', '9', '12/2|5/2026', '2026-12-25'],
    [date, 'en', '|', '02292100', '02/29/2100|', 'date'],
    [date, 'en', '|', '»24/12/2026', '12/24/2026|', '2026-12-24'],
    [date, 'en', '|', '»Thursday, December 24th, 2026', '12/24/2026|', '2026-12-24'],
    [date, 'de', '|', '»3. März 2026', '03.03.2026|', '2026-03-03'],
    [date, 'es', '|', '»24 de diciembre de 2026', '24/12/2026|', '2026-12-24'],
    [date, 'ru', '|', '»5 мая 2026 г.', '05.05.2026|', '2026-05-05'],
    [date, 'ja', '|', '»2026年3月4日', '2026/03/04|', '2026-03-04'],
    [date, 'en', '|', '»2026-12-24T23:00Z', '2026-12-24T23:00Z|', 'date'],
    [date, 'en', '|', '»24 Dec 26', '24 Dec 26|', 'incomplete'],
    [time, 'en', '|', '2:30 pm', '2:30 PM|', '14:30'],
    [time, 'en', '|', '0230', '02:30|', 'incomplete'],
    [time, 'en', '|', '1430', '14:30|', '14:30'],
    [time, 'en', '12:00 PM|', 'a', '12:00 AM|', '00:00'],
    [time, 'en', '12:00 PM|', '\b', '12:00|', 'incomplete'],
    [time, 'de', '|', '2400', '24:00|', 'time'],
    [time, 'fi', '|', '»14:30:00', '14.30|', '14:30'],
    [time, 'de', '|', '»14:30:15', '14:30:15|', 'time'],
  ];
  for (const [filter, locale, start, keys, ...expected] of cases) {
    it(`makes ${expected[0]} of ${start} and ${JSON.stringify(keys)} in ${locale}`, () =>
      expect(play(fieldOf(filter, locale), start, keys)).toEqual(expected));
  }

  const masks = { date, time };
  for (const [name, filter] of Object.entries(masks)) {
    const field = fieldOf(filter, name === 'time' ? 'de' : 'en');
    itEditsAsAMask(name, field);
  }

  it('reads a day that is written as an ordinal', () => {
    const dateIn = (locale: string, text: string) =>
      parseText(text, fieldOf(dateFilter(), locale)).value;
    expect([dateIn('fr-FR', '1er mai 2026'), dateIn('pt-BR', '1º de maio de 2026')]).toEqual([
      '2026-05-01',
      '2026-05-01',
    ]);
  });

  it('reads back what it shows, in any locale', () => {
    const moment = fc
      .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((each) => each.toJSON());
    const models = fc.oneof(
      fc.tuple(
        fc.constant(date),
        moment.map((each) => each.slice(0, 10)),
      ),
      fc.tuple(
        fc.constant(time),
        moment.map((each) => each.slice(11, 16)),
      ),
    );
    expectToReadBack(models);
  });

  it('shows a model that does not fit as it is, and flags it', () => {
    const models = [
      [date, '03/04/2026'],
      [time, '25:00'],
    ] as const;
    for (const [filter, model] of models)
      expect(formatValue(model, fieldOf(filter))).toEqual({
        text: model,
        problem: jasmine.anything(),
      });
  });
});
