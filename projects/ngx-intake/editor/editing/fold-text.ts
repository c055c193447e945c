import { getOrCreate } from 'ngx-intake/private/document';

/** Text in the form in which a search compares it. */
export interface FoldedText {
  readonly text: string;
  /**
   * For each position in `text`, its end included, the position in the original. It is -1 inside a
   * character, where no match may start or end. Without `offsets`, the positions are the same.
   */
  readonly offsets?: Int32Array;
}

/**
 * One character as a reader counts it: a flag, or a code point with the accents, skin tones, Hangul
 * vowels and joined emoji after it. `Intl.Segmenter` is too slow to run over a whole document.
 */
const character = /\p{RI}{2}|.(?:\p{M}|\p{EMod}|[\u1160-\u11ff]|\u200d\p{ExtPict})*/gsu;

const noBreakSpace = /[\u00a0\u2007\u202f]/g;
const curlySingleQuote = /[‘’‚‛ʼ]/g;
const curlyDoubleQuote = /[“”„‟]/g;

/**
 * Spells text so that what reads the same is the same: composed and decomposed accents, a space and
 * a no-break space, straight and curly quotation marks, and unless `matchCase` is set, capital and
 * small letters.
 */
export function foldText(original: string, matchCase: boolean): FoldedText {
  if (!/[\u0080-\uffff]/.test(original))
    return { text: matchCase ? original : original.toLowerCase() };
  const known = new Map<string, string>();
  const characters = original.match(character)!;
  const folded = characters.map((each) =>
    getOrCreate(known, each, () => foldCharacter(each, matchCase)),
  );
  const text = folded.join('');
  const offsets = new Int32Array(text.length + 1).fill(-1);
  let [from, to] = [0, 0];
  characters.forEach((each, index) => {
    offsets[to] = from;
    from += each.length;
    to += folded[index].length;
  });
  offsets[to] = from;
  return { text, offsets };
}

function foldCharacter(original: string, matchCase: boolean): string {
  const plain = original
    .normalize('NFD')
    .replace(noBreakSpace, ' ')
    .replace(curlySingleQuote, "'")
    .replace(curlyDoubleQuote, '"');
  // The Turkish dotless ı is another letter than i, although both have the capital I.
  if (matchCase || plain.startsWith('ı')) return plain;
  // The way through capitals makes ß and ss the same, and both forms of the Greek sigma. The small
  // letter of the Turkish İ would keep a second dot.
  return plain.toLowerCase().toUpperCase().toLowerCase().replace('i\u0307', 'i');
}
