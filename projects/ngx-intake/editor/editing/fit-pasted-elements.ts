import {
  decodeMarkup,
  getOrCreate,
  isIsolating,
  omit,
  sharedDepth,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import type { DraftLine, TracedBox } from './draft-lines';
import {
  descriptionListDepth,
  elementBox,
  isEntry,
  isLooseLine,
  isTitle,
  isTitleOf,
  tagOfBox,
} from './element-parts';
import { withLineElement } from './kept-elements';

/** The path of a pasted line, in two parts. */
interface Landing {
  /** The document's boxes that it has landed in. */
  readonly around: Path;
  /** The boxes that it has brought. */
  readonly own: Path;
}

/**
 * Fits the kept elements of pasted lines, which are those with no `source`, to where they have
 * landed. No wrapper nests in one like it, a `dt`, `dd`, `summary` or `legend` stands only in its
 * parent, and a `dl` holds only entries.
 */
export function fitPastedElements(lines: readonly NestedLine[]): NestedLine[] {
  const titled = new Set(
    lines.flatMap(({ path }) => path.filter((box, at) => isTitleOf(path[at + 1], box))),
  );
  const landings = lines.map((line) =>
    (line as DraftLine).source ? undefined : withoutRepeatedWrappers(landingOf(line), titled),
  );
  const entries = new Set(landings.flatMap((landing) => (landing && entryOf(landing.own)) ?? []));
  const added = new Map<string, Box>();
  let previous: NestedLine | undefined;

  /** Lines that follow each other share a box that is added for them. */
  const add = (tag: string): Box => getOrCreate(added, tag, () => elementBox(tag));

  const fit = (line: NestedLine, { around, own }: Landing): NestedLine => {
    const isInList = descriptionListDepth(around) >= 0;
    if (entryOf(own)) {
      added.delete('dd');
      // One entry is just its words outside a list or in another entry. Several stay entries.
      if (!isInList && entries.size < 2)
        return unwrapped(line, around, own.slice(own.findIndex(isEntry) + 1));
      const parents =
        isInList || isInEntry(around) ? listAround(around, own) : [...around, add('dl')];
      return { ...line, path: [...parents, ...own] };
    }
    added.delete('dl');
    const parents = isInList ? [...around, add('dd')] : around;
    const placed = { ...line, path: [...parents, ...own] };
    if (!isTitle(own[0])) return placed;
    const parent = parents.at(-1);
    const isFirst = sharedDepth(placed, previous) !== parents.length;
    const hasOther = lines.some(({ path }) => {
      const box: TracedBox | undefined = path[parents.length];
      return path[parents.length - 1] === parent && box?.source && isTitle(box);
    });
    return isTitleOf(own[0], parent) && isFirst && !hasOther
      ? placed
      : unwrapped(line, parents, own.slice(1));
  };

  return lines.map((line, index) => {
    const landing = landings[index];
    if (!landing) added.clear();
    return (previous = landing ? fit(line, landing) : line);
  });
}

function landingOf({ path }: NestedLine): Landing {
  const found = path.findIndex((box: TracedBox) => !box.source);
  const depth = found < 0 ? path.length : found;
  return { around: path.slice(0, depth), own: path.slice(depth) };
}

/** A wrapper in `titled` has a summary or a legend, which would be lost without it, and so it stays. */
function withoutRepeatedWrappers({ around, own }: Landing, titled: ReadonlySet<Box>): Landing {
  const near = around.slice(around.findLastIndex(isIsolating) + 1);
  const isRepeated = (box: Box, depth: number): boolean => {
    if (tagOfBox(box) === 'dl') return descriptionListDepth(around) >= 0 || isInEntry(around);
    const isWrapper = box.box === 'element' && !isTitle(box) && !entryOf(own.slice(depth));
    return isWrapper && !titled.has(box) && near.some((other) => isSameElement(box, other));
  };
  const depth = own.findIndex((box, at) => !isRepeated(box, at));
  return { around, own: depth < 0 ? [] : own.slice(depth) };
}

/** Whether two boxes have the same tag and attributes, apart from an id, which a copy loses. */
function isSameElement(a: Box, b: Box): boolean {
  const describe = (box: Box): string =>
    JSON.stringify(Object.entries(omit(decodeMarkup(box.markup)?.attrs ?? {}, 'id')).sort());
  return tagOfBox(a) === tagOfBox(b) && describe(a) === describe(b);
}

/** Returns the `dt` or `dd` that a path begins with, perhaps inside the `div` of its group. */
function entryOf(own: Path): Box | undefined {
  const box = own[tagOfBox(own[0]) === 'div' ? 1 : 0];
  return isEntry(box) ? box : undefined;
}

function isInEntry(path: Path): boolean {
  return isEntry(path.at(-1)) && descriptionListDepth(path.slice(0, -1)) >= 0;
}

/** Returns the parents for pasted entries that have landed in a `dl`. A group goes beside other groups. */
function listAround(around: Path, own: Path): Path {
  const parents = isInEntry(around) ? around.slice(0, -1) : around;
  return isEntry(own[0]) ? parents : parents.slice(0, descriptionListDepth(parents) + 1);
}

/** Returns a line that has lost its entry or title. Its loose text becomes a paragraph, unless it is in another. */
function unwrapped(line: NestedLine, around: Path, own: Path): NestedLine {
  const moved = { ...line, path: [...around, ...own] };
  const staysLoose = own.length > 0 || isEntry(around.at(-1)) || isTitle(around.at(-1));
  return isLooseLine(line) && !staysLoose
    ? withLineElement(moved, (element) => ({ ...element, tag: 'p' }))
    : moved;
}
