import type { FilterProblem } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { characterOf, isSeparator, type Entered, type MaskShape } from './edit-mask';

/** A place for one character, with the literals before it. */
interface Slot {
  readonly literals: string;
  readonly accepts: RegExp;
  /** Whether the text is complete without this slot and those after it. */
  readonly isOptional: boolean;
}

/** A pattern such as `(000) 000-0000`, taken apart. */
export interface Pattern {
  readonly slots: readonly Slot[];
  /** The literals after the last slot. */
  readonly end: string;
}

const letterOrDigit = /[\p{L}\p{N}]/u;

export function parsePattern(source: string, more: Readonly<Record<string, RegExp>> = {}): Pattern {
  const kinds: Record<string, RegExp | undefined> = {
    0: /[0-9]/,
    a: /\p{L}/u,
    '*': /[\p{L}0-9]/u,
    ...more,
  };
  const slots: Slot[] = [];
  let [literals, isOptional] = ['', false];
  for (const [token] of source.matchAll(/\\?./gsu)) {
    const accepts = kinds[token];
    if (accepts) {
      slots.push({ literals, accepts, isOptional });
      [literals, isOptional] = ['', false];
    } else if (token === '[') isOptional = true;
    else if (token !== ']') literals += token.replace(/^\\(?=.)/su, '');
  }
  return { slots, end: literals };
}

export function isComplete({ slots }: Pattern, count: number): boolean {
  return slots[count]?.isOptional ?? true;
}

/** The text for some characters. The literals at the end come with the last of them. */
export function writePattern(
  { slots, end }: Pattern,
  characters: readonly string[],
): string | FilterProblem {
  if (characters.length > slots.length) return { reason: 'length', max: slots.length };
  const character = characters.find((each, index) => each.search(slots[index].accepts) < 0);
  if (character) return { reason: 'character', character };
  return (
    characters.map((each, index) => slots[index].literals + each).join('') +
    (characters.length === slots.length ? end : '')
  );
}

/**
 * Finds the entered characters in a text, however it is punctuated. With `isBare`, no letter or
 * digit is taken for one of the pattern's literals.
 */
export function readPattern(
  pattern: Pattern,
  text: string,
  isBare = false,
): readonly Entered[] | FilterProblem {
  const { slots, end } = pattern;
  const entered: Entered[] = [];
  let literals = slots[0]?.literals ?? end;
  let at = 0;
  for (const given of text) {
    const character = withPlainDigits(given);
    const slot: Slot | undefined = slots[entered.length];
    const isPunctuation = !letterOrDigit.test(character);
    const next = isPunctuation
      ? literals.indexOf(character)
      : isBare
        ? -1
        : literals.search(letterOrDigit);
    // Text that starts with `+` has a country code, which must match the pattern's literal digits.
    const isCutShort =
      !isBare && /^\+/.test(text.trim()) && !entered.length && letterOrDigit.test(literals);
    if (next >= 0 && literals.startsWith(character, next))
      literals = literals.slice(next + character.length);
    else if (slot && character.search(slot.accepts) >= 0 && !isCutShort) {
      entered.push({ character, at });
      literals = slots[entered.length]?.literals ?? end;
    } else if (character && !isSeparator(character))
      return slot || isPunctuation
        ? { reason: 'character', character }
        : { reason: 'length', max: slots.length };
    at += given.length;
  }
  return entered;
}

/** The shape of a mask whose pattern depends on what was entered. The first that fits is used. */
export function patternShape(
  patternsFor: (characters: string) => readonly Pattern[],
): MaskShape & { patternFor(characters: readonly string[]): Pattern } {
  const patternFor = (characters: readonly string[]): Pattern => {
    const patterns = patternsFor(characters.join(''));
    return (
      patterns.find((pattern) => typeof writePattern(pattern, characters) === 'string') ??
      patterns.at(-1)!
    );
  };
  return {
    patternFor,
    write: (characters) => writePattern(patternFor(characters), characters),
    read(text) {
      const readings = patternsFor(withPlainDigits(text).replace(/[^\p{L}\p{N}]/gu, '')).map(
        (pattern) => bestReading(pattern, text),
      );
      return readings.find((reading) => !('reason' in reading)) ?? readings.at(-1)!;
    },
    literalsAfter: (characters) => patternFor(characters).slots[characters.length]?.literals ?? '',
  };
}

/**
 * Decides whether leading digits are the pattern's literals. In `+1 000…`, ten pasted digits that
 * begin with 1 all go into slots, unless the text is punctuated as the mask would write it.
 */
function bestReading(pattern: Pattern, text: string): readonly Entered[] | FilterProblem {
  const withLiterals = readPattern(pattern, text);
  if (!('reason' in withLiterals)) {
    const own = writePattern(pattern, withLiterals.map(characterOf)) as string;
    if (isComplete(pattern, withLiterals.length) || text.startsWith(own)) return withLiterals;
  }
  const bare = text.includes('+') ? withLiterals : readPattern(pattern, text, true);
  return !('reason' in bare) && isComplete(pattern, bare.length) ? bare : withLiterals;
}
