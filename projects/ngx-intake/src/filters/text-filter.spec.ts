import { textFilter } from './text-filter';

const context = { locale: 'en', maxPasteLength: 10 };
const reasonFor = (options: object, text: string) =>
  textFilter(options).parse(text, context).problem?.reason;

describe('textFilter', () => {
  it('judges whole characters, also with a pattern that has no u flag', () => {
    // eslint-disable-next-line no-misleading-character-class
    const allow = /[😀😁]/;
    expect(['😁😀', '😂', '😀a'].map((text) => reasonFor({ allow }, text))).toEqual([
      undefined,
      'character',
      'character',
    ]);
  });

  it('gives a RegExp the meaning that it has in JavaScript', () => {
    const kelvin = '\u212a';
    expect(
      [/[a-z]/i, /\w/i, /[A-Z]/, /[a-z]/iu].map((allow) => reasonFor({ allow }, kelvin)),
    ).toEqual(['character', 'character', 'character', undefined]);
    expect([/[^0-9]/, /./u].map((allow) => reasonFor({ allow }, 'a😀'))).toEqual([
      undefined,
      undefined,
    ]);
  });

  it('warns of a RegExp for the whole value, and of one that lacks its flag', () => {
    const warn = spyOn(console, 'warn');
    const warns = (allow: RegExp) => {
      warn.calls.reset();
      textFilter({ allow });
      return /^filterInput: /.test(warn.calls.argsFor(0)[0]);
    };
    const wrong = [/^\d{3}$/, /\d{0,4}/, /^\d+(\.\d+)?$/, /^[A-Z]\d$/, new RegExp('\\p{L}')];
    const right = [/^\d$/, /^[a-z]*$/, /[{]1|\}/, /^(?:a|b)$/, /\p{L}\p{M}*/u, /^\u{1F600}$/u];
    expect([wrong.filter((each) => !warns(each)), right.filter(warns)]).toEqual([[], []]);
  });

  it('keeps no state between calls with a global pattern', () => {
    const filter = textFilter({ allow: /[a-z]/g });
    expect(['a', 'a', 'ab'].map((text) => filter.parse(text, context).problem)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('takes a decomposed letter for its composed form', () =>
    expect(reasonFor({ allow: /[é]/ }, 'e\u0301')).toBeUndefined());

  it('calls unfinished text incomplete, but not an empty field', () => {
    expect(['', 'a', 'ab', 'abc'].map((text) => reasonFor({ complete: /ab/ }, text))).toEqual([
      undefined,
      'incomplete',
      undefined,
      'incomplete',
    ]);
  });
});
