import fc from 'fast-check';
import {
  cardFilter,
  editMask,
  ibanFilter,
  maskFilter,
  type InputFilter,
  type MaskShape,
} from 'ngx-intake';
import { phoneFilter } from 'ngx-intake/phone';
import { filterEdit, formatValue, parseText } from '../filters/apply-filter';
import { editOf, fieldOf, make, play } from '../fixtures/mask-edits.fixture';

const [card, iban, expiry] = [cardFilter(), ibanFilter(), maskFilter('00/00')];
const [german, american] = [phoneFilter({ country: 'DE' }), phoneFilter({ country: 'US' })];
const phone = maskFilter('(000) 000-0000');
const taxId = maskFilter(['000.000.000-00', '00.000.000/0000-00']);
const plate = maskFilter('aa-000', { transform: (text) => text.toUpperCase() });
const IBAN = 'DE89370400440532013000';
const BERLIN = '+4930123456';

const unmarked = (marked: string) => marked.replace('|', '');

/** The model after keys or a paste, or else the problem's detail or reason. */
function resultOf(filter: InputFilter<any>, keys: string, start = '|') {
  const field = fieldOf(filter);
  const { value, problem } = parseText(unmarked(play(field, start, keys)[0] as string), field);
  return problem ? (problem.detail ?? problem.reason) : value;
}

function itReads(filter: InputFilter<any>, results: Record<string, string[]>) {
  for (const [result, texts] of Object.entries(results))
    for (const text of texts)
      it(`makes ${result} of ${JSON.stringify(text)}`, () =>
        expect(resultOf(filter, `»${text}`)).toBe(result));
}

describe('a paste into a pattern', () => {
  itReads(expiry, {
    1280: ['12-80', '12 / 80', '"12/80"', 'Expires: 12/80', '12/80\t\r\n'],
    format: ['1/280', '1-280', '1 280', '1/28', '128/0', '1/2/80', 'Exp: 1/280'],
    character: ['USD 1280', 'Q1: 280'],
  });
  itReads(phone, {
    2125550123: ['212 555 01 23', '2125 550 123', '212-555-01-23', 'Tel. 212.555.0123'],
    format: ['21-2555-0123', '212-555-0-123'],
  });
  itReads(maskFilter('000.000.000'), { format: ['1.2.3456789', '1921.68.100'] });
  itReads(maskFilter('00000[-0000]'), { format: ['123-45', '1234-56789'] });
  itReads(maskFilter('+1 000 000'), { character: ['"+4 23456"', '＋4 23456', 'Tel.: +4 23456'] });
  itReads(maskFilter('+1 000 000'), { 123456: ['Tel.: +1 123 456', '"+1 123456"'] });
  itReads(taxId, { 12345678000195: ['12.345.678/0001-95'], incomplete: ['12.345.678/000'] });
  itReads(plate, { AB123: ['Ref: ab-123', 'AB: 123'], character: ['AB: CD-123'] });

  it('says which pattern it expects', () =>
    expect(parseText('1/280', fieldOf(expiry)).problem?.expected).toBe('__/__'));

  it('keeps a contradicting separator that is pasted beside other text', () =>
    expect([resultOf(expiry, '»/280', '1|'), resultOf(expiry, '»1/2', '|80')]).toEqual([
      'format',
      'format',
    ]));
});

describe('an IBAN', () =>
  itReads(iban, {
    [IBAN]: [
      `IBAN: ${IBAN}`,
      `iban ${IBAN.toLowerCase()}`,
      `IBAN-Nr.:${IBAN}`,
      'IBAN DE 89 370-400-440 532 013 000',
      `"${IBAN}"`,
    ],
    character: [`IBAN 2: ${IBAN}`, 'IBAN: '],
    length: [`IBAN: ${IBAN} BIC`],
  }));

