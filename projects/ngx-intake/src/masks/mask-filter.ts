import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { characterOf, editMask, pasteLimitProblem } from './edit-mask';
import { isComplete, parsePattern, patternShape, type Pattern } from './pattern';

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

/**
 * A mask whose patterns depend on the entered characters. `check` validates a complete value, for
 * example by its checksum.
 */
export function patternFilter(
  patternsFor: (characters: string) => readonly Pattern[],
  { as, transform, guide }: MaskFilterOptions,
  check?: (characters: string) => FilterProblem | undefined,
): InputFilter<string> {
  const shape = patternShape(patternsFor);
  const charactersIn = (text: string): string[] | undefined => {
    const entered = shape.read(text);
    return 'reason' in entered ? undefined : entered.map(characterOf);
  };
  return {
    parse(text) {
      const entered = shape.read(text);
      if ('reason' in entered) return { value: text, problem: entered };
      const characters = entered.map(characterOf);
      const value = as === 'text' ? (shape.write(characters) as string) : characters.join('');
      const isUnfinished =
        !characters.length || !isComplete(shape.patternFor(characters), characters.length);
      return {
        value,
        problem: text.trim()
          ? isUnfinished
            ? { reason: 'incomplete' }
            : check?.(value)
          : undefined,
      };
    },
    format(value) {
      const text = String(value);
      const spellings = [as === 'text' ? undefined : [...text], charactersIn(text)].map(
        (each) => each?.length && shape.write(each),
      );
      return spellings.find((each) => typeof each === 'string') ?? text;
    },
    edit: (edit, context) =>
      pasteLimitProblem(edit, context) ??
      editMask({ ...edit, text: transform?.(edit.text) ?? edit.text }, shape, context),
    guide: guide
      ? (text) => {
          const characters = charactersIn(text);
          const { slots = [], end = '' } = characters ? shape.patternFor(characters) : {};
          const required = slots.findIndex(
            ({ isOptional }, index) => isOptional && index >= characters!.length,
          );
          const whole = slots
            .slice(0, required < 0 ? undefined : required)
            .map(({ literals }) => `${literals}_`);
          return (whole.join('') + (required < 0 ? end : '')).slice([...text].length);
        }
      : undefined,
  };
}
