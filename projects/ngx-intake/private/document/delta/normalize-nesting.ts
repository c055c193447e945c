import { replaceBoxes, type Box, type NestedLine } from '../model/boxes';
import { MAX_INDENT } from '../model/lines';

/**
 * Rewrites nesting that can be expressed in several equivalent ways into the one form that a delta
 * uses.
 */
export function normalizeNesting(lines: readonly NestedLine[]): NestedLine[] {
  return withLastListsHoisted(withoutLoneCaptions(lines));
}

/** Turns a table caption into ordinary text if it was copied without any of the table's rows. */
function withoutLoneCaptions(lines: readonly NestedLine[]): readonly NestedLine[] {
  const captioned = new Map<Box, Box>();
  const filled = new Set<Box>();
  for (const { path } of lines)
    path.forEach((box, depth) => {
      if (box.box === 'row') filled.add(path[depth - 1]);
      else if (box.box === 'caption' && path[depth - 1].box === 'table')
        captioned.set(box, path[depth - 1]);
    });
  const lone = [...captioned].filter(([, table]) => !filled.has(table)).flat();
  return lone.length ? replaceBoxes(lines, new Map(lone.map((box) => [box, null]))) : lines;
}

/**
 * Moves a list at the end of an item out of that item, so that its items follow with a higher
 * indent. That is how Quill represents nested lists.
 */
function withLastListsHoisted(lines: readonly NestedLine[]): NestedLine[] {
  const goesOn = new Set<Box>();
  const hoisted = new Map<Box, Box>();
  const hoist = (line: NestedLine): NestedLine => {
    const path: Box[] = [];
    let levels = 0;
    line.path.forEach((box, depth) => {
      const indent = levels + (box.indent ?? 0);
      if (box.box === 'item' && line.path[depth + 1]?.box === 'item' && !goesOn.has(box)) {
        levels = indent + 1;
        return;
      }
      goesOn.add(box);
      if (levels && !hoisted.has(box))
        hoisted.set(box, { ...box, indent: Math.min(indent, MAX_INDENT) });
      path.push(hoisted.get(box) ?? box);
      levels = 0;
    });
    return path.length === line.path.length ? line : { ...line, path };
  };
  return lines.toReversed().map(hoist).reverse();
}
