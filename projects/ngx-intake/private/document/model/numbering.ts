import { sharedDepth, type Box, type NestedLine, type Numbering } from './boxes';
import { copyWith } from './copy-with';
import { isSameValue } from './ops';
import { validateNumbering } from './validate-boxes';

/** The number of an item, and the list that it belongs to. */
export interface Count {
  /** The first item of the list. */
  readonly first: Box;
  readonly number: number;
  /** The numbers of the items around it, outermost first. A skipped level counts as 1. */
  readonly outer: readonly number[];
  /** The list's numbering, without default values or an unnecessary `id`. */
  readonly numbering?: Numbering;
}

/**
 * Returns the number of every item, in document order. A list that continues the numbers of the
 * list directly before it is treated as part of that list.
 */
export function countItems(lines: readonly NestedLine[]): Map<Box, Count> {
  const counts = new Map<Box, Count>();
  forEachItem(lines, (item, before, parentsOf) => {
    const last = before && isOrdered(before) === isOrdered(item) ? counts.get(before) : undefined;
    if (last && (!isOrdered(item) || continues(item, before!, last.number))) {
      counts.set(item, copyWith(last, { number: last.number + 1 }));
    } else {
      const plain = isOrdered(item)
        ? validateNumbering({ ...item.numbering, id: undefined })
        : undefined;
      const numbering = last && isSameValue(last.numbering, plain) ? { ...plain, id: 1 } : plain;
      const outer = parentsOf().map((parent) => (parent ? counts.get(parent)!.number : 1));
      counts.set(item, { first: item, number: plain?.start ?? 1, outer, numbering });
    }
  });
  return counts;
}

/**
 * Calls `visit` with each item and its previous sibling. That is the last item at the same level,
 * provided that only more deeply nested items lie between the two. During the call, `parentsOf` gives
 * the items around it, outermost first, with `undefined` for a skipped level.
 */
export function forEachItem(
  lines: readonly NestedLine[],
  visit: (item: Box, before: Box | undefined, parentsOf: () => (Box | undefined)[]) => void,
): void {
  // For each depth of the path, this holds the last item seen at each indent level.
  const open: Box[][] = [];
  lines.forEach((line, index) => {
    const shared = sharedDepth(line, lines[index - 1]);
    for (let depth = shared; depth <= line.path.length; depth++) {
      const box: Box | undefined = line.path[depth];
      if (depth > shared || box?.box !== 'item' || !open[depth]) open[depth] = [];
      if (box?.box !== 'item') continue;
      const level = box.indent ?? 0;
      const before = open[depth][level];
      open[depth].length = level;
      visit(box, before, () => open.slice(0, depth + 1).flatMap((items) => [...items]));
      open[depth].push(box);
    }
  });
}

export function isOrdered({ list }: Box): boolean {
  return list === 'ordered';
}

function continues({ numbering }: Box, before: Box, lastNumber: number): boolean {
  if (isSameValue(numbering, before.numbering)) return true;
  // The items of a copy each have their own `start`, and all of them may have `restarts`.
  if (numbering?.restarts && !before.numbering?.restarts) return false;
  return numbering?.type === before.numbering?.type && (numbering?.start ?? 1) === lastNumber + 1;
}
