import {
  countItems,
  decodeMarkup,
  encodeMarkup,
  getOrCreate,
  isOrdered,
  sharedDepth,
  type Box,
} from 'ngx-intake/private/document';
import type { DraftLine, TracedBox } from './draft-lines';

// A list and a `tbody` are no boxes. Each of their items or rows holds that element as its `outer`.

/** Gives each item and row that has just come into a list or a table the `outer` of those around it. */
export function joinGroups(lines: readonly DraftLine[], isRestored: boolean): void {
  const groups = groupsIn(lines);
  const staying = new Set(
    groups
      .flat()
      .filter(isInPlace)
      .map(({ sourceGroup }) => sourceGroup),
  );
  for (const group of groups) {
    const following: (Box | undefined)[] = [];
    for (let index = group.length - 1; index >= 0; index--)
      following[index] = isInPlace(group[index]) ? group[index] : following[index + 1];
    let previous: Box | undefined;
    group.forEach((box, index) => {
      const next = following[index];
      if (box === next) previous = box;
      else if (!previous && !next) {
        // A sub-list that was made of some items is not their old list over again.
        if (box.source && staying.has(box.sourceGroup)) setOuter(box, undefined);
      } else if (joins(box, previous, next, isRestored))
        setOuter(box, outerOf((previous ?? next)!));
    });
  }
}

function isInPlace(box: TracedBox): boolean {
  const { source } = box;
  return (
    !!source &&
    (source.indent ?? 0) === (box.indent ?? 0) &&
    source.section === box.section &&
    isOrdered(source) === isOrdered(box)
  );
}

function joins(
  box: TracedBox,
  previous: Box | undefined,
  next: Box | undefined,
  isRestored: boolean,
): boolean {
  const isPasted = !box.source && (box.box === 'item' ? isRestored : box.id !== undefined);
  if (!isPasted) return true;
  // This may be a whole list or `tbody` that is going back between two others.
  const isApart = (each: Box): boolean => !!decodeMarkup(outerOf(each))?.apart;
  return (
    !!previous && !!next && outerOf(previous) === outerOf(next) && isApart(box) === isApart(next)
  );
}

/** Returns the items of each list and the rows of each section, whatever their `outer`. */
function groupsIn(lines: readonly DraftLine[]): TracedBox[][] {
  const groups = new Map<Box, TracedBox[]>();
  for (const [item, { first }] of countItems(lines))
    getOrCreate(groups, first, () => []).push(item);
  const sections = new Map<Box, TracedBox[]>();
  lines.forEach((line, index) => {
    for (let depth = sharedDepth(line, lines[index - 1]); depth < line.path.length; depth++) {
      const [table, row] = [line.path[depth - 1], line.path[depth]];
      if (row.box !== 'row') continue;
      const open = sections.get(table);
      if (open && open[0].section === row.section) open.push(row);
      else
        sections.set(
          table,
          getOrCreate(groups, row, () => [row]),
        );
    }
  });
  return [...groups.values()];
}

/** Returns the items of each list element, and the rows of each `thead`, `tbody` and `tfoot`. */
export function runsIn(lines: readonly DraftLine[]): TracedBox[][] {
  const runs: TracedBox[][] = [];
  for (const group of groupsIn(lines))
    group.forEach((box, index) => {
      if (index && outerOf(box) === outerOf(group[index - 1])) runs.at(-1)!.push(box);
      else runs.push([box]);
    });
  return runs;
}

/** Returns the element around an item or a row, as `encodeMarkup` gives it. */
export function outerOf({ markup }: Box): string | undefined {
  const outer = decodeMarkup(markup)?.outer;
  return outer && encodeMarkup(outer);
}

export function setOuter(box: TracedBox, outer: string | undefined): void {
  if (outer === outerOf(box)) return;
  const own = decodeMarkup(box.markup) ?? {};
  box.markup = encodeMarkup({ ...own, outer: decodeMarkup(outer) });
}
