import type { EditorOp } from 'ngx-intake/private/document';
import { findMatches, replaceMatches } from './find-matches';

const line = (...ops: (string | EditorOp)[]) => ({
  ops: ops.map((op) => (typeof op === 'string' ? { insert: op } : op)),
  formats: {},
});
const found = (text: string, query: string, matchCase = false) =>
  findMatches([line(text)], query, matchCase).map(({ index, length }) =>
    text.slice(index, index + length),
  );

describe('findMatches', () => {
  const cases: [what: string, text: string, query: string, matches: string[]][] = [
    ['any case', 'Cat cAT', 'cat', ['Cat', 'cAT']],
    ['no pattern', 'abc a.c (a', 'a.c', ['a.c']],
    ['no overlap', 'aaa', 'aa', ['aa']],
    ['words after letters that grow when folded', 'İİß😀𐐀 Cat', 'cat', ['Cat']],
    ['İ by i', 'İstanbul', 'istanbul', ['İstanbul']],
    ['no ı by i', 'sık', 'sik', []],
    ['ß by ss', 'Straße STRASSE STRAẞE', 'strasse', ['Straße', 'STRASSE', 'STRAẞE']],
    ['no half of ß', 'ßs', 's', ['s']],
    ['a match that starts inside a refused one', 'ßa sa', 'sa', ['sa']],
    ['both sigmas', 'ΟΔΟΣ οδος', 'οδοσ', ['ΟΔΟΣ', 'οδος']],
    ['capitals outside the basic plane', '𐐀', '𐐨', ['𐐀']],
    ['no-break spaces', '1\u00a0kg 1\u202fkg 1 kg', '1 k', ['1\u00a0k', '1\u202fk', '1 k']],
    ['curly apostrophes by a straight one', "It’s itʼs it's", "it's", ['It’s', 'itʼs', "it's"]],
    ['a straight apostrophe by a curly one', "it's", 'it’s', ["it's"]],
    ['any double quotation marks', '“a” „a“ ‘a’', '"a"', ['“a”', '„a“']],
    ['both spellings of an accent', 'caf\u00e9 cafe\u0301', 'f\u00e9', ['f\u00e9', 'fe\u0301']],
    ['no letter without its accent', '\u00e9 e\u0301', 'e', []],
    ['no part of a Hangul syllable', `한 ${'한'.normalize('NFD')} 하`, '하', ['하']],
    ['no part of an emoji', '👨‍👩‍👧 👨🏽 👨', '👨', ['👨']],
    ['no flag between two flags', '🇩🇪🇸🇪', '🇪🇸', []],
    ['no half of a surrogate pair', '😀', '\ud83d', []],
    ['nothing for no query', 'a', '', []],
  ];
  for (const [what, text, query, matches] of cases)
    it(`finds ${what}`, () => expect(found(text, query)).toEqual(matches));

  it('tells capitals apart if asked to, but not the spellings of an accent', () => {
    expect(found('\u00c9 \u00e9 e\u0301', '\u00e9', true)).toEqual(['\u00e9', 'e\u0301']);
  });

  it('runs across formats, and neither across lines nor over embeds', () => {
    const lines = [
      line('a', { insert: { image: '/a.png' } }, 'b a'),
      line('b ', { insert: 'a', attributes: { bold: true } }, 'b'),
    ];
    expect(findMatches(lines, 'ab', false)).toEqual([{ index: 8, length: 2, line: 1, offset: 2 }]);
    expect(findMatches(lines, 'a\nb', false)).toEqual([]);
  });
});

describe('replaceMatches', () => {
  it('leaves a match alone that is the new text already', () => {
    const lines = [line('ab AB')];
    expect(replaceMatches(lines, findMatches(lines, 'ab', false), 'ab')).toEqual([
      { retain: 3 },
      { insert: 'ab' },
      { delete: 2 },
    ]);
  });
});