describe('a card', () => {
  itReads(card, { 4111111111111111: ['Visa 4111-1111-1111-1111', 'Card no. 41111 11111 111111'] });

  const lengths = {
    4: [16, 18, 19],
    401178: [16],
    493698: [12, 13, 14, 15, 16, 17, 18, 19],
    2200: [16, 17, 18, 19],
    2720: [16],
    2721: [16, 17, 18, 19],
    34: [15],
    36: [14, 16, 19],
    3528: [16, 17, 18, 19],
    506099: [16, 18, 19],
    509: [16],
    6011: [16, 19],
    61: [12, 13, 14, 15, 16, 17, 18, 19],
    620: [14, 15, 16, 17, 18, 19],
    65083704: [16],
    65083705: [16, 19],
    8171: [14, 15, 16, 17, 18, 19],
  };
  for (const [start, expected] of Object.entries(lengths)) {
    it(`that starts with ${start} has ${expected} digits`, () => {
      // One of the ten last digits passes the checksum.
      const isPossible = (length: number) =>
        [...'0123456789'].some(
          (last) => !parseText(start.padEnd(length - 1, '0') + last, fieldOf(card)).problem,
        );
      expect([11, 12, 13, 14, 15, 16, 17, 18, 19, 20].filter(isPossible)).toEqual(expected);
    });
  }
});

describe('a phone number', () => {
  const international = [
    'tel:+49-30-123456',
    'tel:%2B49%2030123456',
    'tel:123456;phone-context=+49-30',
    '0049 30 123456',
    '0049 (0)30 123456',
    '+49 (0)30 123456',
    'Tel.: +49 30 / 12 34 56',
    'T +49 30 123456',
    '"+49 30 123456"',
  ];
  itReads(german, {
    [BERLIN]: [...international, 'Tel. (030) 123456', 'Phone (work): 030 123456', 'Fax 030 123456'],
    '+390669884857': ['+39 (0)6 6988 4857'],
    character: ['O 30 123456', 'Line 2: 030 123456', '030 123456 (home)', '030 123456, 030 654321'],
  });
  itReads(american, { [BERLIN]: [...international, '011 49 30 123456'] });
  itReads(phoneFilter({ country: 'AU' }), { [BERLIN]: ['0011 49 30 123456', '0049 30 123456'] });
  itReads(phoneFilter(), { [BERLIN]: international, country: ['030 123456'], incomplete: ['004'] });
  itReads(phoneFilter({ country: 'BR' }), {
    '+5511961234567': ['11961234567'],
    phone: ['1196123456'],
  });

  it('does not show a zero that is not dialled', () =>
    expect(play(fieldOf(german), '|', '»+44 (0)20 7946 0958')[0]).toBe('+44 20 7946 0958|'));

  for (const extension of ['x45', ' ext. 45', '#45', ';ext=45', ',45', ',,45#', ' доб. 45']) {
    it(`does not take in the extension ${extension}`, () =>
      expect([
        resultOf(german, `030123456${extension}`),
        resultOf(german, `»030123456${extension}`),
        resultOf(german, `»${extension}`, '030 123456|'),
        resultOf(american, `2125550${extension}`),
      ]).toEqual(Array(4).fill('extension')));
  }

  it('takes a slash after an area code, and never joins a second number after one', () => {
    const [joined, apart] = [
      ['030/123456', '»+49 (0)30 / 123456'],
      ['030 123456/57', '»+49 30 123456 / 123457', '»+49 89 123456-0 / -12'],
    ].map((all) => all.map((keys) => resultOf(german, keys)));
    expect([joined, apart]).toEqual([[BERLIN, BERLIN], Array(3).fill('extension')]);
  });

  it('flags more digits than E.164 has room for', () =>
    expect(resultOf(german, '»+49 30 123456 123457')).toBe('phone'));

  it('refuses a letter that cannot start an extension', () =>
    expect([resultOf(german, '03x0123456'), resultOf(german, 'x', '030 123|456')]).toEqual([
      BERLIN,
      BERLIN,
    ]));
});

