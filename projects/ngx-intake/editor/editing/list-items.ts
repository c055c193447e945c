import {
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

/** The path of a new item that follows the one that `path` ends in. */
export function nextItem(path: Path): Path {
  return path.with(-1, { ...path.at(-1)!, id: undefined });
}

export function withIndent(item: Box, indent: number): Box {
  return { ...item, indent: Math.min(Math.max(indent, 0), MAX_INDENT) || undefined };
}

/** Takes items out of their lists, and keeps their lines. The rest of a list with its own numbering counts on. */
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

/** Items that have come to a new place count as the list there does: that of the item before, or else after. */
export function withNumberingOfPlace(
  lines: readonly NestedLine[],
  arrivals: ReadonlySet<Box>,
): NestedLine[] {
  const found = new Map<Box, Numbering | undefined>();
  for (const order of [lines, lines.toReversed()]) {
    forEachItem(order, (item, beside) => {
      if (!arrivals.has(item) || found.has(item) || !beside || !isOrdered(beside)) return;
      if (!arrivals.has(beside)) found.set(item, beside.numbering);
      else if (found.has(beside)) found.set(item, found.get(beside));
    });
  }
  return replaceBoxes(
    lines,
    new Map([...arrivals].map((item) => [item, { ...item, numbering: found.get(item) }])),
  );
}

/** Ticks or unticks an item around the caret: the one that `nth` others stand around. */
export function toggleCheck({ lines, from }: EditorState, nth: number): EditResult {
  const item = lines[from.line].path.filter(({ box }) => box === 'item')[nth];
  return {
    lines: replaceBoxes(
      lines,
      new Map([[item, { ...item, list: item.list === 'checked' ? 'unchecked' : 'checked' }]]),
    ),
  };
}

/** The ordered item at the selection, with its place in its list. */
export function countAt({ lines, from }: EditorState): Count | undefined {
  const item = itemOf(lines[from.line]);
  return item && isOrdered(item) ? countItems(lines).get(item) : undefined;
}

/** Gives the list at the selection another first number or type. */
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

/** How the list at the selection would count on from the one before it, at its level. */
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
