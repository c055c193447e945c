import { sharedDepth, type Box, type NestedLine, type Numbering } from './boxes';
import { copyWith } from './copy-with';
import { isSameValue } from './ops';
import { validateNumbering } from './validate-boxes';

/** The number of an item, and the list that it belongs to. */
export interface Count {
  /** The first item of the list. */
  readonly first: Box;
  readonly number: number;
  /** The list's numbering, without default values or an unnecessary `id`. */
  readonly numbering?: Numbering;
}

/**
 * Returns the number of every item, in document order. A list that continues the numbers of the
 * list directly before it is treated as part of that list.
 */
export function countItems(lines: readonly NestedLine[]): Map<Box, Count> {
  const counts = new Map<Box, Count>();
  forEachItem(lines, (item, before) => {
    const last = before && isOrdered(before) === isOrdered(item) ? counts.get(before) : undefined;
    if (last && (!isOrdered(item) || continues(item, before!, last.number))) {
      counts.set(item, copyWith(last, { number: last.number + 1 }));
    } else {
      const plain = isOrdered(item)
        ? validateNumbering({ ...item.numbering, id: undefined })
        : undefined;
      const numbering = last && isSameValue(last.numbering, plain) ? { ...plain, id: 1 } : plain;
      counts.set(item, { first: item, number: plain?.start ?? 1, numbering });
    }
  });
  return counts;
}

/**
 * Calls `visit` with each item and its previous sibling. That is the last item at the same level,
 * provided that only more deeply nested items lie between the two.
 */
export function forEachItem(
  lines: readonly NestedLine[],
  visit: (item: Box, before: Box | undefined) => void,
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
      visit(box, open[depth][level]);
      open[depth].length = level;
      open[depth].push(box);
    }
  });
}

export function isOrdered({ list }: Box): boolean {
  return list === 'ordered';
}

function continues({ numbering }: Box, before: Box, lastNumber: number): boolean {
  return (
    isSameValue(numbering, before.numbering) ||
    (numbering?.type === before.numbering?.type && (numbering?.start ?? 1) === lastNumber + 1)
  );
}