describe('two cells', () => {
  const halves = [
    [german, '+49 30 123456', '10115'],
    [expiry, '12', '80'],
    [card, '4111 1111', '1111 1111'],
    [iban, 'DE89 3704', '0044 0532 0130 00'],
    [iban, 'IBAN', IBAN],
  ] as const;
  for (const [filter, first, second] of halves) {
    it(`${first} and ${second} are never one value`, () => {
      const field = fieldOf(filter);
      for (const gap of ['\t', '\n', '\r\n', '"\t"', '\u2028']) {
        const text = first + gap + second;
        const middle = `»${first.at(-1)}${gap}${second[0]}`;
        expect([
          resultOf(filter, `»${text}`),
          resultOf(filter, middle, `${first.slice(0, -1)}|${second.slice(1)}`),
          resultOf(filter, '\b', `${text}x|`),
          parseText(filter.finish!(text, field.context), field).problem?.detail,
          formatValue(text, field).problem?.detail,
        ]).toEqual(Array(5).fill('cells'));
      }
    });
  }
});

describe("an app's own mask", () => {
  const editWith = (forbidden: RegExp, start: string, text: string) => {
    const shape: MaskShape = {
      read(text) {
        const character = forbidden.exec(text)?.[0];
        if (character) return { reason: 'character', character };
        return [...text.matchAll(/\d/g)].map((found) => ({ character: found[0], at: found.index }));
      },
      write: (characters) => characters.join('').replace(/..(?=.)/g, '$&:'),
    };
    return editMask(editOf(start, text, true), shape, fieldOf(card).context);
  };

  it('refuses two cells that its shape would join', () => {
    for (const start of ['|', '1|2'])
      expect(editWith(/[^\d:\s]/, start, '34\n56')).toEqual(
        jasmine.objectContaining({ detail: 'cells' }),
      );
  });

  it('lets in two cells that its shape flags', () =>
    expect(editWith(/[^\d: ]/, '1|2', '34\n56')).toEqual({ text: '134\t562', caret: 6 }));

  it('reads a cell in quote marks', () =>
    expect(editWith(/[^\d: ]/, '|', '"3456"\n')).toEqual({ text: '34:56', caret: 5 }));
});

describe("text that is not in a mask's layout", () => {
  const cases: [InputFilter<any>, start: string, keys: string, text: string][] = [
    [german, '+49 30 123456 x45|', '\b\b\b', '+49 30 123456 |'],
    [german, '+49 30 123456 x45|', '\b\b\b\b', '+49 30 123456|'],
    [german, '+4930123456| x45', '\x7f\x7f\x7f\x7f', '+49 30 123456|'],
    [german, '|Tel. 030123456', '\x7f\x7f\x7f\x7f\x7f', '|030 123456'],
    [german, 'Tel. |030123456', '\b\b\b\b\b', '|030 123456'],
    [card, '4111 1111 1111 1111 x45|', '\b\b\b\b', '4111 1111 1111 1111|'],
    [expiry, '1/280|', '\b\b\b', '1/|'],
    [expiry, '|1/28', '0', '0|1/28'],
    [phone, '212 555 0123 |', 'x', '212 555 0123 |'],
  ];
  for (const [filter, start, keys, text] of cases)
    it(`becomes ${text} from ${start} by ${JSON.stringify(keys)}`, () =>
      expect(play(fieldOf(filter), start, keys)[0]).toBe(text));

  it('is laid out at blur', () => {
    const { context } = fieldOf(card);
    expect([
      german.finish!('Tel. 030123456 ', context),
      iban.finish!(`iban ${IBAN}`, context),
    ]).toEqual(['030 123456', 'DE89 3704 0044 0532 0130 00']);
  });
});

