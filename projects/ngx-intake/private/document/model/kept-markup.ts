import { keptAttributes, type Attributes } from './kept-attributes';
import { allMarkup, matchesRule, type MarkupRules } from './markup-rules';
import { hasAny, type Formats } from './ops';
import { inlineTags, isSafeComment, structureTags, wrapperTags } from './safe-markup';

/** The line format for a line's own element, and for that of a rule, a video or a block object. Its value is from `encodeMarkup`. */
export const LINE_MARKUP = 'lineMarkup';
/** The inline format for the elements around some text. Its value is from `encodeStack`. */
export const INLINE_MARKUP = 'inlineMarkup';
/** The attribute of an image's op, beside `alt`, for its `img`. Its value is from `encodeMarkup`. */
export const IMAGE_MARKUP = 'imageMarkup';
/** The embed for an element that stays whole within a line. Its value is HTML. */
export const INLINE_OBJECT = 'inline-object';
/** The embed for an element that stays whole between lines. Its value is HTML. */
export const BLOCK_OBJECT = 'block-object';

/** The deepest nesting of kept elements within a line. */
export const MAX_STACK = 40;

/** An element as a stored value had it. */
export interface KeptElement {
  /**
   * A line's or a box's formats decide its tag where they name one, as a heading or a header cell
   * does. A line with no tag is loose text in its box.
   */
  readonly tag?: string;
  readonly attrs?: Attributes;
  /**
   * The formats, or the properties of a box, that the tag and `attrs` stand for, such as `color` for
   * `style="color: red"`. The model's own formats are the truth: the element is written as it was
   * while they agree with these, and loses the part that does not.
   */
  readonly formats?: Formats;
  /** The comments before the element. */
  readonly before?: readonly string[];
  /** The comments after the element. */
  readonly after?: readonly string[];
  /** Parts the element from one like it directly before. */
  readonly apart?: true;
  /** The list of an item, the `tbody` of a row, or the `picture` of an image. */
  readonly outer?: KeptElement;
  /**
   * The `code` of a `pre`, the `colgroup`s of a table and their `col`s, or the `source`s of a
   * `picture`.
   */
  readonly inner?: readonly KeptElement[];
  /** For a line that ended with a `br`: the elements around that `br`, and then the `br`. */
  readonly lastBreak?: readonly KeptElement[];
  /** A line that gets no `br` while it is empty, or code with no line end after its last line. */
  readonly unfilled?: true;
  /** A list that stands directly in another, with no `li` around it. */
  readonly loose?: true;
}

/** Returns the value of `lineMarkup`, `imageMarkup` or a box's `markup`. */
export function encodeMarkup(element: KeptElement): string {
  return JSON.stringify(element);
}

/** Returns the value of `inlineMarkup` for elements, outermost first, or nothing if there are none. */
export function encodeStack(stack: readonly KeptElement[]): string | undefined {
  return stack.length ? JSON.stringify(stack) : undefined;
}

/** Decodes what `encodeMarkup` gave. The value is untrusted, and the result has only what is safe. */
export function decodeMarkup(value: unknown): KeptElement | undefined {
  return typeof value === 'string' && value.startsWith('{') ? decode(value)[0] : undefined;
}

/** Decodes what `encodeStack` gave. The value is untrusted, and the result has only what is safe. */
export function decodeStack(value: unknown): readonly KeptElement[] {
  return typeof value === 'string' && value.startsWith('[') ? decode(value) : [];
}

/** A document repeats a few values many times. */
const decoded = new Map<string, readonly KeptElement[]>();
const MAX_DECODED = 5000;

function decode(value: string): readonly KeptElement[] {
  let elements = decoded.get(value);
  if (elements) return elements;
  let given: unknown;
  try {
    given = JSON.parse(value);
  } catch {
    return [];
  }
  elements = Array.isArray(given)
    ? checkStack(given, allMarkup)
    : [checkElement(given as KeptElement, allMarkup)];
  if (decoded.size >= MAX_DECODED) decoded.clear();
  decoded.set(value, elements);
  return elements;
}

/** Returns the inline elements of an untrusted stack, with what is safe and what the rules name. */
export function checkStack(given: unknown, rules: MarkupRules): KeptElement[] {
  return listOf<KeptElement>(given)
    .filter((each) => inlineTags.has(each?.tag ?? '') || each?.tag === 'br')
    .slice(0, MAX_STACK + 1)
    .map(({ tag, attrs, formats, apart }) => checkElement({ tag, attrs, formats, apart }, rules));
}

/**
 * Returns a copy of an untrusted element with what is safe and what the rules name. Its properties
 * are in a fixed order, so that equal elements have equal JSON.
 */
export function checkElement(given: KeptElement, rules: MarkupRules, depth = 0): KeptElement {
  const { tag, attrs, formats, outer, lastBreak } = given;
  const isKnown = [inlineTags, wrapperTags, structureTags].some((tags) => tags.has(tag!));
  const kept = isKnown && isObject(attrs) ? keptAttributes(tag!, attrs, rules) : undefined;
  const comments = (texts: unknown): string[] | undefined =>
    matchesRule(rules, 'elements', '#comment')
      ? filled(
          listOf<string>(texts).filter((text) => typeof text === 'string' && isSafeComment(text)),
        )
      : undefined;
  const parts = (elements: unknown): KeptElement[] =>
    listOf<KeptElement>(depth < 2 && elements)
      .filter(isObject)
      .map((each) => checkElement(each, rules, depth + 1));
  return {
    tag: isKnown ? tag : undefined,
    attrs: hasAny(kept) ? kept : undefined,
    formats: isObject(formats) && hasAny(formats) ? formats : undefined,
    before: comments(given.before),
    after: comments(given.after),
    apart: given.apart === true || undefined,
    outer: parts([outer]).at(0),
    inner: filled(parts(given.inner)),
    lastBreak: filled(checkStack(lastBreak, rules)),
    unfilled: given.unfilled === true || undefined,
    loose: given.loose === true || undefined,
  };
}

/** The tags that need no rule to carry kept attributes. */
const carriers = /^(span|div|a|b|strong|i|em|u|s|strike|code|su[bp]|h[1-6]|figcaption)$/;

/** Whether the rules keep an element, whose attributes they have already been applied to. */
export function isKeptElement({ tag = '', attrs }: KeptElement, rules: MarkupRules): boolean {
  return (
    matchesRule(rules, 'elements', tag) ||
    (!!attrs && (carriers.test(tag) || structureTags.has(tag)))
  );
}

function isObject<T>(value: T): value is T & object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listOf<T>(value: unknown): readonly T[] {
  return Array.isArray(value) ? value : [];
}

function filled<T>(list: T[]): T[] | undefined {
  return list.length ? list : undefined;
}
