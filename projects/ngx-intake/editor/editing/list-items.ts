import {
  checkBoxOf,
  countItems,
  forEachItem,
  getOrCreate,
  isOrdered,
  itemOf,
  LEGAL,
  MAX_INDENT,
  replaceBoxes,
  validateNumbering,
  type Box,
  type Count,
  type NestedLine,
  type Numbering,
  type Path,
} from 'ngx-intake/private/document';
import type { EditorState, EditResult } from './editor-state';
import { touchedLines } from './line-range';
import { keepListNumbers } from './list-numbers';

/** Returns the path for a new item after the one that `path` ends in. */
export function nextItem(path: Path): Path {
  return path.with(-1, { ...path.at(-1)!, id: undefined });
}

/** As `nextItem`, except that the item after a ticked task is not ticked. */
export function openItemAfter(path: Path): Path {
  const item = path.at(-1)!;
  return nextItem(item.list === 'checked' ? path.with(-1, { ...item, list: 'unchecked' }) : path);
}

export function withIndent(item: Box, indent: number): Box {
  return { ...item, indent: Math.min(Math.max(indent, 0), MAX_INDENT) || undefined };
}

/** Takes items out of their lists and keeps their lines. The remaining items continue the count. */
export function removeFromList(
  lines: readonly NestedLine[],
  items: ReadonlySet<Box>,
): readonly NestedLine[] {
  return keepListNumbers(
    lines,
    replaceBoxes(lines, new Map([...items].map((item) => [item, null]))),
  );
}

/**
 * Returns `after` with its added or moved items in the lists that they are now in. Their numbering
 * comes from the previous item, or else from the next. A new sub-list of a list that counts as 1.2.3
 * does so too.
 */
export function withNumberingOfPlace(
  before: readonly NestedLine[],
  after: readonly NestedLine[],
  newItems: ReadonlySet<Box>,
): readonly NestedLine[] {
  const found = new Map<Box, Numbering | undefined>();
  for (const order of [after, after.toReversed()]) {
    forEachItem(order, (item, beside) => {
      if (!newItems.has(item) || found.has(item) || !isOrdered(item)) return;
      if (!beside || !isOrdered(beside)) return;
      if (!newItems.has(beside)) found.set(item, beside.numbering);
      else if (found.has(beside)) found.set(item, found.get(beside));
    });
  }
  const placed = new Map<Box, Box>();
  forEachItem(after, (item, _, parentsOf) => {
    if (!newItems.has(item)) return;
    const parent = parentsOf().findLast(Boolean);
    const isLegal = parent && (placed.get(parent) ?? parent).numbering?.type === LEGAL;
    const own = item.numbering ?? (isLegal ? { type: LEGAL } : undefined);
    placed.set(item, { ...item, numbering: found.has(item) ? found.get(item) : own });
  });
  return keepListNumbers(before, replaceBoxes(after, placed), { bridges: true });
}

/**
 * Checks or unchecks one of the items around the caret. `nth` counts from the outermost, which is
 * 0.
 */
export function toggleCheck({ lines, from }: EditorState, nth: number): EditResult {
  const item = lines[from.line].path.filter(({ box }) => box === 'item')[nth];
  return {
    lines: replaceBoxes(
      lines,
      new Map([[item, { ...item, list: item.list === 'checked' ? 'unchecked' : 'checked' }]]),
    ),
  };
}

/**
 * Ticks the tasks that the selection touches, or unticks them if all are ticked. Returns `undefined`
 * if there is none.
 */
export function toggleTasks(state: EditorState): EditResult | undefined {
  const tasks = state.lines
    .slice(...touchedLines(state))
    .flatMap(({ path }) => path.findLast(({ box }) => box === 'item') ?? [])
    .filter(({ list }) => checkBoxOf(list));
  if (!tasks.length) return undefined;
  const list = tasks.every((task) => task.list === 'checked') ? 'unchecked' : 'checked';
  return {
    lines: replaceBoxes(state.lines, new Map(tasks.map((task) => [task, { ...task, list }]))),
  };
}

/** Returns the number and list of the ordered item at the selection, if there is one. */
export function countAt({ lines, from }: EditorState): Count | undefined {
  const item = itemOf(lines[from.line]);
  return item && isOrdered(item) ? countItems(lines).get(item) : undefined;
}

/**
 * Changes the start number or the type of the ordered list at the selection. Counting as 1.2.3 is a
 * style for all levels, so the sub-lists take it on and give it up too.
 */
export function renumber(state: EditorState, { start, type }: Numbering): EditResult | undefined {
  const count = countAt(state);
  if (!count) return undefined;
  const counts = countItems(state.lines);
  const isInList = (item?: Box): boolean => !!item && counts.get(item)!.first === count.first;
  const [wasLegal, isLegal] = [count.numbering?.type === LEGAL, type === LEGAL];
  const ids = new Map<Box, number>();
  const changed = new Map<Box, Box>();
  forEachItem(state.lines, (item, _, parentsOf) => {
    const { first, numbering } = counts.get(item)!;
    const follows =
      isOrdered(item) && (isLegal ? !wasLegal : wasLegal && numbering?.type === LEGAL);
    if (!isInList(item) && !(follows && parentsOf().some(isInList))) return;
    const next = isInList(item)
      ? { start, type }
      : { ...numbering, type: isLegal ? LEGAL : undefined };
    // An `id` that no other list has keeps the list apart from a neighbour with the same numbering.
    const id = getOrCreate(ids, first, () => counts.size + ids.size + 1);
    changed.set(item, { ...item, numbering: validateNumbering({ ...next, id }) });
  });
  return { lines: replaceBoxes(state.lines, changed) };
}

/**
 * Returns the numbering that makes the list at the selection continue the previous ordered list of
 * the same level.
 */
export function numberingAfterLast(state: EditorState): Numbering | undefined {
  const count = countAt(state);
  let last: Count | undefined;
  for (const [item, each] of countItems(state.lines)) {
    if (!count || item === count.first) break;
    if (isOrdered(item) && each.outer.length === count.outer.length) last = each;
  }
  return last && { start: last.number + 1, type: last.numbering?.type };
}
