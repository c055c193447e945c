import {
  countItems,
  forEachItem,
  isOrdered,
  replaceBoxes,
  type Box,
  type NestedLine,
  type Numbering,
} from 'ngx-intake/private/document';

/** How pasted items relate to the lists that they land beside. */
export interface ListJoins {
  /** Whether a pasted item continues the list before it. */
  joinsPrevious(pasted: Box): boolean;
  /** Whether the list after a pasted item continues it. */
  joinsNext(pasted: Box): boolean;
  /** The lines are back in a place like the one they were cut from, so the items after them keep their numbers. */
  readonly isRestored?: boolean;
}

interface List {
  numbering: Numbering;
  length: number;
  /** Whether it has an item that was in the document before the edit. */
  hasOldItems: boolean;
}

/**
 * Returns `after` with the numbers that an edit should leave. Two lists that have come to touch stay
 * apart, and a list that was split counts on. Without `joins`, pasted items join a list that is
 * numbered as they are.
 */
export function keepListNumbers(
  before: readonly NestedLine[],
  after: readonly NestedLine[],
  joins?: ListJoins,
): readonly NestedLine[] {
  if (!before.some(({ path }) => path.some(isOrdered))) return after;
  const [old, now] = [countItems(before), countItems(after)];
  const lists = new Map<Box, List>();
  /** The list that the items of each old list are in so far, by that list's first item. */
  const successors = new Map<Box, List>();
  let id = 0;
  const begin = (numbering?: Numbering): List => ({
    numbering: { ...numbering, id: ++id },
    length: 0,
    hasOldItems: false,
  });
  const isAlike = (item: Box, previous: Box): boolean =>
    now.get(item)!.first === now.get(previous)!.first;

  const listOfPasted = (item: Box, previous?: Box): List => {
    const list = previous && lists.get(previous);
    if (!list) return begin(item.numbering);
    const continues =
      joins && old.has(previous) ? joins.joinsPrevious(item) : isAlike(item, previous);
    return continues ? list : begin(item.numbering);
  };

  const listOfOld = (item: Box, previous?: Box): List => {
    const { first, number, numbering } = old.get(item)!;
    const [list, own] = [previous && lists.get(previous), successors.get(first)];
    if (list && list === own) return list;
    if (
      previous &&
      list &&
      !list.hasOldItems &&
      (joins ? joins.joinsNext(previous) : isAlike(item, previous))
    ) {
      if (!own) list.numbering = begin(numbering).numbering;
      if (!own || joins?.isRestored) return list;
    }
    if (!own) return begin(numbering);
    const start = joins?.isRestored ? number : (own.numbering.start ?? 1) + own.length;
    return begin({ type: numbering?.type, start });
  };

  forEachItem(after, (item, previous) => {
    if (!isOrdered(item)) return;
    const list = old.has(item) ? listOfOld(item, previous) : listOfPasted(item, previous);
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
