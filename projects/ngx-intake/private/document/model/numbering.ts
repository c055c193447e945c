import { sharedDepth, type Box, type NestedLine, type Numbering } from './boxes';
import { copyWith } from './copy-with';
import { isSameValue } from './ops';
import { validateNumbering } from './validate-boxes';

/** An item's place in its list. */
export interface Count {
  /** The first item of the list. */
  readonly first: Box;
  readonly number: number;
  /** The list's numbering, with no more in it than it needs. */
  readonly numbering?: Numbering;
}

/** The count of every item, in order. A list that counts on from the one just before it is part of that. */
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

/** Visits each item with the one before it at its level, if only deeper items stand between them. */
export function forEachItem(
  lines: readonly NestedLine[],
  visit: (item: Box, before: Box | undefined) => void,
): void {
  // For each depth of the path, the last item of each level.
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
    (numbering?.type === before.numbering?.type && numbering?.start === lastNumber + 1)
  );
}
