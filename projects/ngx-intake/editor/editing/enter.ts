import {
  blockFormatOf,
  breakOp,
  emptyLine,
  forEachItem,
  idsOf,
  isAloneInBox,
  isCode,
  itemOf,
  lineRangeOfBox,
  omit,
  sharedDepth,
  withIds,
  type Box,
  type Formats,
  type NestedLine,
  type Path,
  type Schema,
} from 'ngx-intake/private/document';
import { isPictureLine, pastSelectedObject } from './beside-objects';
import { deleteRange } from './delete-range';
import {
  isCollapsed,
  spliceLines,
  startOf,
  type EditorState,
  type EditWithCaret,
} from './editor-state';
import { endsElement, leaveElement } from './element-boxes';
import { enterInPart } from './enter-in-parts';
import { isInSubItem, moveItems } from './indent';
import { insertLines } from './insertion';
import { withLineElement } from './kept-elements';
import { sliceLine } from './line-pieces';
import { nextItem, openItemAfter, removeFromList } from './list-items';

/** Returns the result of pressing Enter. A selected picture or video stays, and the new line follows it. */
export function splitLine(state: EditorState, schema: Schema): EditWithCaret {
  const { lines, caret } = deleteRange(pastSelectedObject(state), 'key');
  const index = caret.line;
  const line = lines[index];
  if (line.isEmbed) return addParagraph(lines, index + caret.offset, line.path);
  const inPart = enterInPart({ lines, caret });
  if (inPart) return inPart;
  const left = !line.ops.length && isCollapsed(state) ? leaveBox(lines, index) : undefined;
  if (left) return left;

  const [head, tail] = [sliceLine(line, 0, caret.offset), sliceLine(line, caret.offset)];
  const figure = figureDepthOf(line);
  if (
    figure >= 0 &&
    (!head.ops.length || !tail.ops.length) &&
    !blockFormatOf(line.formats, schema)
  ) {
    const [start, end] = lineRangeOfBox(lines, index, figure);
    const around = line.path.slice(0, figure);
    // The new paragraph goes outside the figure, so that the image and its caption stay together.
    if (!tail.ops.length) return addParagraph(lines, end, around);
    if (index === start)
      return { ...addParagraph(lines, start, around), caret: startOf(index + 1) };
  }

  const item = itemOf(line);
  const endsItem =
    !!item && !isCode(line) && sharedDepth(line, lines[index + 1]) < line.path.length;
  const path = endsItem ? openItemAfter(line.path) : line.path;
  const { formats } = tail.ops.length ? tail : afterHeading(tail);
  const movesOn = !head.ops.length && tail.ops.length > 0;
  const halves = [
    movesOn ? withIds(head, []) : head,
    withIds({ ...tail, formats, path }, movesOn ? idsOf(line) : []),
  ];
  return { lines: spliceLines(lines, index, index + 1, halves), caret: startOf(index + 1) };
}

/** The empty line after a heading is a paragraph, which the heading's classes and styles are not meant for. */
function afterHeading(line: NestedLine): NestedLine {
  if (!line.formats['header']) return line;
  const paragraph = { ...line, formats: omit(line.formats, 'header') };
  return withLineElement(paragraph, ({ after }) => ({ tag: 'p', after }));
}

/**
 * Returns the result of pressing Shift+Enter. The break carries `formats`, so that text typed after
 * it continues in them.
 */
export function insertBreak(state: EditorState, formats: Formats, schema: Schema): EditWithCaret {
  const at = deleteRange(pastSelectedObject(state), 'key');
  if (isPictureLine(at.lines[at.caret.line])) return splitLine(state, schema);
  return insertLines(at, [{ ...emptyLine([]), ops: [breakOp(formats)] }], false);
}

export function addParagraph(
  lines: readonly NestedLine[],
  index: number,
  path: Path,
): EditWithCaret {
  return { lines: spliceLines(lines, index, index, [emptyLine(path)]), caret: startOf(index) };
}

/**
 * Handles Enter on an empty line, which leaves a list's level, a quote, the end of a kept element
 * or (on the second empty line) code, but never a cell. Returns `undefined` if there is nothing to leave.
 */
function leaveBox(lines: readonly NestedLine[], index: number): EditWithCaret | undefined {
  const [before, line] = [lines[index - 1], lines[index]];
  const becomes = (next: NestedLine, start = index): EditWithCaret => ({
    lines: spliceLines(lines, start, index + 1, [next]),
    caret: startOf(start),
  });
  const item = itemOf(line);
  if (isCode(line)) {
    const follows =
      before && isCode(before) && !before.ops.length && before.path.at(-1) === line.path.at(-1);
    return follows
      ? becomes({ ...line, formats: omit(line.formats, 'code-block') }, index - 1)
      : undefined;
  }
  if (item && isAloneInBox(lines, index)) {
    const left = isInSubItem(line)
      ? raiseItem(lines, item)
      : removeFromList(lines, new Set([item]));
    return { lines: left, caret: startOf(index) };
  }
  if (item && sharedDepth(line, lines[index + 1]) < line.path.length)
    return becomes({ ...line, path: nextItem(line.path) });
  if (endsElement(lines, index))
    return { lines: leaveElement(lines, index), caret: startOf(index) };
  return line.path.at(-1)?.box === 'quote'
    ? becomes({ ...line, path: line.path.slice(0, -1) })
    : undefined;
}

/** Moves an empty sub-item up one level, where it is the next item of its parent's list. */
function raiseItem(lines: readonly NestedLine[], item: Box): readonly NestedLine[] {
  let parent: Box | undefined;
  forEachItem(lines, (each, _, parentsOf) => {
    if (each === item) parent = parentsOf().at(-1);
  });
  const [{ list }] = openItemAfter([parent ?? item]);
  return moveItems(lines, new Map([[item, (item.indent ?? 0) - 1]]), list);
}

/** Returns the depth of the figure that the line is the image or the caption of, or -1. */
function figureDepthOf({ path }: NestedLine): number {
  const depth = path.length - (path.at(-1)?.box === 'caption' ? 2 : 1);
  return path[depth]?.box === 'figure' ? depth : -1;
}
