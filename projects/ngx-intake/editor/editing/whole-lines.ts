import {
  isolatingPath,
  itemOf,
  lineRangeOfBox,
  sharedDepth,
  withIds,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { fromTree, toTree } from './block-tree';
import {
  endOf,
  isAtLineEnd,
  spliceLines,
  startOf,
  type EditWithCaret,
  type Position,
} from './editor-state';
import { takesLinesAtEdge } from './element-boxes';
import { isTitle } from './element-parts';
import { within } from './insertion';
import { sliceLine } from './line-pieces';
import { nextItem } from './list-items';
import { keepListNumbers } from './list-numbers';

/** Where whole lines go: before the line at `index`, inside the boxes of `path`. */
interface Place {
  readonly index: number;
  readonly path: Path;
}

/** What is known of where whole lines came from. */
export interface WholeLines {
  readonly lines: readonly NestedLine[];
  /** Whether they were only part of their outermost box, such as two paragraphs of a longer quote. */
  readonly isPartOfBox?: boolean;
  /** Whether the caret goes past their last break, if they are inserted before its line. */
  readonly hasBreak?: boolean;
}

/** Inserts lines as what they are, before or after the caret's line, or between its halves. */
export function insertWholeLines(at: EditWithCaret, whole: WholeLines): EditWithCaret {
  const { lines: flat, caret } = splitAtCaret(at);
  const lines = toTree(flat);
  const given = toTree(whole.lines);
  const found =
    besideFigure(lines, caret) ??
    besideItem(lines, caret, given) ??
    besideLine(lines, caret, given);
  const { index, path, content } = intoQuote(found, lines[caret.line], given, whole);
  const added = content.map((line) => within(path, line));
  const all = keepListNumbers(lines, spliceLines(lines, index, index, added), {
    joinsPrevious: () => true,
    joinsNext: () => true,
  });
  const end = index + added.length;
  const staysInLine = whole.hasBreak && index === caret.line;
  return { lines: fromTree(all), caret: staysInLine ? startOf(end) : endOf(all, end - 1) };
}

/** Whether lines would be out of place in the figure or caption that `target` is in. */
export function belongsBesideFigure(target: NestedLine, content: readonly NestedLine[]): boolean {
  const container = isolatingPath(target).at(-1)?.box;
  const isBlock = ({ isEmbed, path }: NestedLine): boolean =>
    !!isEmbed || path.some(({ box }) => box === 'table' || box === 'figure');
  return (container === 'figure' || container === 'caption') && content.some(isBlock);
}

function splitAtCaret(at: EditWithCaret): EditWithCaret {
  const { lines, caret } = at;
  const line = lines[caret.line];
  const container = isolatingPath(line).at(-1)?.box;
  if (!caret.offset || isAtLineEnd(lines, caret) || container === 'caption') return at;
  const endsItem = itemOf(line) && sharedDepth(line, lines[caret.line + 1]) < line.path.length;
  const tail = {
    ...withIds(sliceLine(line, caret.offset), []),
    path: endsItem ? nextItem(line.path) : line.path,
  };
  return {
    lines: spliceLines(lines, caret.line, caret.line + 1, [sliceLine(line, 0, caret.offset), tail]),
    caret,
  };
}

/** The place before the box at `depth` if the caret is at its very start, and otherwise after it. */
function besideBox(lines: readonly NestedLine[], caret: Position, depth: number): Place {
  const [start, end] = lineRangeOfBox(lines, caret.line, depth);
  const isAtStart = caret.line === start && !caret.offset;
  return { index: isAtStart ? start : end, path: lines[caret.line].path.slice(0, depth) };
}

/** A picture stays with its caption, so whole lines go beside their figure. So it is with a table and its caption. */
function besideFigure(lines: readonly NestedLine[], caret: Position): Place | undefined {
  const container = isolatingPath(lines[caret.line]);
  const kind = container.at(-1)?.box;
  if (kind === 'figure') return besideBox(lines, caret, container.length - 1);
  if (kind !== 'caption') return undefined;
  const depth = container.length - 2;
  const isTable = container[depth].box === 'table';
  return besideBox(
    lines,
    isTable ? startOf(lineRangeOfBox(lines, caret.line, depth)[0]) : caret,
    depth,
  );
}

/** Items join the caret's list at its level, and never come between an item and its sub-items. */
function besideItem(
  lines: readonly NestedLine[],
  caret: Position,
  content: readonly NestedLine[],
): Place | undefined {
  const line = lines[caret.line];
  const depth = line.path.findLastIndex(({ box }) => box === 'item');
  const isInList = depth >= isolatingPath(line).length;
  return isInList && content[0].path[0]?.box === 'item'
    ? besideBox(lines, caret, depth)
    : undefined;
}

/** The place at the caret's end of its line, inside only kept wrappers and those boxes that go on past it. */
function besideLine(
  lines: readonly NestedLine[],
  caret: Position,
  content: readonly NestedLine[],
): Place {
  const line = lines[caret.line];
  const index = caret.offset ? caret.line + 1 : caret.line;
  let depth = Math.max(sharedDepth(lines[index - 1], lines[index]), isolatingPath(line).length);
  // Nothing goes between an element's start and its summary or legend.
  const isBeforeTitle = (): boolean => !caret.offset && isTitle(line.path[depth + 1]);
  while (takesLinesAtEdge(line.path[depth], content[0].path[0]) && !isBeforeTitle()) depth++;
  return { index, path: line.path.slice(0, depth) };
}

/** Quoted lines that go into a quote become part of it, and not a quote within it. */
function intoQuote(
  place: Place,
  target: NestedLine,
  content: readonly NestedLine[],
  { isPartOfBox }: WholeLines,
): Place & { readonly content: readonly NestedLine[] } {
  const quote = content[0].path[0];
  const depth = target.path.findLastIndex(({ box }) => box === 'quote');
  const isQuoted = quote?.box === 'quote' && content.at(-1)!.path[0] === quote;
  const joins = depth >= isolatingPath(target).length && (depth < place.path.length || isPartOfBox);
  if (!isQuoted || !joins || isolatingPath(target).length > place.path.length)
    return { ...place, content };
  return {
    index: place.index,
    path: target.path.slice(0, Math.max(depth + 1, place.path.length)),
    content: content.map((line) => ({ ...line, path: line.path.slice(1) })),
  };
}
