import {
  checkBoxOf,
  countItems,
  forEachItem,
  isOrdered,
  itemOf,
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

/**
 * Takes items out of their lists and keeps their lines. In a list with a custom start or type, the
 * remaining items continue the count.
 */
export function removeFromList(
  lines: readonly NestedLine[],
  items: ReadonlySet<Box>,
): NestedLine[] {
  const replacements = new Map<Box, Box | null>();
  const removed = new Map<Box, number>();
  for (const [item, { first, number, numbering }] of countItems(lines)) {
    const before = removed.get(first) ?? 0;
    if (items.has(item)) {
      replacements.set(item, null);
      removed.set(first, before + 1);
    } else if (before && (numbering?.start !== undefined || numbering?.type)) {
      replacements.set(item, {
        ...item,
        numbering: validateNumbering({ type: numbering.type, start: number - before }),
      });
    }
  }
  return replaceBoxes(lines, replacements);
}

/**
 * Gives items that were added or moved the numbering of the list they are now in. It comes from the
 * previous item, or else from the next.
 */
export function withNumberingOfPlace(
  lines: readonly NestedLine[],
  newItems: ReadonlySet<Box>,
): NestedLine[] {
  const found = new Map<Box, Numbering | undefined>();
  for (const order of [lines, lines.toReversed()]) {
    forEachItem(order, (item, beside) => {
      if (!newItems.has(item) || found.has(item) || !beside || !isOrdered(beside)) return;
      if (!newItems.has(beside)) found.set(item, beside.numbering);
      else if (found.has(beside)) found.set(item, found.get(beside));
    });
  }
  return replaceBoxes(
    lines,
    new Map([...newItems].map((item) => [item, { ...item, numbering: found.get(item) }])),
  );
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

/** Changes the start number or the type of the ordered list at the selection. */
export function renumber(state: EditorState, { start, type }: Numbering): EditResult | undefined {
  const { first } = countAt(state) ?? {};
  const items = [...countItems(state.lines)].filter(([, count]) => count.first === first);
  const numbering = validateNumbering({ start, type, id: state.from.line + 2 });
  return (
    first && {
      lines: replaceBoxes(
        state.lines,
        new Map(items.map(([item]) => [item, { ...item, numbering }])),
      ),
    }
  );
}

/**
 * Returns the numbering that makes the list at the selection continue the previous ordered list of
 * the same level.
 */
export function numberingAfterLast(state: EditorState): Numbering | undefined {
  const { first } = countAt(state) ?? {};
  const counts = [...countItems(state.lines)];
  const before = counts.slice(
    0,
    Math.max(
      counts.findIndex(([item]) => item === first),
      0,
    ),
  );
  const [, last] =
    before.findLast(([item]) => isOrdered(item) && item.indent === first!.indent) ?? [];
  return last && { start: last.number + 1, type: last.numbering?.type };
}
