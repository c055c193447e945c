import { registerLocaleData } from '@angular/common';
import is from '@angular/common/locales/is';
import fc from 'fast-check';
import { cardFilter, ibanFilter, maskFilter, numberFilter, type InputFilter } from 'ngx-intake';
import { phoneFilter } from 'ngx-intake/phone';
import { formatValue } from '../filters/apply-filter';
import { expectToReadBack, itEditsAsAMask } from '../fixtures/every-mask.fixture';
import { fieldOf, play } from '../fixtures/mask-edits.fixture';

const phone = maskFilter('(000) 000-0000');
const groups = numberFilter({ grouping: true });
const [card, iban] = [cardFilter(), ibanFilter()];

describe('a mask', () => {
  beforeAll(() => registerLocaleData(is));

  const cases: [
    InputFilter<any>,
    string,
    start: string,
    keys: string,
    text: string,
    result: unknown,
  ][] = [
    [phone, 'en', '|', '(212) 5', '(212) 5|', 'incomplete'],
    [phone, 'en', '|', '212-', '(212) |', 'incomplete'],
    [phone, 'en', '(212) |555-0123', '\b', '(21|5) 550-123', 'incomplete'],
    [phone, 'en', '(212|) 555-0123', '\x7f', '(212|) 550-123', 'incomplete'],
    [phone, 'en', '|', '٢١٢５５５0123', '(212) 555-0123|', '2125550123'],
    [phone, 'en', '|', '»212 555 0123 x4', '212 555 0123 x4|', 'length'],
    [phone, 'en', '212 555 0123 x4|', '\b\b\b', '(212) 555-0123|', '2125550123'],
    [phone, 'en', '|', '»+44 20 7946 09', '+44 20 7946 09|', 'character'],
    [maskFilter('+1 000 000'), 'en', '|', '1123456', '+1 123 456|', '123456'],
    [maskFilter('+1 000 000'), 'en', '|', '+1 123 456', '+1 123 456|', '123456'],
    [maskFilter('+1 000 000'), 'en', '|', '»123456', '+1 123 456|', '123456'],
    [maskFilter('+1 000 000'), 'en', '|', '»+4 23456', '+4 23456|', 'character'],
    [maskFilter('aa-000'), 'en', 'a|b-123', '\bc', 'c|b-123', 'cb123'],
    [maskFilter('\\0H0 m', { slots: { H: /[a-f]/g } }), 'en', '|', 'a1', '0a1| m', 'a1'],
    [maskFilter('00000[-0000]'), 'en', '|', '100011', '10001-1|', 'incomplete'],
    [groups, 'en', '|', '1,5', '1,5|', 'incomplete'],
    [groups, 'en', '|', '0,99', '0.99|', 0.99],
    [groups, 'de', '|', '-0.5', '-0,5|', -0.5],
    [groups, 'en-IN', '|', '12,34,567', '12,34,567|', 1234567],
    [groups, 'fr', '|', '-1234,5', '-1\u202f234,5|', -1234.5],
    [groups, 'en', '1|,234', '\x7f', '1|34', 134],
    [groups, 'en', '12,|345', '.', '12.|345', 12.345],
    [groups, 'en', '1.|234', '\b', '1|,234', 1234],
    [groups, 'de', '|', '»1,234.5', '1.234,5|', 1234.5],
    [groups, 'is', '|', '12345,6', '12.345,6|', 12345.6],
    [card, 'en', '|', '30569309025904', '3056 930902 5904|', '30569309025904'],
    [card, 'en', '|', '55555555555544449', '5555 5555 5555 4444|', '5555555555554444'],
    [iban, 'en', '|', 'no93860111179479', 'NO93 8601 1117 947|', 'NO9386011117947'],
    [iban, 'en', '|', '»GB82 WEST 1234 5698 7654 33', 'GB82 WEST 1234 5698 7654 33|', 'checksum'],
    [phoneFilter({ country: 'DE' }), 'en', '|', '030 123456', '030 123456|', '+4930123456'],
    [phoneFilter({ country: 'US' }), 'en', '|', '212\b', '21|', 'incomplete'],
    [
      phoneFilter({ country: 'US' }),
      'en',
      '|',
      '»2125550123 ext 4',
      '2125550123 ext 4|',
      'character',
    ],
  ];
  for (const [filter, locale, start, keys, ...expected] of cases) {
    it(`makes ${expected[0]} of ${start} and ${JSON.stringify(keys)} in ${locale}`, () =>
      expect(play(fieldOf(filter, locale), start, keys)).toEqual(expected));
  }

  const masks = {
    phone,
    groups,
    card,
    iban,
    letters: maskFilter(['aa-00', '00.000[/a0]']),
    number: phoneFilter({ country: 'US' }),
  };
  for (const [name, filter] of Object.entries(masks)) {
    const field = fieldOf(filter, 'en');
    itEditsAsAMask(name, field);
  }

  it('reads back what it shows, in any locale', () => {
    const models = fc.oneof(
      fc.tuple(
        fc.constant(groups),
        fc.integer().map((each) => each / 100),
      ),
      fc.tuple(fc.constant(maskFilter('+1 00-00')), fc.stringMatching(/^[12]{4}$/)),
      fc.tuple(
        fc.constant(phoneFilter({ country: 'GB' })),
        fc.constantFrom('+442079460958', '+12125550123', '+390236618300'),
      ),
    );
    expectToReadBack(models);
  });

  it('shows a model that does not fit as it is, and flags it', () => {
    const models = [
      [phone, '21255501234'],
      [card, 'x4'],
    ] as const;
    for (const [filter, model] of models)
      expect(formatValue(model, fieldOf(filter))).toEqual({
        text: model,
        problem: jasmine.anything(),
      });
  });
});
