import { registerLocaleData } from '@angular/common';
import is from '@angular/common/locales/is';
import ka from '@angular/common/locales/ka';
import fc from 'fast-check';
import { fieldFor, locales, pasted } from '../fixtures/numbers.fixture';
import { formatValue } from './apply-filter';

const money = (currency: string) => ({ format: { style: 'currency', currency } }) as const;
const percent = { format: { style: 'percent' } } as const;

describe('a number with a format', () => {
  beforeAll(() => [is, ka].forEach((data) => registerLocaleData(data)));

  it('is edited in percent, and held as the fraction', () => {
    const field = fieldFor('en', { ...percent, fractionDigits: 1 });
    expect(['10', '7', '12.5 %', '12.55'].map((text) => pasted(text, field))).toEqual([
      0.1,
      0.07,
      0.125,
      'fraction',
    ]);
    expect([0.07, 0.125, 1, 0, 0.1 + 0.2].map((value) => formatValue(value, field).text)).toEqual([
      '7',
      '12.5',
      '100',
      '0',
      '30',
    ]);
    expect(field.filter.display!(0.1 + 0.2, field.context)).toBe('30%');
  });

  for (const [text, currency, expected] of [
    ['$5', 'EUR', 'currency'],
    ['5 USD', 'EUR', 'currency'],
    ['US$5', 'CAD', 'currency'],
    ['£5', 'USD', 'currency'],
    ['5 €', 'EUR', 5],
    ['EUR 5', 'EUR', 5],
    ['$5', 'CAD', 5],
    ['US$5', 'USD', 5],
    ['￥5', 'JPY', 5],
    ['5', 'EUR', 5],
  ] as const) {
    it(`reads ${text} in a field for ${currency} as ${expected}`, () =>
      expect(pasted(text, fieldFor('en', money(currency)))).toBe(expected));
  }

  it('takes no currency for a percentage, and no other unit', () => {
    const kilometres = fieldFor('en', { format: { style: 'unit', unit: 'kilometer' } });
    expect(pasted('$5', fieldFor('en', percent))).toBe('currency');
    expect(['5km', '1234.50 km', '5 m', '5 km 3'].map((text) => pasted(text, kilometres))).toEqual([
      5,
      1234.5,
      'syntax',
      'syntax',
    ]);
  });

  it('reads back what any locale and format shows', () => {
    const display = fc.constantFrom('short', 'long', 'narrow');
    const styles = fc.oneof(
      fc.record({ style: fc.constantFrom('decimal', 'percent') }),
      fc.record({
        style: fc.constant('currency'),
        currency: fc.constantFrom('USD', 'EUR', 'JPY', 'INR', 'CHF', 'SEK', 'EGP', 'KWD', 'TRY'),
        currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
        currencySign: fc.constantFrom('standard', 'accounting'),
      }),
      fc.record({
        style: fc.constant('unit'),
        unit: fc.constantFrom(
          'meter',
          'kilogram',
          'celsius',
          'day',
          'percent',
          'kilometer-per-hour',
        ),
        unitDisplay: display,
      }),
      fc.record({
        notation: fc.constantFrom('compact', 'scientific', 'engineering'),
        compactDisplay: fc.constantFrom('short', 'long'),
        maximumSignificantDigits: fc.constant(15),
      }),
    );
    const extras = fc.record(
      {
        signDisplay: fc.constantFrom('always', 'exceptZero'),
        useGrouping: fc.boolean(),
        numberingSystem: fc.constantFrom('latn', 'arab'),
      },
      { requiredKeys: [] },
    );
    const values = fc
      .tuple(
        fc.oneof(
          fc.integer({ min: -3, max: 3 }),
          fc.integer({ min: -1e5, max: 1e5 }),
          fc.integer(),
        ),
        fc.integer({ min: -4, max: 3 }),
      )
      .map(([digits, power]) => Number(`${digits}e${power}`));
    const wrong: string[] = [];
    const samples = fc.tuple(fc.constantFrom(...locales, 'is', 'ka'), styles, extras, values);
    for (const [locale, style, extra, value] of fc.sample(samples, { seed: 3, numRuns: 3000 })) {
      const field = fieldFor(locale, { format: { ...style, ...extra } as object });
      const shown = field.filter.display!(value, field.context);
      const back = pasted(shown, field);
      if (back !== value)
        wrong.push(
          `${locale} ${JSON.stringify({ ...style, ...extra })}: ${value}, ${shown}, ${back}`,
        );
    }
    expect(wrong.join('\n')).toBe('');
  });
});
