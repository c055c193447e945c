import {
  countItems,
  embedOf,
  forEachItem,
  getOrCreate,
  itemOf,
  lineFormatsOf,
  MAX_INDENT,
  sharedDepth,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { withLineAttribute } from './align-lines';
import { mapRange, type LineRange } from './line-range';
import { withIndent, withNumberingOfPlace } from './list-items';

/**
 * Sets the indent of lines and the level of list items. `value` is a level, `+1` or `-1`, as in
 * Quill.
 */
export function setIndent(
  lines: readonly NestedLine[],
  range: LineRange,
  value: unknown,
): readonly NestedLine[] {
  const levelOf = (now: unknown): number =>
    value === '+1' || value === '-1' ? Number(now ?? 0) + Number(value) : Number(value) || 0;
  const levels = new Map<Box, number>();
  const indented = mapRange(lines, range, (line, index) => {
    const item = itemOf(line);
    const { indent } = lineFormatsOf(line);
    // A later paragraph of an item can have its own indent, which changes before the item's level
    // does.
    const isOwn = indent && sharedDepth(line, lines[index - 1]) === line.path.length;
    if (item && !isOwn && (item.indent || !indent)) {
      levels.set(item, levelOf(item.indent));
      return line;
    }
    // Of the block embeds, only a video keeps an indent in the value.
    if (line.isEmbed && embedOf(line.ops[0])[0] !== 'video') return line;
    const level = Math.min(levelOf(indent), MAX_INDENT);
    return withLineAttribute(line, 'indent', level > 0 && level);
  });
  return moveItems(indented, levels);
}

/** Whether the item that a line is directly in has a level above it to go to. */
export function isInSubItem(line: NestedLine): boolean {
  const item = itemOf(line);
  return !!item && (!!item.indent || line.path.at(-2)?.box === 'item');
}

/**
 * Gives items a new `indent`, and their sub-items follow. With -1, an item whose list lies among the lines of another item comes
 * out of that one, and takes its remaining lines along. `list` makes the items of another kind.
 */
export function moveItems(
  lines: readonly NestedLine[],
  chosen: ReadonlyMap<Box, number>,
  list?: string,
): readonly NestedLine[] {
  const levels = withSubItems(lines, chosen);
  const withoutNumbering = itemsLeavingTheirList(lines, levels);
  const moved = new Map<Box, Box>();
  const move = (item: Box, level: number): Box =>
    getOrCreate(moved, item, () => ({
      ...withIndent(item, level),
      list: list && chosen.has(item) ? list : item.list,
      numbering: withoutNumbering.has(item) ? undefined : item.numbering,
    }));
  /** For an item that another has come out of, the one that now holds the rest of its lines. */
  const heirs = new Map<Box, Box>();
  const movedPath = (given: Path): Path => {
    const path: Box[] = [];
    given.forEach((box, depth) => {
      const [level, parent] = [levels.get(box), given[depth - 1]];
      // An item among the lines of a moved one goes along with it.
      const stays = level === undefined || (!!parent && moved.has(parent));
      if (!stays && level < 0 && parent?.box === 'item') {
        heirs.set(parent, move(box, path.pop()!.indent ?? 0));
        path.push(heirs.get(box) ?? moved.get(box)!);
      } else {
        const isMoved = !stays && withIndent(box, level).indent !== box.indent;
        path.push(heirs.get(box) ?? (isMoved ? move(box, level) : box));
      }
    });
    return path;
  };
  const after = lines.map((line) =>
    line.path.some((box) => levels.has(box) || heirs.has(box))
      ? { ...line, path: movedPath(line.path) }
      : line,
  );
  return moved.size ? withNumberingOfPlace(lines, after, new Set(moved.values())) : lines;
}

/** Adds the levels at which sub-items stay under the nearest of their parents that has a new level. */
function withSubItems(
  lines: readonly NestedLine[],
  chosen: ReadonlyMap<Box, number>,
): Map<Box, number> {
  const inItems = new Set(
    lines.flatMap(({ path }) => path.filter((_, depth) => path[depth - 1]?.box === 'item')),
  );
  const levels = new Map(chosen);
  forEachItem(lines, (item, _, parentsOf) => {
    if (!item.indent || chosen.has(item)) return;
    // Any parents before these hold the item among their lines, and so take it along anyway.
    const parent = parentsOf()
      .slice(-item.indent)
      .findLast((each) => each && chosen.has(each));
    if (!parent) return;
    const level = Math.max(chosen.get(parent)!, inItems.has(parent) ? -1 : 0);
    levels.set(item, item.indent + Math.min(level, MAX_INDENT) - (parent.indent ?? 0));
  });
  return levels;
}

/** Returns the items that move without the rest of their list. A list that moves whole keeps its numbering. */
function itemsLeavingTheirList(
  lines: readonly NestedLine[],
  levels: ReadonlyMap<Box, number>,
): Set<Box> {
  const counts = [...countItems(lines)];
  const staying = new Set(
    counts.filter(([item]) => !levels.has(item)).map(([, { first }]) => first),
  );
  return new Set(counts.filter(([, { first }]) => staying.has(first)).map(([item]) => item));
}
