import {
  checkBoxOf,
  itemOf,
  lengthOf,
  replaceBoxes,
  sliceOps,
  textIn,
  tickAtStart,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import type { EditWithCaret } from './editor-state';
import { insertLines } from './insertion';
import { withIndent } from './list-items';

/**
 * Inserts a list that was pasted as text into the list at the caret. The new items are of that
 * list's kind, and keep their nesting and their lines. In a list of tasks, a tick in their text sets their check
 * box.
 */
export function insertTextItems(at: EditWithCaret, given: readonly NestedLine[]): EditWithCaret {
  const target = at.lines[at.caret.line];
  const isTask = !!checkBoxOf(itemOf(target)!.list);
  const [hasHead, hasTail] = [at.caret.offset > 0, at.caret.offset < lengthOf(target.ops)];
  // With no text before the caret to set apart, a first line end would only leave an empty item.
  const isLeadingBreak = !hasHead && given.length > 1 && !given[0].ops.length && !itemOf(given[0]);
  const lines = isLeadingBreak && given[1].ops.length ? given.slice(1) : given;
  const items = lines.map((line, index) => {
    // A line that joins existing text must not change the item of that text.
    const isJoined = (hasHead && !index) || (hasTail && index === lines.length - 1);
    const box = itemOf(line);
    const continues =
      index > 0 &&
      !!box &&
      box === itemOf(lines[index - 1]) &&
      !(isJoined && (isTask || box.indent));
    const tick = isTask && !isJoined && !continues ? tickAtStart(textIn(line.ops)) : undefined;
    const ops = tick ? sliceOps(line.ops, tick.length) : line.ops;
    return { ops, tick, continues, depth: isJoined ? 0 : (box?.indent ?? 0) };
  });
  const inserted = insertLines(
    at,
    items.map(({ ops }) => ({ ops, formats: {}, path: [] })),
    true,
  );
  const first = inserted.caret.line - items.length + 1;
  const changed = new Map<Box, Box>();
  items.forEach(({ tick, depth, continues }, index) => {
    if (!tick && !depth && !continues) return;
    const box = itemOf(inserted.lines[first + index])!;
    if (continues) {
      const before = itemOf(inserted.lines[first + index - 1])!;
      changed.set(box, changed.get(before) ?? before);
      return;
    }
    changed.set(box, {
      ...withIndent(box, (box.indent ?? 0) + depth),
      ...(depth > 0 && { numbering: undefined }),
      ...(tick && { list: tick.isChecked ? 'checked' : 'unchecked' }),
    });
  });
  return { ...inserted, lines: replaceBoxes(inserted.lines, changed) };
}
