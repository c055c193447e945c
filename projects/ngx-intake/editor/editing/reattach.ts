import {
  countItems,
  idsOf,
  isIsolating,
  isolatingPath,
  replaceBoxes,
  sharedDepth,
  withIds,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { fromTree, isMissingParent, isOwnLine, toTree } from './block-tree';
import { endOf, isAtLineEnd, startOf, type EditWithCaret, type Position } from './editor-state';
import { joinLines, sliceLine } from './line-pieces';
import { keepListNumbers } from './list-numbers';
import { describeLine, type LinesShape } from './slice';
import { lowerSubItems } from './sub-items';

/** The two parts of a document between which lines go. */
interface Opening {
  readonly before: readonly NestedLine[];
  readonly after: readonly NestedLine[];
  /** The boxes up to the cell, caption or figure that the lines go into. */
  readonly container: Path;
}

/**
 * Inserts copied lines as they were attached, if the caret is between the same kinds of line as they
 * were: their open lines and boxes join the ones beside them, and all else keeps its formats. That is
 * always so where they were cut. Returns `undefined` for any other place.
 */
export function reattach(
  { lines: flat, caret }: EditWithCaret,
  content: readonly NestedLine[],
  shape: LinesShape,
): EditWithCaret | undefined {
  const lines = toTree(flat);
  const openings = openingsAt(lines, caret, shape).flatMap((opening) => {
    const after = lowerSubItems(opening.after, shape.lifted, opening.container.length);
    return after ? { ...opening, after } : [];
  });
  const opening = openings.find(
    ({ before, after, container }) =>
      (container.at(-1)?.box ?? '') === shape.container &&
      describeLine(before, before.length - 1, container) === shape.start.neighbour &&
      describeLine(after, 0, container) === shape.end.neighbour,
  );
  const copy = toTree(content);
  const attached = opening && attachBoxes(opening, copy, shape);
  if (!attached) return undefined;
  const joined = joinOpenLines(attached, lines[caret.line], caret, shape);

  const depths = new Map<Box, number>();
  for (const { path } of attached.pasted)
    path.forEach((box, depth) => depths.set(box, depth - opening.container.length));
  const numbered = keepListNumbers(lines, joined.lines, {
    joinsPrevious: (item) => shape.start.openLists.includes(depths.get(item)!),
    joinsNext: (item) => shape.end.openLists.includes(depths.get(item)!),
    inCopy: countItems(copy),
    isRestored: true,
  });
  return { lines: fromTree(numbered), caret: joined.caret, isRestored: true };
}

/** Returns the ways to part the document at the caret that suit the open and whole ends of a copy. */
function openingsAt(lines: readonly NestedLine[], caret: Position, shape: LinesShape): Opening[] {
  const { start, end, isJoined } = shape;
  const { line: index } = caret;
  const { path } = lines[index];
  const [isAtStart, isAtEnd] = [!caret.offset, isAtLineEnd(lines, caret)];
  const part = (from: number, to: number, container: Path): Opening => ({
    before: lines.slice(0, from),
    after: lines.slice(to),
    container,
  });
  if (start.isWhole && end.isWhole) {
    const container = isolatingPath(lines[index]);
    return [
      ...(isAtStart ? [part(index, index, container)] : []),
      ...(isAtEnd ? [part(index + 1, index + 1, container)] : []),
      ...(isAtStart && isAtEnd ? [part(index, index + 1, container)] : []),
    ];
  }
  if (isAtStart !== start.isWhole || isAtEnd !== (!start.isWhole && !isJoined)) return [];
  // An open line can lie deeper than the copy's container, such as in a figure's caption.
  const containers = [
    [],
    ...path.flatMap((box, depth) => (isIsolating(box) ? [path.slice(0, depth + 1)] : [])),
  ];
  const boundary = start.isWhole ? index : index + 1;
  return containers.map((container) => part(boundary, boundary, container));
}

interface Attached extends Opening {
  readonly pasted: readonly NestedLine[];
}

/** Makes each open box of the copy one with the box beside it. Returns `undefined` if they do not match. */
function attachBoxes(
  { before, after, container }: Opening,
  content: readonly NestedLine[],
  { start, end, contextDepth, orphansBefore }: LinesShape,
): Attached | undefined {
  const context = [
    ...container,
    ...Array.from({ length: contextDepth }, (): Box => ({ box: 'item' })),
  ];
  const pasted = withOwnParents(
    content.map((line) => ({ ...line, path: [...context, ...line.path] })),
    container.length,
    end.openBoxes,
  );
  const [first, last, previous, next] = [pasted[0], pasted.at(-1)!, before.at(-1)!, after[0]];
  const [openAtStart, openAtEnd] = [start, end].map(
    ({ openBoxes }) => container.length + openBoxes.length,
  );
  const spanning = Math.min(openAtStart, openAtEnd, sharedDepth(first, last));
  const shared = Math.max(sharedDepth(previous, next), container.length);
  // An app's interceptor, or an editor with fewer formats, may have changed the copy.
  const matches = (own: NestedLine, other: NestedLine, open: number): boolean =>
    own.path.length >= open &&
    own.path
      .slice(context.length, open)
      .every(({ box }, at) => box === other.path[context.length + at].box);
  if (
    shared < spanning ||
    !matches(first, previous, openAtStart) ||
    !matches(last, next, openAtEnd)
  )
    return undefined;
  if ((!start.isWhole && first.isEmbed) || (!end.isWhole && last.isEmbed)) return undefined;
  if (pasted.length < 2 && !(start.isWhole && end.isWhole)) return undefined;

  const ofPasted = new Map<Box, Box>();
  const ofAfter = new Map<Box, Box>();
  let head = before;
  for (let depth = container.length; depth < openAtStart; depth++) {
    const [own, box] = [first.path[depth], previous.path[depth]];
    const orphans = orphansBefore[depth - container.length];
    if (!orphans) {
      ofPasted.set(own, box);
      continue;
    }
    head = head
      .slice(0, -orphans)
      .concat(replaceBoxes(head.slice(-orphans), new Map([[box, own]])));
    if (depth < spanning) ofAfter.set(box, own);
  }
  for (let depth = spanning; depth < Math.max(openAtEnd, shared); depth++) {
    const box = next.path[depth];
    // Sub-items whose parent was cut have passed to the item before, or have no parent. They go back.
    if (depth < shared && isOwnLine(next, depth)) return undefined;
    if (depth < shared || isMissingParent(box))
      ofAfter.set(box, depth < openAtEnd ? last.path[depth] : { box: 'item' });
    else ofPasted.set(last.path[depth], box);
  }
  return {
    container,
    before: head,
    pasted: replaceBoxes(pasted, ofPasted),
    after: replaceBoxes(after, ofAfter),
  };
}

/**
 * An item can begin with its sub-items. If a copy ends among those, they seem to belong to the item
 * before, so this parts them from it again.
 */
function withOwnParents(
  lines: NestedLine[],
  containerDepth: number,
  openBoxes: readonly number[],
): NestedLine[] {
  return openBoxes.reduce((all, count, at) => {
    const box = all.at(-1)!.path[containerDepth + at];
    if (box?.box !== 'item' || !all.at(-count - 1)?.path.includes(box)) return all;
    const own = replaceBoxes(all.slice(-count), new Map<Box, Box>([[box, { box: 'item' }]]));
    return all.slice(0, -count).concat(own);
  }, lines);
}

/** Joins the copy's open first and last line with the text beside them. `target` is the caret's line. */
function joinOpenLines(
  { before, pasted, after }: Attached,
  target: NestedLine,
  caret: Position,
  { start, end, isJoined, hasBreak }: LinesShape,
): EditWithCaret {
  const lines = before.concat(pasted, after);
  const lastIndex = before.length + pasted.length - 1;
  const [first, last] = [pasted[0], pasted.at(-1)!];
  const pastedEnd = endOf(lines, lastIndex);
  // A cut that joins two lines gives the first one the ids of both.
  const idsOfTail = isJoined
    ? idsOf(last).filter((id) => idsOf(target).includes(id) && !idsOf(first).includes(id))
    : [];

  if (isJoined) lines[lastIndex] = joinLines(last, withIds(sliceLine(target, caret.offset), []));
  else if (!end.isWhole)
    lines.splice(lastIndex, 2, { ...after[0], ops: joinLines(last, after[0]).ops });
  if (start.isWhole) {
    const staysInTarget = hasBreak && after[0]?.ops === target.ops;
    return { lines, caret: staysInTarget ? startOf(lastIndex + 1) : pastedEnd };
  }
  const head = withIds(
    sliceLine(before.at(-1)!, 0, caret.offset),
    idsOf(target).filter((id) => !idsOfTail.includes(id)),
  );
  lines.splice(before.length - 1, 2, joinLines(head, withIds(first, [])));
  return { lines, caret: { ...pastedEnd, line: lastIndex - 1 } };
}
