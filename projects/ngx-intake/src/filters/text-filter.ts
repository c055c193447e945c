import { warnAboutPattern } from './dev-warnings';
import type { FilterProblem, InputFilter } from './input-filter';

declare const ngDevMode: unknown;

/** What a text field takes. */
export interface TextFilterOptions {
  /** Matches one allowed character. Default: any. */
  readonly allow?: RegExp;
  /** Matches the finished text. Other text can be typed, but is `incomplete`. */
  readonly complete?: RegExp;
  /** Changes typed or pasted text before it is checked. */
  readonly transform?: (text: string) => string;
  /** Messages for this filter alone, such as an example of a finished code. */
  readonly messages?: { readonly character?: string; readonly incomplete?: string };
}

/** A filter for text. Its model is always the text, valid or not. */
export function textFilter(options: TextFilterOptions = {}): InputFilter<string> {
  const { transform = (text: string): string => text, messages } = options;
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && options.allow)
    warnAboutPattern(options.allow);
  const allow = options.allow && anchored(options.allow);
  const complete = options.complete && anchored(options.complete);

  const characterProblem = (
    text: string,
    from = 0,
    to = text.length,
  ): FilterProblem | undefined => {
    const character = allow && firstDisallowed(text, allow, from, to);
    return character ? { reason: 'character', character, message: messages?.character } : undefined;
  };
  const isUnfinished = (text: string): boolean => !!text && !!complete && !complete.test(text);

  return {
    parse: (text) => ({
      value: text,
      problem:
        characterProblem(text) ??
        (isUnfinished(text) ? { reason: 'incomplete', message: messages?.incomplete } : undefined),
    }),
    format: String,
    type({ before, text, after }) {
      // Only the new characters are checked, so that an invalid paste elsewhere does not block
      // typing.
      const typed = transform(text);
      return (
        characterProblem(before + typed + after, before.length, before.length + typed.length) ??
        typed
      );
    },
    paste({ before, text, after }) {
      const pasted = transform(text);
      // Outer white space is trimmed only if the filter does not allow it, or if that completes the
      // text.
      const trimmed = pasted.replace(outerBlanks, (blanks) =>
        characterProblem(blanks) ? '' : blanks,
      );
      const bare = pasted.replace(outerBlanks, '');
      const finishes =
        isUnfinished(before + trimmed + after) && !isUnfinished(before + bare + after);
      return (finishes ? bare : trimmed) || pasted;
    },
  };
}

const blank = '[\\s\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069]';
const outerBlanks = /* @__PURE__ */ new RegExp(`^${blank}+|(?<!${blank})${blank}+$`, 'g');

/** A stateless copy that must match all of a text. */
function anchored({ source, flags }: RegExp): RegExp {
  return new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ''));
}

/**
 * Finds the first character that `allow` rejects. A code point passes if it matches alone, or if
 * the grapheme that it is part of matches, such as é or a flag.
 */
function firstDisallowed(
  text: string,
  allow: RegExp,
  from: number,
  to: number,
): string | undefined {
  let characters: Intl.Segments | undefined;
  for (let at = from; at < to;) {
    const point = String.fromCodePoint(text.codePointAt(at)!);
    // With no `u` flag, a RegExp sees the two halves of an emoji one by one.
    if (
      allow.test(point) ||
      (!/[uv]/.test(allow.flags) && point.split('').every((half) => allow.test(half)))
    ) {
      at += point.length;
      continue;
    }
    characters ??= new Intl.Segmenter().segment(text);
    const { segment, index } = characters.containing(at)!;
    // Normalising a lone code point would make a K of the Kelvin sign.
    const composed = segment === point ? segment : segment.normalize();
    if (!allow.test(segment) && !allow.test(composed)) return segment;
    at = index + segment.length;
  }
  return undefined;
}