describe("a mask's text", () => {
  const samples: Record<string, [InputFilter<any>, ...string[]]> = {
    expiry: [expiry, '12/80', '1/280'],
    phone: [phone, '212.555.0123', '212-555-01-23'],
    prefixed: [maskFilter('+1 000-000', { as: 'text' }), '+1 123 456', '123456'],
    taxId: [taxId, '123.456.789-01', '12.345.678/0001-95'],
    plate: [plate, 'ab-123', 'ab'],
    unit: [maskFilter('00 kg', { transform: (text) => text.toUpperCase() }), '12', '12 kg'],
    card: [card, '4111 1111 1111 1111', '3056 930902 5904'],
    iban: [iban, IBAN, 'no93 8601 1117 947'],
    german: [german, '+49 (0)30 123456', '030 123456', '0049 30 123456'],
    american: [american, '(212) 555-0123', 'tel:5550123;phone-context=+1-212'],
  };
  for (const [name, [filter, ...values]] of Object.entries(samples)) {
    it(`${name}: means what a fresh paste of it does, however it got there`, () => {
      const field = fieldOf(filter);
      const reading = (text: string) => {
        const { value, problem } = parseText(text, field);
        return JSON.stringify([value, problem?.reason, problem?.detail]);
      };
      const key = fc.constantFrom(...'00112459ax+-/.,: "＋५\u200e');
      const step = fc.record({
        text: fc.oneof(
          key,
          fc.constantFrom('\b', '\x7f'),
          fc.constantFrom(...values),
          fc.constantFrom('Tel. ', 'IBAN: ', ' x45', '1\t2', '3\n4', '"12"', '(0)'),
        ),
        place: fc.option(fc.nat(), { freq: 2 }),
        selected: fc.constantFrom(0, 0, 0, 2, 99),
        // As with `filterInputTyping="validate"`.
        landsIfRefused: fc.boolean(),
      });
      const property = fc.property(fc.array(step, { maxLength: 12, size: 'max' }), (steps) => {
        let now = '';
        for (const { text, place, selected, landsIfRefused } of steps) {
          const at = place === null ? now.length : place % (now.length + 1);
          let edit = editOf(`${now.slice(0, at)}|${now.slice(at)}`, text, text.length > 1);
          const replaced = now.slice(at, at + selected);
          if (replaced) {
            const [before, after] = [now.slice(0, at), now.slice(at + selected)];
            edit = { ...edit, before, replaced, after, kind: edit.text ? edit.kind : 'cut' };
          }
          const change = filterEdit(edit, field);
          if ('text' in change) now = change.text;
          else if (landsIfRefused) now = edit.before + edit.text + edit.after;
          const fresh = unmarked(make('|', editOf('|', now, true), field));
          for (const other of [fresh, filter.finish!(now, field.context)])
            if (reading(other) !== reading(now))
              throw new Error(`${now} is ${reading(now)}, but ${other} is ${reading(other)}`);
        }
      });
      const { failed, errorInstance } = fc.check(property, { seed: 24, numRuns: 200 });
      expect(failed).withContext(String(errorInstance)).toBeFalse();
    });
  }
});

describe('a model value in another form', () => {
  let warn: jasmine.Spy;
  beforeEach(() => (warn = spyOn(console, 'warn')));

  it('is shown if it has one meaning', () => {
    const models = [
      [german, '+49 30 123456', '030 123456'],
      [german, '030/123456', '030 123456'],
      [american, 2125550123, '(212) 555-0123'],
      [iban, 'de89 3704 0044 0532 0130 00', 'DE89 3704 0044 0532 0130 00'],
      [phone, 2125550123, '(212) 555-0123'],
    ] as const;
    for (const [filter, model, text] of models)
      expect(formatValue(model, fieldOf(filter))).toEqual({ text, problem: undefined });
  });

  it('is flagged if it may have lost something', () => {
    const models = [
      [expiry, -1280, 'character'],
      [maskFilter('000'), 12.5, 'character'],
      [maskFilter('0'.repeat(17)), 2 ** 54, 'checksum'],
      [german, 33612345678, 'phone'],
    ] as const;
    for (const [filter, model, reason] of models)
      expect(formatValue(model, fieldOf(filter))).toEqual({
        text: `${model}`,
        problem: jasmine.objectContaining({ reason }),
      });
  });

  it('is warned of once', () => {
    const filters = [
      [phoneFilter({ country: 'DE' }), BERLIN, '030 123456'],
      [maskFilter('00/00', { as: 'text' }), '12/80', '1280'],
    ] as const;
    for (const [filter, right, wrong] of filters) {
      warn.calls.reset();
      const counts = [right, '', wrong, wrong].map((model) => {
        formatValue(model, fieldOf(filter));
        return warn.calls.count();
      });
      expect(counts).toEqual([0, 0, 1, 1]);
    }
  });
});
