import {
  decodeMarkup,
  encodeMarkup,
  idsOf,
  isCode,
  LINE_MARKUP,
  lineRangeOfBox,
  MAX_DEPTH,
  omit,
  replaceBoxes,
  sharedDepth,
  withIds,
  wrapperTags,
  type Box,
  type KeptElement,
  type NestedLine,
} from 'ngx-intake/private/document';
import type { MarkupStyle } from '../value/markup-options';
import { fromTree, toTree } from './block-tree';
import type { EditorState, EditResult } from './editor-state';
import { tagOfBox } from './element-parts';
import { mapRange, touchedLines, type LineRange } from './line-range';
import { keepListNumbers } from './list-numbers';
import { restyle, styleOfElement, tagOfStyle } from './markup-styles';

/** Whether a block style is for each line itself, as a lead is, and not a box around lines. */
export function isLineStyle(style: MarkupStyle): boolean {
  return /^(p|h[1-6])$/.test(tagOfStyle(style));
}

/** Whether a block style is a box around lines, as a callout is. */
export function isBoxStyle(style: MarkupStyle): boolean {
  const tag = tagOfStyle(style);
  return !isLineStyle(style) && (tag === 'blockquote' || wrapperTags.has(tag));
}

/** Returns the line style of each selected line of text. */
export function lineStylesAt(
  state: EditorState,
  styles: readonly MarkupStyle[],
): (MarkupStyle | undefined)[] {
  return state.lines
    .slice(...touchedLines(state))
    .filter(({ isEmbed }) => !isEmbed)
    .map((line) => styleOfLine(line, styles));
}

/** Returns the style of the innermost box around the selection that has one. */
export function boxStyleAt(
  state: EditorState,
  styles: readonly MarkupStyle[],
): MarkupStyle | undefined {
  return boxesAround(state)
    .map((box) => styleOfBox(box, styles))
    .findLast(Boolean);
}

/** Gives the selected lines a line style in place of the one that they have, or with no `style` takes that away. */
export function setLineStyle(
  state: EditorState,
  style: MarkupStyle | undefined,
  styles: readonly MarkupStyle[],
): EditResult {
  const lines = mapRange(state.lines, touchedLines(state), (line) => {
    const old = styleOfLine(line, styles);
    if (line.isEmbed || (!old && !style)) return line;
    // A line that was code leaves its `pre` and `code` behind.
    const own = isCode(line) ? {} : (decodeMarkup(line.formats[LINE_MARKUP]) ?? {});
    const element = restyle(own, old, style);
    const formats = { ...omit(line.formats, LINE_MARKUP) };
    if (style || !isBare(element)) formats[LINE_MARKUP] = encodeMarkup(element);
    if (!style) return { ...line, formats };
    const header = Number(tagOfStyle(style).slice(1));
    const others = omit(formats, 'header', 'code-block', 'apart');
    return { ...line, formats: header ? { ...others, header } : others };
  });
  return { lines };
}

/**
 * Puts the selected lines into a box with a style. If they are in such a box already, all of that
 * changes its kind, or with no `style` is taken away.
 */
export function setBoxStyle(
  state: EditorState,
  style: MarkupStyle | undefined,
  styles: readonly MarkupStyle[],
): EditResult | undefined {
  const around = boxesAround(state);
  const isQuote = !!style && tagOfStyle(style) === 'blockquote';
  const box =
    around.findLast((each) => styleOfBox(each, styles)) ??
    around.findLast((each) => isQuote && each.box === 'quote');
  const kind = isQuote ? 'quote' : 'element';
  if (!box) {
    if (!style) return undefined;
    const markup = encodeMarkup(restyle({}, undefined, style));
    return { lines: wrap(state.lines, touchedLines(state), { box: kind, markup }) };
  }
  const element = restyle(decodeMarkup(box.markup) ?? {}, styleOfBox(box, styles), style);
  // A box with other classes has another purpose too, so it loses only those of the style.
  if (!style && !element.attrs?.['class']) return { lines: unwrap(state.lines, box, element) };
  const changed: Box = { ...box, box: style ? kind : box.box, markup: encodeMarkup(element) };
  return { lines: replaceBoxes(state.lines, new Map([[box, changed]])) };
}

function styleOfLine(line: NestedLine, styles: readonly MarkupStyle[]): MarkupStyle | undefined {
  const { header, [LINE_MARKUP]: markup } = line.formats;
  const element = decodeMarkup(markup);
  if (!element?.tag || isCode(line)) return undefined;
  // The line's formats decide its tag, and may have changed since its markup was read.
  return styleOfElement(
    { ...element, tag: header ? `h${header}` : 'p' },
    styles.filter(isLineStyle),
  );
}

function styleOfBox({ markup }: Box, styles: readonly MarkupStyle[]): MarkupStyle | undefined {
  return styleOfElement(decodeMarkup(markup), styles.filter(isBoxStyle));
}

function isBare(element: KeptElement): boolean {
  return Object.entries(element).every(([name, value]) => name === 'tag' || !value);
}

function boxesAround(state: EditorState): readonly Box[] {
  const [start, end] = touchedLines(state);
  const first = state.lines[start];
  return first.path.slice(0, sharedDepth(first, state.lines[end - 1]));
}

/** Puts a box around a range. An item, a table, a figure or a block of code that it touches goes in whole. */
function wrap(flat: readonly NestedLine[], [start, end]: LineRange, box: Box): NestedLine[] {
  const lines = toTree(flat);
  const { path } = lines[start];
  const depth =
    path
      .slice(0, sharedDepth(lines[start], lines[end - 1]))
      .findLastIndex((each, at) => mayHoldStyledBox(each, path[at + 1])) + 1;
  const rangeAt = (index: number): LineRange =>
    lines[index].path[depth] ? lineRangeOfBox(lines, index, depth) : [index, index + 1];
  const range: LineRange = [rangeAt(start)[0], rangeAt(end - 1)[1]];
  if (flat.slice(...range).some((line) => line.path.length >= MAX_DEPTH)) return [...flat];
  const wrapped = mapRange(lines, range, (line) => ({
    ...line,
    path: line.path.toSpliced(depth, 0, box),
  }));
  return fromTree(keepListNumbers(lines, wrapped));
}

/** A title or a term holds no blocks, and must stay a child of its own parent, as in a `dl`. */
function mayHoldStyledBox(box: Box, child: Box | undefined): boolean {
  return (
    /^(cell|quote|element)$/.test(box.box) &&
    !/^(dl|dt|summary|legend|hgroup|h\d)$/.test(tagOfBox(box)) &&
    !/^(dt|dd|summary|legend)$/.test(tagOfBox(child))
  );
}

/** Takes a box away. Its loose text becomes paragraphs, and its id goes to its first line, so that links to it still lead there. */
function unwrap(lines: readonly NestedLine[], box: Box, { attrs }: KeptElement): NestedLine[] {
  const first = lines.findIndex(({ path }) => path.includes(box));
  const freed = lines.map((line, index) => {
    const isLoose = line.path.at(-1) === box && !decodeMarkup(line.formats[LINE_MARKUP])?.tag;
    const own = isLoose ? { ...line, formats: omit(line.formats, LINE_MARKUP) } : line;
    return index === first && attrs?.['id'] ? withIds(own, [...idsOf(own), attrs['id']]) : own;
  });
  return replaceBoxes(freed, new Map([[box, null]]));
}
