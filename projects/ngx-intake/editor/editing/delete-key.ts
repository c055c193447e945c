import {
  blockFormatOf,
  createOp,
  emptyLine,
  hasAny,
  isCode,
  isInSameIsolatingBox,
  isolatingPath,
  LINE_MARKUP,
  lineRangeOfBox,
  omit,
  replaceBoxes,
  sharedDepth,
  textIn,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { cutSelection } from './cut';
import {
  endOf,
  spliceLines,
  startOf,
  type EditorState,
  type EditResult,
  type EditWithCaret,
} from './editor-state';
import { endsElement, leaveElement } from './element-boxes';
import { isInSubItem } from './indent';
import { formatLines } from './line-formats';
import { joinLines } from './line-pieces';
import { removeFromList } from './list-items';
import { keepListNumbers } from './list-numbers';

/** Returns the result of pressing Backspace at the start of a line. */
export function deleteBackward(state: EditorState, schema: Schema): EditResult {
  const { lines, from } = state;
  const index = from.line;
  const [before, line] = [lines[index - 1], lines[index]];
  if (line.isEmbed && from.offset) return keepNumbers(lines, removeLine(lines, index, -1));
  const box =
    sharedDepth(line, before) < line.path.length && !line.isEmbed ? line.path.at(-1) : undefined;
  const isIndented = box?.box === 'item' ? isInSubItem(line) : line.formats['indent'];
  if (isIndented) return formatLines(state, 'indent', '-1', schema);
  if (box?.box === 'item') return { lines: removeFromList(lines, new Set([box])) };
  if (box?.box === 'quote' && before?.path.at(-1)?.box !== 'quote')
    return { lines: lines.with(index, { ...line, path: line.path.slice(0, -1) }) };
  if (box?.box === 'figure' && !line.ops.length) return { lines: withoutFigure(lines, index) };
  if (before) return keepNumbers(lines, deleteBetween(lines, index, -1));
  // An empty first line has nothing to join, so it becomes a paragraph.
  const format = line.ops.length ? undefined : blockFormatOf(line.formats, schema);
  if (format) return formatLines(state, format, false, schema);
  if (line.ops.length) return { lines };
  if (endsElement(lines, index)) return { lines: leaveElement(lines, index) };
  return { lines: lines.with(index, { ...line, formats: omit(line.formats, LINE_MARKUP) }) };
}

/** Returns the result of pressing Delete at the end of a line. */
export function deleteForward({ lines, from }: EditorState): EditResult {
  if (lines[from.line].isEmbed && !from.offset)
    return keepNumbers(lines, removeLine(lines, from.line, 1));
  return lines[from.line + 1]
    ? keepNumbers(lines, deleteBetween(lines, from.line + 1, 1))
    : { lines };
}

/** Keeps two lists apart when what stood between them has gone, unless the second counts on. */
function keepNumbers(before: readonly NestedLine[], edited: EditResult): EditResult {
  return { ...edited, lines: keepListNumbers(before, edited.lines) };
}

/**
 * Deletes the boundary between line `index` and the line before it. `way` is -1 for Backspace, with
 * the caret in line `index`, and 1 for Delete.
 */
function deleteBetween(lines: readonly NestedLine[], index: number, way: -1 | 1): EditResult {
  const [first, second] = [lines[index - 1], lines[index]];
  const [own, other] = way < 0 ? [index, index - 1] : [index - 1, index];
  const stay = { lines, caret: way < 0 ? startOf(index) : endOf(lines, own) };
  const cross = { lines, caret: way < 0 ? endOf(lines, other) : startOf(index) };
  if (!isInSameIsolatingBox(first, second)) {
    if (isRemovableEmptyLine(lines, own)) return removeLine(lines, own, way);
    const isInCell = isolatingPath(lines[own]).length > sharedDepth(first, second);
    return isInCell ? stay : cross;
  }
  if (lines[other].isEmbed) return removeLine(lines, other, -way as -1 | 1);
  if (
    !first.ops.length &&
    (way > 0 ||
      (!first.path[sharedDepth(first, second)] && !hasAny(omit(first.formats, LINE_MARKUP))))
  )
    return removeLine(lines, index - 1, 1);
  if (!second.ops.length) return removeLine(lines, index, -1);
  // Only move the caret if the lines cannot be joined: one is a block embed, or code would get an
  // embed.
  if (
    lines[own].isEmbed ||
    (isCode(first) && second.ops.some(({ insert }) => typeof insert !== 'string'))
  )
    return cross;
  const ops = isCode(first) ? [createOp(textIn(second.ops))] : second.ops;
  return {
    lines: spliceLines(lines, index - 1, index + 1, [joinLines(first, { ...second, ops })]),
    caret: endOf(lines, index - 1),
  };
}

/**
 * Whether a line is empty and can be removed without leaving its cell, figure or document with no
 * line.
 */
function isRemovableEmptyLine(lines: readonly NestedLine[], index: number): boolean {
  return !lines[index].ops.length && !isOnlyLineOfContainer(lines, index);
}

function isOnlyLineOfContainer(lines: readonly NestedLine[], index: number): boolean {
  const container = isolatingPath(lines[index]);
  const hasSibling = [lines[index - 1], lines[index + 1]].some(
    (other) => other && sharedDepth(lines[index], other) >= container.length,
  );
  return !hasSibling && container.at(-1)?.box !== 'caption';
}

/**
 * Removes a line, or empties it if its cell, figure or document needs it. The caret moves to the
 * neighbouring line in direction `way`, if there is one.
 */
export function removeLine(
  lines: readonly NestedLine[],
  index: number,
  way: -1 | 1,
): EditWithCaret {
  if (lines[index].isEmbed && lines[index].path.at(-1)?.box === 'figure')
    return cutSelection({ lines, from: startOf(index), to: endOf(lines, index) });
  if (isOnlyLineOfContainer(lines, index))
    return { lines: lines.with(index, emptyLine(lines[index].path)), caret: startOf(index) };
  const left = lines.toSpliced(index, 1);
  const goesBack = index === left.length || (way < 0 && index > 0);
  return { lines: left, caret: goesBack ? endOf(left, index - 1) : startOf(index) };
}

/**
 * Removes the figure around a line and turns its caption into a paragraph. This is for a figure
 * whose image has been deleted.
 */
function withoutFigure(lines: readonly NestedLine[], index: number): NestedLine[] {
  const depth = lines[index].path.length - 1;
  const captions = lines
    .slice(...lineRangeOfBox(lines, index, depth))
    .flatMap(({ path }) => (path[depth + 1]?.box === 'caption' ? path[depth + 1] : []));
  return replaceBoxes(
    lines,
    new Map([lines[index].path[depth], ...captions].map((box) => [box, null])),
  );
}
