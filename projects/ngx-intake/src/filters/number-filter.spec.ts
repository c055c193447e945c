import { registerLocaleData } from '@angular/common';
import az from '@angular/common/locales/az';
import bs from '@angular/common/locales/bs';
import is from '@angular/common/locales/is';
import kk from '@angular/common/locales/kk';
import fc from 'fast-check';
import { fieldFor, locales, pasted } from '../fixtures/numbers.fixture';
import { filterEdit, formatValue, parseText } from './apply-filter';
import { numberFilter, type NumberFilterOptions } from './number-filter';
import { numberLocale } from './number-locale';

describe('numberFilter', () => {
  const cents = fc.oneof(
    fc.integer({ min: -1e5, max: 1e5 }),
    fc.integer({ min: -1e14, max: 1e14 }),
  );
  const styles = fc.oneof(
    fc.constant({}),
    fc.record({
      style: fc.constant('currency'),
      currency: fc.constantFrom(
        'USD',
        'EUR',
        'JPY',
        'INR',
        'CHF',
        'BRL',
        'SEK',
        'EGP',
        'PLN',
        'KWD',
        'RUB',
      ),
      currencySign: fc.constantFrom('standard', 'accounting'),
      currencyDisplay: fc.constantFrom('symbol', 'code'),
    }),
  );

  it('is tried in more than 50 locales that the browser knows', () => {
    expect(Intl.NumberFormat.supportedLocalesOf(locales).length).toBeGreaterThan(50);
  });

  for (const locale of locales) {
    it(`reads back what Intl prints in ${locale}`, () => {
      const field = fieldFor(locale);
      fc.assert(
        fc.property(cents, styles, (amount, style) => {
          const text = new Intl.NumberFormat(locale, {
            ...style,
            maximumFractionDigits: 3,
          } as object).format(amount / 100);
          expect(pasted(text, field))
            .withContext(text)
            .toBe(amount / 100);
        }),
        { seed: 1, numRuns: 60 },
      );
    });
  }

  it('never holds a valid value that differs from its text, after any edits', () => {
    const pieces = fc
      .array(
        fc.constantFrom(...'0012359', '.', ',', '-', ' ', '000', '٣', 'e', '\n', '9'.repeat(16)),
        { maxLength: 5 },
      )
      .map((all) => all.join(''));
    const edits = fc.array(
      fc.tuple(fc.constantFrom('type' as const, 'paste' as const), pieces, fc.nat(), fc.nat(2)),
      { maxLength: 10 },
    );
    const filters = fc.constantFrom<NumberFilterOptions>(
      {},
      { fractionDigits: 2, negative: false },
      { as: 'string' },
      { grouping: true },
      { as: 'bigint' },
    );
    fc.assert(
      fc.property(fc.constantFrom(...locales), filters, edits, (locale, options, steps) => {
        const field = fieldFor(locale, options);
        const format = new Intl.NumberFormat(locale, {
          useGrouping: false,
          maximumFractionDigits: 100,
        });
        const point = format.formatToParts(0.5).find(({ type }) => type === 'decimal')!.value;
        // What a reader in this locale takes the text for, worked out without the filter.
        const meaning = (text: string, decimal = point) =>
          [...text]
            .map(
              (character) =>
                (character === '٣'
                  ? 3
                  : [...'0123456789'].find((digit) =>
                      [digit, format.format(+digit)].includes(character),
                    )) ??
                (character === decimal || (decimal === '٫' && character === '.')
                  ? '.'
                  : /[-−]/.test(character)
                    ? '-'
                    : ''),
            )
            .join('')
            .replace(/^(-?)0*/, '$1')
            .replace(/(\.\d*?)0*$/, '$1')
            .replace(/\.$/, '')
            .replace(/^-$/, '');
        // A last mark that cannot be one of thousands stands before decimals, as it does abroad.
        const decimalOf = (text: string) => {
          const [, whole, mark, tail] = /^(.*)([.,])([^.,]*)$/su.exec(text.trim()) ?? [];
          const [lead, places] = [whole, tail].map((part = '') => part.match(/\p{Nd}/gu) ?? []);
          const mayGroup =
            places.length === 3 &&
            !whole.includes(point) &&
            (whole.includes(mark) || (lead.length < 4 && !!meaning(lead[0] ?? '')));
          return mark && !mayGroup && !text.includes('٫') ? mark : point;
        };
        let text = '';
        for (const [kind, piece, position, length] of steps) {
          const at = position % (text.length + 1);
          const edit = {
            before: text.slice(0, at),
            text: piece,
            replaced: text.slice(at, at + length),
            after: text.slice(at + length),
          };
          const verdict = filterEdit({ ...edit, kind }, field);
          if ('text' in verdict) text = verdict.text;
          const { value, problem } = parseText(text, field);
          if (problem || !text.trim()) expect(value).toBeNull();
          else
            expect(meaning(format.format(value as number)))
              .withContext(`${locale} ${text}`)
              .toBe(meaning(text, decimalOf(text)));
        }
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  for (const [text, locale, options, expected] of [
    ['1.000', 'en', { fractionDigits: 0 }, 'ambiguous'],
    ['12.500', 'en', { fractionDigits: 2 }, 'ambiguous'],
    ['-1,000', 'de', { as: 'bigint' }, 'ambiguous'],
    ['$1.000', 'en', { fractionDigits: 2 }, 'ambiguous'],
    ['1.000 €', 'en', {}, 'ambiguous'],
    ['$1,250', 'de', {}, 'ambiguous'],
    ['$3.459', 'en', {}, 3.459],
    ['3,459 €', 'de', {}, 3.459],
    ['1.000', 'en', {}, 1],
    ['0.500', 'en', { fractionDigits: 2 }, 0.5],
    ['1000.000', 'en', { fractionDigits: 0 }, 1000],
    ['1.0000', 'en', { fractionDigits: 0 }, 1],
    ['1.000', 'de', { fractionDigits: 0 }, 1000],
    ['١٫٠٠٠', 'ar-EG', { fractionDigits: 0 }, 1],
    ['1.50 €', 'en', {}, 1.5],
  ] as const) {
    it(`reads ${text} in ${locale} with ${JSON.stringify(options)} as ${expected}`, () =>
      expect(pasted(text, fieldFor(locale, options))).toBe(expected));
  }

  for (const [model, fractionDigits, text, reason] of [
    [0.1 + 0.2, 2, '0.3'],
    [100.1 - 100, 2, '0.1'],
    [0.1 + 0.2 - 0.3, 2, '0'],
    [1.1 * 100, 0, '110'],
    [1e12 + 0.1 + 0.2, 2, '1000000000000.3'],
    ['0E-8', 2, '0'],
    ['1E+3', 0, '1000'],
    ['12.5000', 2, '12.5'],
    ['12.00', 0, '12'],
    ['1.000', 0, '1'],
    ['12.50', 2, '12.50'],
    [1.005, 2, '1.005', 'fraction'],
    [1e-7, 2, '0.0000001', 'fraction'],
    [123456789.005, 2, '123456789.005', 'fraction'],
    [1 / 3, 2, '0.3333333333333333', 'fraction'],
    ['0.30000000000000004', 2, '0.30000000000000004', 'fraction'],
  ] as const) {
    it(`shows the model ${model} with ${fractionDigits} places as ${text}`, () => {
      const shown = formatValue(model, fieldFor('en', { fractionDigits }));
      expect([shown.text, shown.problem?.reason]).toEqual([text, reason]);
    });
  }

  it("uses the app's data for a locale that the browser lacks, or only claims", () => {
    for (const data of [az, bs, is, kk]) registerLocaleData(data);
    for (const locale of ['az', 'bs-BA', 'is', 'is_IS.UTF-8', 'kk']) {
      const field = fieldFor(locale);
      expect([pasted('1,500', field), formatValue(1.5, field).text])
        .withContext(locale)
        .toEqual([1.5, '1,5']);
    }
    const krona = fieldFor('is', { format: { style: 'currency', currency: 'ISK' } });
    expect(krona.filter.display!(1234.5, krona.context)).toBe('1.234,5\u00a0ISK');
    expect(['1.500 kr.', '1.234,5 ISK'].map((text) => pasted(text, krona))).toEqual([1500, 1234.5]);
  });

  it('says so where nobody has data for a locale', () => {
    const warn = spyOn(console, 'warn');
    expect(pasted('1.5', fieldFor('qaa'))).toBe(1.5);
    expect(warn.calls.allArgs()).toEqual([
      [jasmine.stringMatching(/filterInput.*"qaa".*registerLocaleData/)],
    ]);
  });

  it('takes the name of a POSIX locale', () =>
    expect(
      ['en_US.UTF-8', 'de_DE@euro'].map((locale) => pasted('1,500', fieldFor(locale))),
    ).toEqual([1500, 1.5]));

  it('keeps digits that a number cannot, as a string or a bigint', () => {
    const models = (['number', 'string', 'bigint'] as const).map((as) =>
      pasted('9,007,199,254,740,993', fieldFor('en', { as })),
    );
    expect(models).toEqual(['precision', '9007199254740993', 9007199254740993n]);
  });

  it('writes a model without an exponent', () => {
    expect([1e21, 1e-7].map((value) => formatValue(value, fieldFor('de')).text)).toEqual([
      `1${'0'.repeat(21)}`,
      '0,0000001',
    ]);
  });

  it('refuses options that contradict each other', () => {
    expect(() => numberFilter({ as: 'bigint', fractionDigits: 2 })).toThrowError(RangeError);
  });

  it('asks Intl for a locale once, however many fields use it', () => {
    numberLocale({ locale: 'de' });
    const made = spyOn(Intl, 'NumberFormat').and.callThrough();
    for (let count = 0; count < 1000; count++) pasted('1.234,5', fieldFor('de'));
    expect(made).not.toHaveBeenCalled();
  });
});
