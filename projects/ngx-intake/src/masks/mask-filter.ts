import { warnOnce } from '../filters/dev-warnings';
import type { FilterProblem, FilterReading, InputFilter } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { withTabsForBreaks } from './cells';
import { characterOf, editMask, pasteLimitProblem } from './edit-mask';
import { isComplete, outlineOf, parsePattern, type Pattern } from './pattern';
import { patternShape } from './pattern-shape';

declare const ngDevMode: unknown;

/** The options of `maskFilter`: what its slots accept, and what its model holds. */
export interface MaskFilterOptions {
  /** The model: the characters in the slots, or the text with its literals. Default: `characters`. */
  readonly as?: 'characters' | 'text';
  /** Further slot characters for the pattern, each with what it takes. */
  readonly slots?: Readonly<Record<string, RegExp>>;
  /** Changes typed or pasted text before it is checked. */
  readonly transform?: (text: string) => string;
  /** Shows the rest of the pattern behind the text. */
  readonly guide?: boolean;
}

/**
 * A mask. In a pattern, `0` is a digit, `a` a letter and `*` either; `[…]` is an optional tail,
 * `\` escapes, and all else is a literal. Of several patterns, the first that fits is used.
 */
export function maskFilter(
  pattern: string | readonly string[],
  options: MaskFilterOptions = {},
): InputFilter<string> {
  const patterns = [pattern].flat().map((source) => parsePattern(source, options.slots));
  if (!patterns.length || patterns.some(({ slots }) => !slots.length))
    throw new RangeError(
      `maskFilter: "${pattern}" has no slot. Use 0 for a digit, a for a letter and * for either.`,
    );
  const isNumeric = patterns.every(({ slots }) =>
    slots.every(({ accepts }) => accepts.source === '[0-9]'),
  );
  return { ...patternFilter(() => patterns, options), inputMode: isNumeric ? 'numeric' : 'text' };
}

/** What a filter for one kind of value adds to its patterns. */
interface ValueRules {
  /** Validates a complete value, for example by its checksum. */
  readonly validate?: (characters: string) => FilterProblem | undefined;
  /** Matches a label before the value. */
  readonly label?: RegExp;
}

/** A mask whose patterns depend on the entered characters. */
export function patternFilter(
  patternsFor: (characters: string) => readonly Pattern[],
  { as, transform, guide }: MaskFilterOptions,
  { validate, label }: ValueRules = {},
): InputFilter<string> {
  const shape = patternShape(patternsFor, label);
  const charactersIn = (text: string): string[] | undefined => {
    const entered = shape.read(text);
    return 'reason' in entered ? undefined : entered.map(characterOf);
  };
  const layOut = (characters?: string[]): string | undefined => {
    const text = characters?.length && shape.write(characters);
    return typeof text === 'string' ? text : undefined;
  };
  // A model value, or a refused key that was let in, has not been through `transform`. Other text
  // has, and must not go through it again, because that could change its literals.
  const transformed = (text: string): string =>
    !transform || charactersIn(text)?.every((each) => transform(each) === each)
      ? text
      : transform(text);

  const parse = (given: string): FilterReading<string> => {
    const text = transformed(given);
    const entered = shape.read(text);
    if ('reason' in entered) return { value: withPlainDigits(text).trim(), problem: entered };
    const characters = entered.map(characterOf);
    const value = as === 'text' ? (shape.write(characters) as string) : characters.join('');
    const isFinished =
      characters.length && isComplete(shape.patternFor(characters), characters.length);
    if (isFinished) return { value, problem: validate?.(value) };
    return { value, problem: withPlainDigits(text).trim() ? { reason: 'incomplete' } : undefined };
  };
  /** A number has one meaning if it is exact, and laying it out would drop no sign or point. */
  const check = (value: unknown): FilterProblem | undefined => {
    if (typeof value !== 'number') return undefined;
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return { reason: 'checksum' };
    const text = String(value);
    const character = /\D/.exec(text)?.[0];
    return character && layOut(charactersIn(text)) !== text
      ? { reason: 'character', character }
      : undefined;
  };
  return {
    parse,
    check,
    format(value) {
      const given = withTabsForBreaks(String(value));
      const asCharacters = as === 'text' ? undefined : layOut([...given]);
      const text = check(value)
        ? undefined
        : (asCharacters ?? layOut(charactersIn(transformed(given))));
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        if (typeof value !== 'string' || (text && parse(text).value !== value))
          warnOnce(
            `a mask was given a ${typeof value} that is not in the form of its model, which is ` +
              (as === 'text'
                ? 'the text as it is shown.'
                : 'a string of the entered characters alone.'),
          );
      }
      return text ?? given;
    },
    edit(edit, context) {
      if (!transform || pasteLimitProblem(edit, context)) return editMask(edit, shape, context);
      const text = transform(edit.text);
      // A paste of `12 kg` must still fit when `transform` would make capitals of its literals.
      const isSpoiled = edit.kind === 'paste' && !charactersIn(text);
      return editMask({ ...edit, text: isSpoiled ? transformed(edit.text) : text }, shape, context);
    },
    finish: (text) => layOut(charactersIn(transformed(text))) ?? text,
    guide: guide
      ? (text) => {
          const characters = charactersIn(text);
          // The guide would not line up with text that is in another layout.
          if (!characters || !text.startsWith(layOut(characters) ?? '')) return '';
          return outlineOf(shape.patternFor(characters), characters.length).slice([...text].length);
        }
      : undefined,
  };
}
