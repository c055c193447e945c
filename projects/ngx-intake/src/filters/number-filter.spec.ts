import fc from 'fast-check';
import { judgePaste, judgeTyping, present, read, type Field } from './judge';
import { numberFilter, type NumberFilterOptions } from './number-filter';
import { numberLocale } from './number-locale';

const locales = (
  'af am ar ar-EG ar-MA ar-SA bg bn ca cs da de de-AT de-CH el en en-GB en-IN en-ZA es es-MX et fa fi fil fr fr-CA fr-CH gu he hi hr hu id it it-CH ' +
  'ja kn ko lt lv ml mr ms nb nl pl pt pt-PT ro ru sk sl sr sv sw ta te th tr uk ur vi zh hi-u-nu-deva th-u-nu-thai en-u-nu-fullwide'
).split(' ');

const fieldFor = (locale: string, options: NumberFilterOptions = {}): Field => ({
  filter: numberFilter(options),
  context: { locale, maxPasteLength: 10_000 },
  maxLength: Infinity,
  multiline: false,
  rejectsBadPaste: false,
});

/** The value after pasting into an empty field, or the reason against it. */
function pasted(text: string, field: Field) {
  const verdict = judgePaste({ before: '', text, after: '', replaced: '' }, field);
  if (typeof verdict !== 'string') return verdict.reason;
  const { value, problem } = read(verdict, field);
  return problem?.reason ?? value;
}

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
      fc.tuple(fc.constantFrom(judgeTyping, judgePaste), pieces, fc.nat(), fc.nat(2)),
      { maxLength: 10 },
    );
    const filters = fc.constantFrom<NumberFilterOptions>(
      {},
      { fractionDigits: 2, negative: false },
      { as: 'string' },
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
        const meaning = (text: string) =>
          [...text]
            .map(
              (character) =>
                (character === '٣'
                  ? 3
                  : [...'0123456789'].find((digit) =>
                      [digit, format.format(+digit)].includes(character),
                    )) ??
                (character === point || (point === '٫' && character === '.')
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
        let text = '';
        for (const [judge, piece, position, length] of steps) {
          const at = position % (text.length + 1);
          const edit = {
            before: text.slice(0, at),
            text: piece,
            replaced: text.slice(at, at + length),
            after: text.slice(at + length),
          };
          const verdict = piece && judge(edit, field);
          if (typeof verdict === 'string') text = edit.before + verdict + edit.after;
          const { value, problem } = read(text, field);
          if (problem || !text.trim()) expect(value).toBeNull();
          else
            expect(meaning(format.format(value as number)))
              .withContext(`${locale} ${text}`)
              .toBe(meaning(text));
        }
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  it('keeps digits that a number cannot, as a string or a bigint', () => {
    const models = (['number', 'string', 'bigint'] as const).map((as) =>
      pasted('9,007,199,254,740,993', fieldFor('en', { as })),
    );
    expect(models).toEqual(['precision', '9007199254740993', 9007199254740993n]);
  });

  it('writes a model without an exponent', () => {
    expect([1e21, 1e-7].map((value) => present(value, fieldFor('de')).text)).toEqual([
      `1${'0'.repeat(21)}`,
      '0,0000001',
    ]);
  });

  it('refuses options that contradict each other', () => {
    expect(() => numberFilter({ as: 'bigint', fractionDigits: 2 })).toThrowError(RangeError);
  });

  it('asks Intl for a locale once, however many fields use it', () => {
    numberLocale('de');
    const made = spyOn(Intl, 'NumberFormat').and.callThrough();
    for (let count = 0; count < 1000; count++) pasted('1.234,5', fieldFor('de'));
    expect(made).not.toHaveBeenCalled();
  });
});
