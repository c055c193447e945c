import {
  encodeMarkup,
  inheritedLayout,
  isAloneInBox,
  isCode,
  LINE_MARKUP,
  replaceBoxes,
  sharedDepth,
  withIds,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { isAtLineEnd, spliceLines, startOf, type EditWithCaret } from './editor-state';
import { endsElement, leaveElement } from './element-boxes';
import {
  descriptionListDepth,
  elementBox,
  isEntry,
  isLooseLine,
  isTitle,
  isTitleOf,
  tagOfBox,
} from './element-parts';
import { sliceLine } from './line-pieces';

/**
 * Handles Enter in a kept element that is part of another, and is not meant to fill with paragraphs:
 * a `summary`, `legend`, `dt` or `dd`. Returns `undefined` where Enter does what it does elsewhere.
 */
export function enterInPart(at: EditWithCaret): EditWithCaret | undefined {
  const line = at.lines[at.caret.line];
  if (isCode(line)) return undefined;
  if (isTitle(line.path.at(-1))) return enterInTitle(at);
  const depth = isEntry(line.path.at(-1)) ? descriptionListDepth(line.path.slice(0, -1)) : -1;
  return depth < 0 ? undefined : enterInEntry(at, depth);
}

function enterInTitle(at: EditWithCaret): EditWithCaret | undefined {
  const { lines, caret } = at;
  const index = caret.line;
  const line = lines[index];
  const { path, ops } = line;
  const startsParent =
    isTitleOf(path.at(-1), path.at(-2)) && sharedDepth(line, lines[index - 1]) < path.length - 1;
  // At its start the title keeps its words, and the new line goes above the whole element.
  if (startsParent && !caret.offset && ops.length)
    return {
      lines: spliceLines(lines, index, index, [paragraphIn(path.slice(0, -2))]),
      caret: startOf(index + 1),
    };
  if (!endsElement(lines, index) || (!ops.length && !isAloneInBox(lines, index))) return undefined;
  if (isAtLineEnd(lines, caret)) return withLineAfter(at, paragraphIn(path.slice(0, -1)));
  return { lines: leaveElement(splitAtCaret(at), index + 1), caret: startOf(index + 1) };
}

/** `listDepth` is the depth of the entry's `dl`. */
function enterInEntry(at: EditWithCaret, listDepth: number): EditWithCaret | undefined {
  const { lines, caret } = at;
  const index = caret.line;
  const line = lines[index];
  const isLast = endsElement(lines, index);
  const goesOnTo = sharedDepth(line, lines[index + 1]);
  if (!line.ops.length && isLast) {
    if (goesOnTo <= listDepth)
      return { lines: leaveElement(lines, index, line.path.slice(0, listDepth)), caret };
    const next = nextEntry(line.path, listDepth, goesOnTo);
    if (isAloneInBox(lines, index)) return withLineAfter(at, next);
    return { lines: leaveElement(lines, index).with(index, next), caret };
  }
  if (!isLooseLine(line)) return undefined;
  if (isAtLineEnd(lines, caret))
    return isLast ? withLineAfter(at, nextEntry(line.path, listDepth, goesOnTo)) : undefined;

  const split = splitAtCaret(at);
  const entry = line.path.at(-1)!;
  const rest = replaceBoxes(split.slice(index + 1), new Map([[entry, { ...entry }]]));
  return { lines: split.slice(0, index + 1).concat(rest), caret: startOf(index + 1) };
}

/** Returns an empty `dd` to follow a `dt`, or the reverse. The boxes up to `goesOnTo` hold more lines. */
function nextEntry(path: Path, listDepth: number, goesOnTo: number): NestedLine {
  const tag = tagOfBox(path.at(-1)) === 'dt' ? 'dd' : 'dt';
  const parents = path.slice(0, -1);
  // Where each term has a `div` with its descriptions, so does the new one.
  if (tag === 'dt' && parents.length > Math.max(listDepth + 1, goesOnTo))
    parents.push({ ...parents.pop()! });
  const line = paragraphIn([...parents, elementBox(tag)]);
  return { ...line, formats: { ...line.formats, [LINE_MARKUP]: encodeMarkup({}) } };
}

function paragraphIn(path: Path): NestedLine {
  return { ops: [], formats: inheritedLayout(path) ?? {}, path };
}

function withLineAfter({ lines, caret }: EditWithCaret, line: NestedLine): EditWithCaret {
  const index = caret.line + 1;
  return { lines: spliceLines(lines, index, index, [line]), caret: startOf(index) };
}

/** Splits the caret's line before some of its text. Its ids stay with its first words. */
function splitAtCaret({ lines, caret }: EditWithCaret): NestedLine[] {
  const line = lines[caret.line];
  const [head, tail] = [sliceLine(line, 0, caret.offset), sliceLine(line, caret.offset)];
  const halves = caret.offset ? [head, withIds(tail, [])] : [withIds(head, []), tail];
  return spliceLines(lines, caret.line, caret.line + 1, halves);
}
