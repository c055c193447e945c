import {
  getOrCreate,
  isCode,
  normalizeNesting,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';

/**
 * Returns the lines with every relation between them spelled out as a box: a sub-item lies inside
 * its parent item, and the lines of a code block share a box. A cut or a paste can then treat lists,
 * code, quotes and tables alike. A skipped list level becomes an item with no `list`.
 */
export function toTree(lines: readonly NestedLine[]): NestedLine[] {
  return withCodeBoxes(withNestedItems(lines));
}

/** The inverse of `toTree`. */
export function fromTree(lines: readonly NestedLine[]): NestedLine[] {
  const blocks = new Map<Box, number>();
  const unwrap = (line: NestedLine): NestedLine => {
    const box = line.path.at(-1);
    if (box?.box !== 'code') return line;
    // `encodePaths` keeps two blocks apart if their values differ, whatever the values are.
    const apart = getOrCreate(blocks, box, () => blocks.size + 1);
    return { ...line, formats: { ...line.formats, apart }, path: line.path.slice(0, -1) };
  };
  return normalizeNesting(lines.map(unwrap));
}

/** Whether a box stands for a skipped list level, or for a parent item that was not copied. */
export function isMissingParent({ box, list }: Box): boolean {
  return box === 'item' && !list;
}

/** Whether a line is content of the box at `depth` itself, and not of one of its sub-items. */
export function isOwnLine({ path }: NestedLine, depth: number): boolean {
  return path[depth].box !== 'item' || path[depth + 1]?.box !== 'item';
}

export function isSameCodeBlock(a: NestedLine | undefined, b: NestedLine | undefined): boolean {
  return (
    !!a &&
    !!b &&
    isCode(a) &&
    a.path.at(-1) === b.path.at(-1) &&
    ['code-block', 'apart'].every((name) => a.formats[name] === b.formats[name])
  );
}

function withNestedItems(lines: readonly NestedLine[]): NestedLine[] {
  const withParents = new Map<Box, Box[]>();
  // For each depth of the path, this holds the last item and its parents.
  const open: Box[][] = [];
  return lines.map((line, index) => {
    const { path } = line;
    const shared = sharedDepth(line, lines[index - 1]);
    for (let depth = shared; depth <= path.length; depth++) {
      const box: Box | undefined = path[depth];
      if (depth > shared || box?.box !== 'item' || !open[depth]) open[depth] = [];
      if (box?.box !== 'item') continue;
      const parents = Array.from(
        { length: box.indent ?? 0 },
        (_, level): Box => open[depth][level] ?? { box: 'item' },
      );
      open[depth] = [...parents, box.indent ? { ...box, indent: undefined } : box];
      if (box.indent) withParents.set(box, open[depth]);
    }
    return path.some((box) => withParents.has(box))
      ? { ...line, path: path.flatMap((box) => withParents.get(box) ?? box) }
      : line;
  });
}

function withCodeBoxes(lines: readonly NestedLine[]): NestedLine[] {
  let block: Box = { box: 'code' };
  return lines.map((line, index) => {
    if (!isCode(line)) return line;
    if (!isSameCodeBlock(lines[index - 1], line)) block = { box: 'code' };
    return { ...line, path: [...line.path, block] };
  });
}
