import { replaceBoxes, type Box, type NestedLine } from '../model/boxes';
import { MAX_INDENT } from '../model/lines';

/** Where lines can be nested in several ways to the same effect, the one way that a delta has. */
export function normalizeNesting(lines: readonly NestedLine[]): NestedLine[] {
  return withLastListsHoisted(withoutLoneCaptions(lines));
}

/** A caption that was copied without any of its table's rows is only text. */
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

/** Takes the lists that end an item out of it, to follow it a level deeper. That is how Quill has them. */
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
