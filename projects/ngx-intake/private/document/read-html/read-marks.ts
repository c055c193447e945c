import type { Box, NestedLine } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { normalizeNesting } from '../delta/normalize-nesting';
import { inheritedLayout } from '../model/inherited-layout';
import {
  decodeMarkup,
  decodeStack,
  encodeMarkup,
  encodeStack,
  INLINE_MARKUP,
  LINE_MARKUP,
  type KeptElement,
} from '../model/kept-markup';
import { hasAny, isBreak, omit, type EditorOp, type Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { serializeKept } from '../write-html/kept-tags';
import { isWrittenOnBox } from '../write-html/document';
import { formatTags } from './formats';
import type { Mark, Marks } from './marks';

// How the marks of a tree become formats and boxes while it is read.

/** The value of `lineMarkup` for loose text. */
const LOOSE = '{}';
/** The value of `lineMarkup` for a plain `p` where the editor would write none. */
const PARAGRAPH = '{"tag":"p"}';

/** The tags of the editor's formats, in the order in which it nests them. */
const ownOrder = ['code', 'sub', 'sup', 'strong', 'em', 's', 'u', 'a'];
const respelled: Readonly<Record<string, string>> = { b: 'strong', i: 'em', strike: 's' };

/** Returns the stack entry of an inline element: its mark's, or a plain one for a format's own tag. */
export function stackEntryOf(
  element: Element,
  mark: Mark | undefined,
  formats: Formats,
): KeptElement | undefined {
  if (mark) return mark.role === 'inline' ? mark.element : undefined;
  const tag = element.localName;
  if (tag === 'a') return formats['link'] ? { tag, formats: { link: true } } : undefined;
  const own = formatTags.get(tag);
  return own && { tag: respelled[tag] ?? tag, formats: own };
}

/** Returns the value of `inlineMarkup`, or nothing if the formats alone are written as the same elements. */
export function inlineMarkupOf(
  stack: readonly KeptElement[],
  schema: Schema,
  marks: Marks,
): string | undefined {
  const ranks = stack.map(({ tag, formats }) => (formats ? ownOrder.indexOf(tag!) : -1));
  const isInOrder = ranks.every((rank, index) => rank > (ranks[index - 1] ?? -1));
  if (stack.every(({ attrs }, index) => !attrs && ranks[index] >= 0))
    return isInOrder || !stack.every(({ tag }) => marks.names(tag!))
      ? undefined
      : encodeStack(stack);
  // The editor writes colours and the like on the innermost tag, or else on a `span`.
  const { tag, attrs, formats = {}, apart } = stack.at(-1)!;
  const isOwn =
    !!attrs &&
    !apart &&
    (stack.length === 1 && tag === 'span' ? true : isInOrder) &&
    stack.slice(0, -1).every((each) => !each.attrs) &&
    serializeKept(attrs) === schema.attributesFor(formats);
  return isOwn ? undefined : encodeStack(stack);
}

/** Returns `lineMarkup` for the text that stands directly in a block. */
export function lineMarkupIn(
  tag: string,
  mark: Mark | undefined,
  isInBox: boolean,
  marks: Marks,
): string | undefined {
  if (mark?.role === 'line') return encodeMarkup(mark.element);
  return tag === 'p' && isInBox && marks.names('p') ? PARAGRAPH : undefined;
}

/** Returns `lineMarkup` for the text that stands directly in a box, or in none. */
export function looseMarkupIn(box: Box | undefined, marks: Marks | undefined): string | undefined {
  return marks && (box?.box === 'element' || marks.names('p')) ? LOOSE : undefined;
}

/** Returns a box with the markup of its element, and with the properties that this stands for. */
export function withMarkup(box: Box, element: KeptElement | undefined): Box {
  if (!element) return box;
  const { placement, float, width, scope, background, valign, direction } = element.formats ?? {};
  const said = {
    cell: { scope, background, valign },
    figure: { align: placement, float, width },
    table: { direction },
  }[box.box as string];
  const given = Object.entries(said ?? {}).filter(([, value]) => value);
  return { ...box, ...Object.fromEntries(given), markup: encodeMarkup(element) };
}

/** Returns a line's formats with more in its `lineMarkup`. */
export function withLineMarkup(formats: Formats, more: KeptElement): Formats {
  const element = decodeMarkup(formats[LINE_MARKUP]) ?? { tag: 'p' };
  return copyWith(formats, { [LINE_MARKUP]: encodeMarkup({ ...element, ...more }) });
}

/**
 * Returns what to keep of the way a line ends, if the editor would end it otherwise. `last` is the
 * `br` that was taken off its `ops`.
 */
export function endingOf(
  { ops, formats, path }: NestedLine,
  last: EditorOp | undefined,
  marks: Marks,
): KeptElement | undefined {
  if (formats['code-block']) return undefined;
  const isCell = path.at(-1)?.box === 'cell' && formats[LINE_MARKUP] === LOOSE;
  if (!last)
    return !ops.length && !isCell && (marks.names('br') || formats[LINE_MARKUP] === LOOSE)
      ? { unfilled: true }
      : undefined;
  const stack = decodeStack(last.attributes?.[INLINE_MARKUP]);
  const isWrittenAnyway = ops.length ? isBreak(ops.at(-1)!) : !isCell;
  if (!stack.length && (isWrittenAnyway || !marks.names('br'))) return undefined;
  return { lastBreak: stack.at(-1)?.tag === 'br' ? stack : [...stack, { tag: 'br' }] };
}

/**
 * Gives lines the layout that they inherit from kept boxes, and takes `lineMarkup` off those that
 * are written the same without it.
 */
export function finishKeptLines(read: NestedLine[], schema: Schema): NestedLine[] {
  if (!read.some(({ path }) => path.length)) return read;
  const lines = normalizeNesting(read);
  return lines.map((line, index) => {
    if (line.isEmbed || !line.path.length) return line;
    const inherited = inheritedLayout(line.path);
    const formats = inherited ? copyWith(inherited, line.formats) : line.formats;
    const markup = formats[LINE_MARKUP];
    if (markup !== LOOSE && markup !== PARAGRAPH)
      return inherited ? copyWith(line, { formats }) : line;
    const plain = omit(formats, LINE_MARKUP);
    const hasFormats = hasAny(plain) && Object.values(plain).some(Boolean);
    const isNeeded = isWrittenOnBox(lines, index, hasFormats, schema) !== (markup === LOOSE);
    return copyWith(line, { formats: isNeeded ? formats : plain });
  });
}
