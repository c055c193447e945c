import { textFilter } from './text-filter';

const context = { locale: 'en', maxPasteLength: 10 };
const reasonFor = (options: object, text: string) =>
  textFilter(options).parse(text, context).problem?.reason;

describe('textFilter', () => {
  it('judges whole characters, also with a pattern that has no u flag', () => {
    // eslint-disable-next-line no-misleading-character-class
    const allow = /[😀😁]/;
    expect(['😁😀', '😂', '\ud83d'].map((text) => reasonFor({ allow }, text))).toEqual([
      undefined,
      'character',
      'character',
    ]);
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
