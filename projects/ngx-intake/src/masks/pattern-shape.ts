import type { FilterProblem } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { cellsProblem } from './cells';
import { characterOf, type Entered, type MaskShape } from './edit-mask';
import {
  bestReading,
  isComplete,
  misplacedSeparator,
  outlineOf,
  writePattern,
  type Pattern,
} from './pattern';

type Reading = readonly Entered[] | FilterProblem;

/** Words with no digits, up to a colon or an abbreviation's full stop: `Ref: `, `Tel. `. */
const markedLabel = /^[\s"]*\p{L}[\p{L}\p{M} .'’/()#-]{0,40}(?:[:：]|\.(?= ))/u;

/** Also plain words, as in `IBAN DE89…`. Only a value of a known kind can be told from those. */
export const anyLabel = /^[\s"]*\p{L}[\p{L}\p{M} .'’/()#-]{0,40}(?:[:：.#]|(?<=\p{L}{3}) )/u;

/** The shape of a mask whose pattern depends on what was entered. The first that fits is used. */
export function patternShape(
  patternsFor: (characters: string) => readonly Pattern[],
  label = markedLabel,
): MaskShape & { patternFor(characters: readonly string[]): Pattern } {
  const patternFor = (characters: readonly string[]): Pattern =>
    patternsFor(characters.join('')).find(
      (pattern, index, { length }) =>
        index === length - 1 || typeof writePattern(pattern, characters) === 'string',
    )!;

  const readValue = (text: string): Reading => {
    const patterns = patternsFor(withPlainDigits(text).replace(/[^\p{L}\p{N}]/gu, ''));
    const readings = patterns.map((pattern) => bestReading(pattern, text));
    const entered = readings.find((reading) => !('reason' in reading)) ?? readings.at(-1)!;
    if ('reason' in entered) return cellsProblem(text) ?? entered;
    const characters = entered.map(characterOf);
    const pattern = patternFor(characters);
    if (writePattern(pattern, characters) === text) return entered;
    const character = misplacedSeparator(pattern, text, entered);
    const cells = cellsProblem(text);
    if (cells || !character) return cells ?? entered;
    const startsLongerPattern = patterns.some(
      (other) =>
        !isComplete(other, entered.length) &&
        typeof writePattern(other, characters) === 'string' &&
        !misplacedSeparator(other, text, entered),
    );
    const expected = outlineOf(pattern, entered.length);
    return startsLongerPattern
      ? { reason: 'incomplete' }
      : { reason: 'character', character, detail: 'format', expected };
  };

  const read = (text: string): Reading => {
    const whole = readValue(text);
    const words = 'reason' in whole && whole.detail !== 'cells' && label.exec(text)?.[0];
    // Words that the mask could take are not a label, because they may be a part of the value.
    if (!words || patternsFor('').some((pattern) => !('reason' in bestReading(pattern, words))))
      return whole;
    const rest = text.slice(words.length).trimStart();
    const value = readValue(rest);
    if ('reason' in value) return value;
    const offset = text.length - rest.length;
    return value.length
      ? value.map(({ character, at }) => ({ character, at: offset + at }))
      : whole;
  };

  // One key reads the same text three times: to place the caret, to parse, and at the next key.
  let last: { text: string; reading: Reading } | undefined;
  return {
    patternFor,
    write: (characters) => writePattern(patternFor(characters), characters),
    read(text) {
      if (last?.text !== text) last = { text, reading: read(text) };
      return last.reading;
    },
    literalsAfter: (characters) => patternFor(characters).slots[characters.length]?.literals ?? '',
  };
}
