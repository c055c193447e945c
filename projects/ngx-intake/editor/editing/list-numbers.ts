import {
  countItems,
  forEachItem,
  isOrdered,
  replaceBoxes,
  type Box,
  type Count,
  type NestedLine,
  type Numbering,
} from 'ngx-intake/private/document';

/** How pasted items relate to the lists that they land beside. */
export interface ListJoins {
  /** Whether a pasted item continues the list before it. */
  joinsPrevious?(pasted: Box): boolean;
  /** Whether the list after a pasted item continues it. */
  joinsNext?(pasted: Box): boolean;
  /** The counts of the pasted items in their copy, whose first item may have joined an old one since. */
  readonly inCopy?: ReadonlyMap<Box, Count>;
  /** The lines are back in a place like the one they were cut from, so the items after them keep their numbers. */
  readonly isRestored?: boolean;
  /** Whether a new item between two lists makes them one, if `joinsNext` holds for it. */
  readonly bridges?: boolean;
}

interface List {
  numbering: Numbering;
  length: number;
  /** Whether it has an item that was in the document before the edit. */
  hasOldItems: boolean;
  /** The item that it is a sub-list of. */
  readonly parent?: Box;
}

/**
 * Returns `after` with the numbers that an edit should leave. Two lists that have come to touch stay
 * apart, and a list that was split counts on, unless its rest is under another item. Without `joins`,
 * pasted items join a list that is numbered as they are.
 */
export function keepListNumbers(
  before: readonly NestedLine[],
  after: readonly NestedLine[],
  joins: ListJoins = {},
): readonly NestedLine[] {
  if (!before.some(({ path }) => path.some(isOrdered))) return after;
  const [old, now] = [countItems(before), countItems(after)];
  const lists = new Map<Box, List>();
  /** The list that the items of each old list are in so far, by that list's first item. */
  const successors = new Map<Box, List>();
  let id = 0;
  const begin = (numbering: Numbering | undefined, parent?: Box): List => ({
    numbering: { ...numbering, id: ++id },
    length: 0,
    hasOldItems: false,
    parent,
  });
  const isAlike = (item: Box, previous: Box): boolean => {
    const counts = joins.inCopy?.has(item) && joins.inCopy.has(previous) ? joins.inCopy : now;
    return counts.get(item)!.first === counts.get(previous)!.first;
  };

  const listOfPasted = (item: Box, previous?: Box, parent?: Box): List => {
    const list = previous && lists.get(previous);
    const continues =
      list &&
      ((old.has(previous) ? joins.joinsPrevious?.(item) : undefined) ?? isAlike(item, previous));
    return continues ? list : begin(item.numbering, parent);
  };

  const listOfOld = (item: Box, previous?: Box, parent?: Box): List => {
    const { first, number, numbering } = old.get(item)!;
    const [list, own] = [previous && lists.get(previous), successors.get(first)];
    if (list && list === own) return list;
    if (
      previous &&
      list &&
      !old.has(previous) &&
      (joins.joinsNext?.(previous) ?? isAlike(item, previous))
    ) {
      if (!own && !list.hasOldItems) list.numbering = begin(numbering).numbering;
      if (list.hasOldItems ? joins.bridges : !own || joins.isRestored) return list;
    }
    if (!own) return begin(numbering, parent);
    const next = parent && parent !== own.parent ? 1 : (own.numbering.start ?? 1) + own.length;
    return begin({ type: numbering?.type, start: joins.isRestored ? number : next }, parent);
  };

  forEachItem(after, (item, previous, parentsOf) => {
    if (!isOrdered(item)) return;
    const list = (old.has(item) ? listOfOld : listOfPasted)(item, previous, parentsOf().at(-1));
    lists.set(item, list);
    list.length++;
    if (!old.has(item)) return;
    list.hasOldItems = true;
    successors.set(old.get(item)!.first, list);
  });
  return replaceBoxes(
    after,
    new Map([...lists].map(([item, { numbering }]) => [item, { ...item, numbering }])),
  );
}
