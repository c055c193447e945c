import { withPlainDigits } from '../filters/number-locale';

/**
 * What a word can stand for. One word may have several meanings: the Spanish `mar` is March and
 * Tuesday.
 */
export interface Meaning {
  /** The months of that name, from 1. */
  month?: number[];
  /** The weekdays of that name, from 0 for Sunday. */
  weekday?: number[];
  /** The hours that a day period covers. */
  hours?: number[];
  /** It names the calendar's present era. */
  era?: number[];
  /** It may follow an hour, as `h` does. */
  hourMark?: number[];
  /** It says nothing, as `of` does. */
  filler?: number[];
}

/** A name or phrase, its kind, and the numbers that it stands for. */
export type Entry = readonly [phrase: string, kind: keyof Meaning, ...numbers: number[]];

/** The words that a date or a time may hold. */
export interface Vocabulary {
  /** By the letters and digits of each phrase. */
  readonly meanings: ReadonlyMap<string, Meaning>;
  /** Matches the longest phrase, or else a number or an unknown word. */
  readonly pattern: RegExp;
}

/** A run of digits, or a word's meaning. */
export type Token = string | Meaning;

/** Builds a vocabulary. Where two lists give a phrase the same kind, the earlier list wins. */
export function vocabularyOf(...lists: (readonly Entry[])[]): Vocabulary {
  const meanings = new Map<string, Meaning>();
  const phrases = new Set<string>();
  for (const list of lists) {
    const found = new Map<string, Meaning>();
    for (const [text, kind, ...numbers] of list) {
      const phrase = wordsOf(text);
      if (!/\p{L}/u.test(phrase)) continue;
      const meaning = found.get(keyOf(phrase)) ?? {};
      meaning[kind] = [...new Set([...(meaning[kind] ?? []), ...numbers])];
      found.set(keyOf(phrase), meaning);
      phrases.add(phrase);
    }
    found.forEach((meaning, key) => meanings.set(key, { ...meaning, ...meanings.get(key) }));
  }
  const choices = [...phrases]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replaceAll(' ', ' ?').replace(/\d+/g, '0?$&(?!\\d)'));
  // Scripts without capitals, such as Thai and Japanese, join their words with no space.
  const pattern = `(?:${choices.join('|')})(?!(?<=\\p{Ll})\\p{Ll})|\\d+|[^\\d ]+`;
  return { meanings, pattern: new RegExp(pattern, 'gu') };
}

/** Splits a text into numbers and words. Returns `undefined` if a word is unknown. */
export function tokensOf(text: string, { meanings, pattern }: Vocabulary): Token[] | undefined {
  const tokens = (wordsOf(text).match(pattern) ?? []).map((word) =>
    /^\d+$/.test(word) ? word : (meanings.get(keyOf(word)) ?? abbreviated(word, meanings)),
  );
  return tokens.every((token) => token !== undefined) ? tokens : undefined;
}

/** The numbers and the words among some tokens. */
export function sortTokens(tokens: readonly Token[]): { numbers: string[]; words: Meaning[] } {
  return {
    numbers: tokens.filter((token) => typeof token === 'string'),
    words: tokens.filter((token) => typeof token !== 'string'),
  };
}

/** People shorten names in more ways than `Intl` knows: `Tues`, `Thurs`, `Sept`, `Febr`. */
function abbreviated(word: string, meanings: Vocabulary['meanings']): Meaning | undefined {
  if (word.length < 3) return undefined;
  const longer = [...meanings].filter(([key]) => key.startsWith(word));
  const [month, weekday] = (['month', 'weekday'] as const).map((kind) => {
    const numbers = new Set(longer.flatMap(([, meaning]) => meaning[kind] ?? []));
    return numbers.size ? [...numbers] : undefined;
  });
  return (month ?? weekday) && { month, weekday };
}

/** A text in lower case, with one space in place of all that is not a letter or a digit. */
function wordsOf(text: string): string {
  return (
    withPlainDigits(text)
      .normalize()
      .toLowerCase()
      // Joiners are optional, and the Turkish İ leaves its dot behind in lower case.
      .replace(/\u200c|\u200d|\u0307/g, '')
      .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
      .trim()
  );
}

function keyOf(phrase: string): string {
  return phrase.replace(/ |(?<!\d)0/g, '');
}
