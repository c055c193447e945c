import type { Box, Numbering, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { MAX_INDENT } from '../model/lines';
import { LEGAL, typesByStyle } from '../model/list-markers';
import { omit } from '../model/ops';
import { validateNumbering } from '../model/validate-boxes';
import { classesOf, styleOf } from './parse-style';
import { endLine, type ReadContext } from './read-context';

export function readList(element: Element, context: ReadContext): void {
  const { list: around, path, foreign } = context;
  // OneNote wraps a list in another that has no items.
  const isWrapper =
    !around &&
    path.at(-1)?.box !== 'item' &&
    [...element.children].every(({ localName }) => /^[ou]l$/.test(localName));
  const list = isWrapper
    ? undefined
    : { element, level: around ? around.level + 1 : 0, numbers: [] };
  // In an editor's value, a nested item does not inherit the alignment of its parent item.
  const layout = path.at(-1)?.box === 'item' && !foreign ? {} : context.layout;
  const inner = copyWith(context, { list, layout, kind: {} });
  context.readChildren(element, inner);
  endLine(inner);
}

export function readItem(element: Element, context: ReadContext): void {
  const { out, list, path } = context;
  const named = namedLevelOf(element);
  const indent = named === undefined ? (list?.level ?? 0) : Math.max(named - levelsAround(path), 0);
  const kind = listKindOf(element, list?.element);
  const isSkipped = isSkippedLevel(element, context);
  const numbering =
    kind === 'ordered' && !isSkipped ? numberingOf(element, indent, context) : undefined;
  const item: Box = { box: 'item', list: kind, indent, numbering };

  const inner = copyWith(context, {
    path: [...path, item],
    layout: omit(context.layout, 'indent'),
    list: undefined,
  });
  const start = out.lines.length;
  if (holdsOnlyLists(element) && !isSkipped) endLine(inner, true);
  context.readChildren(element, inner);
  endLine(inner, out.lines.length === start);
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
 * must hold nothing but lists and, in an editor's value, be the first item of a list without
 * `start` or `type`.
 */
function isSkippedLevel(item: Element, { foreign, list }: ReadContext): boolean {
  return (
    holdsOnlyLists(item) &&
    (!!foreign || (!item.previousElementSibling && !list?.element.matches('[start], [type]')))
  );
}

/**
 * Returns a numbering that starts at the number a browser would show for the item. `countItems`
 * later merges items with consecutive numbers into one list.
 */
function numberingOf(
  item: Element,
  indent: number,
  { list, out }: ReadContext,
): Numbering | undefined {
  const integer = (element: Element, name: string): number | undefined => {
    const number = parseInt(element.getAttribute(name) ?? '');
    return Number.isNaN(number) ? undefined : number;
  };
  let start = integer(item, 'value');
  if (list) {
    const { element, numbers } = list;
    const isReversed = element.hasAttribute('reversed');
    if (!numbers.length)
      start ??= integer(element, 'start') ?? (isReversed ? element.childElementCount : 1);
    start ??= indent in numbers ? numbers[indent] + (isReversed ? -1 : 1) : 1;
    numbers.length = indent;
    numbers.push(start);
  }
  const type = typeOf(item) ?? (list && typeOf(list.element));
  return validateNumbering({ start, type, id: start === undefined ? undefined : out.lines.length });
}

function typeOf(element: Element): string | undefined {
  if (classesOf(element).includes('intake-legal')) return LEGAL;
  const style = styleOf(element);
  const words = (style.get('list-style-type') ?? style.get('list-style'))?.split(' ') ?? [];
  const named = words.find((word) => Object.hasOwn(typesByStyle, word));
  return named ? typesByStyle[named] : (element.getAttribute('type') ?? undefined);
}

/** Returns an item's `list` format, from its check box, its `data-list` or else its list's tag. */
function listKindOf(item: Element, list: Element | undefined): string {
  const box =
    item.firstElementChild &&
    item.querySelector(
      ':scope > input[type=checkbox], :scope > :is(p, label) > input[type=checkbox]',
    );
  const checked = box
    ? `${box.hasAttribute('checked')}`
    : (item.getAttribute('aria-checked') ?? list?.getAttribute('data-checked'));
  if (checked) return checked === 'true' ? 'checked' : 'unchecked';
  return item.getAttribute('data-list') ?? (list?.localName === 'ol' ? 'ordered' : 'bullet');
}
