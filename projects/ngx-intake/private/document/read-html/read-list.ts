import type { Box, Numbering, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { MAX_INDENT } from '../model/lines';
import { LEGAL } from '../model/list-markers';
import { omit } from '../model/ops';
import { validateNumbering } from '../model/validate-boxes';
import { drawsOwnNumbers, listStyleOf, type ListStyle } from './list-style';
import { classesOf, type Style } from './parse-style';
import { endLine, type OpenList, type ReadContext } from './read-context';
import { looseMarkupIn, withMarkup } from './read-marks';

export function readList(element: Element, style: Style, context: ReadContext): void {
  const { list: around, path, foreign, marks } = context;
  // OneNote wraps a list in another that has no items.
  const isWrapper =
    !around &&
    path.at(-1)?.box !== 'item' &&
    [...element.children].every(({ localName }) => /^[ou]l$/.test(localName)) &&
    !(element.firstElementChild && marks?.get(element.firstElementChild)?.element.loose);
  const list = isWrapper
    ? undefined
    : {
        element,
        level: around ? around.level + 1 : 0,
        numbers: [],
        style: listStyleOf(style),
        drawsOwnNumbers: drawsOwnNumbers(element, style),
        kept: marks?.get(element)?.element,
      };
  // In an editor's value, a nested item does not inherit the alignment of its parent item.
  const layout = path.at(-1)?.box === 'item' && !foreign ? {} : context.layout;
  const inner = copyWith(context, { list, layout, kind: {} });
  context.readChildren(element, inner);
  endLine(inner);
}

export function readItem(element: Element, style: Style, context: ReadContext): void {
  const { out, list, path, marks } = context;
  const named = namedLevelOf(element);
  const indent = named === undefined ? (list?.level ?? 0) : Math.max(named - levelsAround(path), 0);
  const own = listStyleOf(style);
  const isUnmarked = (own ?? list?.style)?.marker === 'none';
  const isSkipped = isSkippedLevel(element, isUnmarked, context);
  const stated = statedKindOf(element, list?.element);
  const kind = stated ?? styledKindOf(element, style, own, list);
  // A browser also counts the items whose style shows no number.
  const isCounted = !isSkipped && (!stated || stated === 'ordered');
  const number = isCounted ? countItem(element, indent, list) : undefined;
  if (!kind && !isSkipped) return readUnmarkedItem(element, context);
  const numbering =
    kind === 'ordered' && !isSkipped ? numberingOf(element, number, own, context) : undefined;
  const item: Box = { box: 'item', list: kind ?? 'ordered', indent, numbering };
  const kept = marks?.get(element)?.element;

  const inner = copyWith(context, {
    path: [...path, withMarkup(item, list?.kept ? { ...kept, outer: list.kept } : kept)],
    lineMarkup: looseMarkupIn(item, marks),
    layout: omit(context.layout, 'indent'),
    list: undefined,
    unmarkedDepth: 0,
  });
  const start = out.lines.length;
  if (holdsOnlyLists(element) && !isSkipped) endLine(inner, true);
  context.readChildren(element, inner);
  endLine(inner, out.lines.length === start);
}

/** Reads an item that shows no marker as paragraphs. Those of its sub-items are indented. */
function readUnmarkedItem(element: Element, context: ReadContext): void {
  const { layout, unmarkedDepth = 0 } = context;
  const inner = copyWith(context, {
    layout: unmarkedDepth ? { ...layout, indent: Math.min(unmarkedDepth, MAX_INDENT) } : layout,
    list: undefined,
    unmarkedDepth: unmarkedDepth + 1,
  });
  context.readChildren(element, inner);
  endLine(inner);
}

function namedLevelOf(item: Element): number | undefined {
  const indent = /(?:^|\s)ql-indent-(\d)/.exec(item.getAttribute('class') ?? '')?.[1];
  const level = parseInt(
    item.getAttribute('data-aria-level') ?? item.getAttribute('aria-level') ?? '',
  );
  return indent ? Number(indent) : level > 0 ? Math.min(level - 1, MAX_INDENT) : undefined;
}

/** Returns how many list levels the items at the end of a path add to an item nested in them. */
function levelsAround(path: Path): number {
  const items = path.slice(path.findLastIndex(({ box }) => box !== 'item') + 1);
  return items.reduce((sum, { indent = 0 }) => sum + indent + 1, 0);
}

function holdsOnlyLists(item: Element): boolean {
  const isListOrGap = ({ nodeName, nodeValue }: Node): boolean =>
    /^[OU]L$/.test(nodeName) || /^([ \t]*\n\s*| *)$/.test(nodeValue ?? '-');
  return item.childElementCount > 0 && [...item.childNodes].every(isListOrGap);
}

/**
 * Whether an `li` only stands in for a skipped list level, as opposed to being an empty item. It
 * must hold nothing but lists and, in an editor's value, have no marker or be the first item of a
 * list without `start` or `type`. A kept item is never one.
 */
function isSkippedLevel(
  item: Element,
  isUnmarked: boolean,
  { foreign, list, marks }: ReadContext,
): boolean {
  return (
    holdsOnlyLists(item) &&
    (!!foreign ||
      isUnmarked ||
      (!item.previousElementSibling &&
        !marks?.names('li') &&
        !marks?.get(item) &&
        !list?.element.matches('[start], [type]')))
  );
}

/** Counts an item in its list, and returns the number that a browser would give it. */
function countItem(item: Element, indent: number, list: OpenList | undefined): number | undefined {
  const integer = (element: Element, name: string): number | undefined => {
    const number = parseInt(element.getAttribute(name) ?? '');
    return Number.isNaN(number) ? undefined : number;
  };
  let number = integer(item, 'value');
  if (!list) return number;
  const { element, numbers } = list;
  const isReversed = element.hasAttribute('reversed');
  if (!numbers.length)
    number ??= integer(element, 'start') ?? (isReversed ? element.childElementCount : 1);
  number ??= indent in numbers ? numbers[indent] + (isReversed ? -1 : 1) : 1;
  numbers.length = indent;
  numbers.push(number);
  return number;
}

/**
 * Returns a numbering that starts at the item's number. `countItems` later merges items with
 * consecutive numbers into one list.
 */
function numberingOf(
  item: Element,
  start: number | undefined,
  style: ListStyle | undefined,
  { list, out }: ReadContext,
): Numbering | undefined {
  const type =
    typeOf(item, style) ??
    list?.kept?.formats?.['type'] ??
    (list && typeOf(list.element, list.style));
  const id = start === undefined ? undefined : out.lines.length;
  return validateNumbering({ start, type, id, restarts: list?.kept?.apart });
}

/** Returns the `type` that a list or an item gives its numbers. */
export function typeOf(element: Element, style: ListStyle | undefined): string | undefined {
  if (classesOf(element).includes('intake-legal')) return LEGAL;
  return style?.type ?? element.getAttribute('type') ?? undefined;
}

/**
 * Returns an item's `list` format from its style, its list's style or else its list's tag. Returns
 * `undefined` for an item of a numbered list that shows no number. A `ul` without markers keeps its
 * bullets, because pages mostly draw their own, and a bullet says nothing that could be wrong.
 */
function styledKindOf(
  item: Element,
  style: Style,
  own: ListStyle | undefined,
  list: OpenList | undefined,
): string | undefined {
  const byTag = list?.element.localName === 'ol' ? 'number' : 'bullet';
  const ofList = list?.style?.marker ?? byTag;
  const marker = own?.marker ?? ofList;
  if (marker !== 'none') return marker === 'number' ? 'ordered' : 'bullet';
  if (byTag === 'bullet' && ofList !== 'number') return 'bullet';
  return list?.drawsOwnNumbers || drawsOwnNumbers(item, style) ? 'ordered' : undefined;
}

/** Returns the `list` format that an item's check box or its `data-list` gives it. */
function statedKindOf(item: Element, list: Element | undefined): string | undefined {
  const box =
    item.firstElementChild &&
    item.querySelector(
      ':scope > input[type=checkbox], :scope > :is(p, label) > input[type=checkbox]',
    );
  const checked = box
    ? `${box.hasAttribute('checked')}`
    : (item.getAttribute('aria-checked') ?? list?.getAttribute('data-checked'));
  if (checked) return checked === 'true' ? 'checked' : 'unchecked';
  return item.getAttribute('data-list') ?? undefined;
}
