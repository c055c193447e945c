import {
  copyWith,
  forEachItem,
  isOrdered,
  isSameValue,
  replaceBoxes,
  validateNumbering,
  type Box,
  type NestedLine,
  type Numbering,
} from 'ngx-intake/private/document';
import type { EditorState, EditResult } from './editor-state';

// A list counts on if it starts with the next number of the list before it at its level, in the same
// style. HTML has no other way to say so. Lists that count on from each other form a series.

/** Neighbouring ordered items that are numbered together. */
interface List {
  readonly items: TrackedItem[];
  readonly level: number;
  readonly numbering: Numbering;
  /** The list before it at its level. */
  readonly previous?: List;
  /** The first list of its series before the edit. */
  series?: List;
  /** Its numbering once it has followed the lists before it. */
  settled?: Numbering;
}

/** An item that knows its list from before the edit. Edits copy boxes, and this goes along. */
interface TrackedItem extends Box {
  readonly origin?: List;
}

/** Makes an edit, and then lets each list that counted on follow the lists before it. */
export function editAndCountOn(
  state: EditorState,
  edit: (state: EditorState) => EditResult | undefined,
): EditResult | undefined {
  if (!state.lines.some(({ path }) => path.some(({ numbering }) => numbering))) return edit(state);
  const tracked = new Map<Box, TrackedItem>();
  for (const list of listsIn(state.lines)) {
    list.series = countsOn(list) && !list.numbering.restarts ? list.previous!.series : list;
    for (const item of list.items) tracked.set(item, copyWith(item, { origin: list }));
  }
  const edited = edit({ ...state, lines: replaceBoxes(state.lines, tracked) });
  return edited && { ...edited, lines: settleLists(edited) };
}

function settleLists({ lines, isCut }: EditResult): NestedLine[] {
  /** The last list so far that has items of each old series. */
  const lastOfSeries = new Map<List, List>();
  const met = new Set<List>();

  /** Returns the numbering for a list whose first old item was in `origin`. */
  const numberingOfOld = (list: List, origin: List): Numbering => {
    const { numbering, previous, level } = list;
    const last = lastOfSeries.get(origin.series!);
    if (met.has(origin)) {
      const hasNewParent = level > 0 && numbering.start === undefined;
      return hasNewParent ? numbering : numberingAfter(last!);
    }
    const isSetByEdit = !isSameValue(numbering, origin.numbering);
    if (isSetByEdit) return numbering;
    const isAfterOldList = !!previous && originsOf(previous).size > 0;
    if (origin.series !== origin) {
      if (last) return numberingAfter(last);
      // The lists before it have gone, or new ones have taken their place.
      if (previous && !isAfterOldList && !isCut) return numberingAfter(previous);
      if (!isCut) return origin.series!.numbering;
    }
    const isByChance = isAfterOldList && isSameValue(plain(numbering), numberingAfter(previous));
    return { ...numbering, restarts: isByChance || undefined };
  };

  const replacements = new Map<Box, Box>();
  listsIn(lines).forEach((list, id) => {
    const origins = originsOf(list);
    const [origin] = origins;
    if (origin) {
      list.settled = numberingOfOld(list, origin);
      list.series = origin.series;
    } else if (countsOn(list)) {
      list.settled = numberingAfter(list.previous!);
      list.series = list.previous!.series;
    } else {
      list.settled = plain(list.numbering);
    }
    if (list.series) lastOfSeries.set(list.series, list);
    for (const each of origins) {
      met.add(each);
      lastOfSeries.set(each.series!, list);
    }
    const numbering = validateNumbering({ ...list.settled, id });
    for (const item of list.items) replacements.set(item, copyWith(item, { numbering }));
  });
  return replaceBoxes(lines, replacements);
}

/** Returns the ordered lists. Unlike `countItems`, it does not merge two that touch and count on. */
function listsIn(lines: readonly NestedLine[]): List[] {
  const lists: List[] = [];
  const listOfItem = new Map<Box | undefined, List>();
  const lastAtLevel: List[] = [];
  forEachItem(lines, (item, before, parentsOf) => {
    if (!isOrdered(item)) return;
    let list = listOfItem.get(before);
    if (!list || !isSameValue(item.numbering, before!.numbering)) {
      const level = parentsOf().length;
      const numbering = validateNumbering({ ...item.numbering, id: undefined }) ?? {};
      list = { items: [], level, numbering, previous: lastAtLevel[level] };
      lastAtLevel[level] = list;
      lists.push(list);
    }
    list.items.push(item);
    listOfItem.set(item, list);
  });
  return lists;
}

/** Returns the old lists that a list has items of. An item that has changed its level is new. */
function originsOf({ items, level }: List): Set<List> {
  return new Set(items.flatMap(({ origin }) => (origin?.level === level ? origin : [])));
}

function countsOn({ numbering, previous }: List): boolean {
  return !!previous && isSameValue(plain(numbering), numberingAfter(previous, previous.numbering));
}

/** Returns the numbering of a list that counts on from this one. */
function numberingAfter(list: List, { start = 1, type } = list.settled!): Numbering {
  return plain({ start: start + list.items.length, type });
}

function plain({ start, type }: Numbering): Numbering {
  return validateNumbering({ start, type }) ?? {};
}
