import type { FilterProblem } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { characterOf, isSeparator, type Entered } from './edit-mask';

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

/** The pattern with `_` for each slot, up to where it is complete with at least `count` of them. */
export function outlineOf({ slots, end }: Pattern, count: number): string {
  const stop = slots.findIndex(({ isOptional }, index) => isOptional && index >= count);
  const shown = stop < 0 ? slots : slots.slice(0, stop);
  return shown.map(({ literals }) => `${literals}_`).join('') + (stop < 0 ? end : '');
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
function readPattern(
  pattern: Pattern,
  text: string,
  isBare = false,
): readonly Entered[] | FilterProblem {
  const { slots, end } = pattern;
  const entered: Entered[] = [];
  let literals = slots[0]?.literals ?? end;
  let at = 0;
  const start = text.search(/[^\s\p{Cf}]|$/u);
  // Text that starts with `+` has a country code, which must match the pattern's literal digits.
  const hasCountryCode = !isBare && /^[\s"(]*\+/.test(withPlainDigits(text));
  for (const given of text) {
    const character = withPlainDigits(given);
    const slot: Slot | undefined = slots[entered.length];
    const isPunctuation = !letterOrDigit.test(character);
    const next = isPunctuation
      ? literals.indexOf(character)
      : isBare
        ? -1
        : literals.search(letterOrDigit);
    const isCutShort = hasCountryCode && !entered.length && letterOrDigit.test(literals);
    // A space before the value is not the one in `+1 000`, and so skips no literals.
    const isLeadingSpace = next > 0 && at < start;
    if (next >= 0 && !isLeadingSpace && literals.startsWith(character, next))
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

/**
 * Decides whether leading digits are the pattern's literals. In `+1 000…`, ten pasted digits that
 * begin with 1 all go into slots, unless the text is punctuated as the mask would write it.
 */
export function bestReading(pattern: Pattern, text: string): readonly Entered[] | FilterProblem {
  const withLiterals = readPattern(pattern, text);
  if (!('reason' in withLiterals)) {
    if (isComplete(pattern, withLiterals.length)) return withLiterals;
    const own = writePattern(pattern, withLiterals.map(characterOf)) as string;
    if (withPlainDigits(text).trimStart().startsWith(own.trimStart())) return withLiterals;
  }
  const bare = /[+＋]/.test(text) ? withLiterals : readPattern(pattern, text, true);
  return !('reason' in bare) && isComplete(pattern, bare.length) ? bare : withLiterals;
}

/**
 * Finds a separator that divides a text where the pattern does not, so that laying it out would
 * change its meaning: `1/280` is not `12/80`. A pattern that only spaces its characters takes any
 * grouping.
 */
export function misplacedSeparator(
  { slots }: Pattern,
  text: string,
  entered: readonly Entered[],
): string | undefined {
  const own = slots.slice(1).map(({ literals }) => literals);
  if (!own.join('').trim()) return undefined;
  const given = entered.slice(1).map(({ at }, index) => {
    const previous = entered[index];
    return withPlainDigits(text.slice(previous.at + previous.character.length, at));
  });
  const misplaced = given.filter((gap, index) => gap && !own[index]).join('');
  // A slash or a colon divides parts that each have a meaning, such as a month and a year.
  if (/[/:]/.test(own.join(''))) return misplaced[0];
  // `555-01-23` keeps the groups of `000-0000`, and only splits one of them further.
  const onlySplitsGroups = own.every((literals, index) =>
    literals ? given[index] : !given[index] || (given[index - 1] === '' && given[index + 1] === ''),
  );
  return onlySplitsGroups ? undefined : misplaced.trim()[0];
}
