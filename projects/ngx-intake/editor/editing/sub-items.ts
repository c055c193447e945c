import {
  isSameValue,
  replaceBoxes,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { isMissingParent, isOwnLine } from './block-tree';
import { documentLength } from './editor-state';

// These functions take lines in the form of `toTree`.

/** Sub-items that a cut has moved up a level. Their length tells them from other items in the same kind of place. */
export interface Lifted {
  readonly depth: number;
  readonly lines: number;
  readonly length: number;
}

/**
 * Returns the depths, in the path of the first line of `after`, of the items that a cut leaves with
 * only their sub-items, and with no item before them that could take those over.
 */
function emptiedParents(previous: NestedLine | undefined, after: readonly NestedLine[]): number[] {
  const path = after[0]?.path ?? [];
  const shared = sharedDepth(previous, after[0]);
  const isEmptied = (depth: number): boolean =>
    path[depth]?.box === 'item' &&
    !after.some((line) => line.path[depth] === path[depth] && isOwnLine(line, depth));
  let adopted = shared;
  while (previous?.path[adopted]?.box === 'item' && isEmptied(adopted)) adopted++;
  return path.flatMap((box, depth) =>
    depth >= adopted && !isMissingParent(box) && isEmptied(depth) ? depth : [],
  );
}

/** Moves the sub-items at the start of `after` up, where they would be left under an empty item. */
export function liftSubItems(
  previous: NestedLine | undefined,
  after: readonly NestedLine[],
): readonly NestedLine[] {
  const replacements = new Map<Box, Box | null>();
  for (const depth of emptiedParents(previous, after)) {
    const parent = after[0].path[depth];
    for (const { path } of after) {
      // A new box counts as a new item, and so joins the list that its parent was in.
      const child = path[depth] === parent ? path[depth + 1] : undefined;
      if (child && isSameValue(child.numbering, parent.numbering))
        replacements.set(child, { ...child });
    }
    replacements.set(parent, null);
  }
  return replacements.size ? replaceBoxes(after, replacements) : after;
}

/** Describes what `liftSubItems` does, with depths that count from `containerDepth`. */
export function describeLifted(
  previous: NestedLine | undefined,
  after: readonly NestedLine[],
  containerDepth: number,
): Lifted[] {
  return emptiedParents(previous, after).map((depth) => {
    const lines = after.filter(({ path }) => path[depth] === after[0].path[depth]);
    return { depth: depth - containerDepth, lines: lines.length, length: documentLength(lines) };
  });
}

/** The inverse of `liftSubItems`, with missing parents. Returns `undefined` if `after` does not begin with those sub-items. */
export function lowerSubItems(
  after: readonly NestedLine[],
  lifted: readonly Lifted[],
  containerDepth: number,
): readonly NestedLine[] | undefined {
  let lines = after;
  for (const { depth, lines: count, length } of lifted) {
    const [own, at] = [lines.slice(0, count), containerDepth + depth];
    if (documentLength(own) !== length || own.some(({ path }) => path[at]?.box !== 'item'))
      return undefined;
    const parent: Box = { box: 'item' };
    lines = own
      .map((line): NestedLine => ({ ...line, path: line.path.toSpliced(at, 0, parent) }))
      .concat(lines.slice(count));
  }
  return lines;
}
