import {
  emptyLine,
  idsOf,
  imagesOf,
  isCode,
  replaceBoxes,
  textIn,
  withIds,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { placeForText } from './beside-objects';
import { fromTree, isMissingParent, isSameCodeBlock, toTree } from './block-tree';
import { pasteCells } from './cell-commands';
import { cutSelection } from './cut';
import { deleteRange } from './delete-range';
import { isAtLineEnd, type EditorState, type EditWithCaret } from './editor-state';
import { insertLines } from './insertion';
import { pasteRows } from './paste-rows';
import { reattach } from './reattach';
import type { LinesShape, Slice } from './slice';
import { cellRectangle } from './table-area';
import { loneTable } from './table-commands';
import { belongsBesideFigure, insertWholeLines } from './whole-lines';

/** Replaces the selection with content that keeps its formats. Content from outside has no shape. */
export function insertSlice(state: EditorState, slice: Slice): EditWithCaret {
  return { ...placeSlice(state, slice), isPasted: true, repeatsIds: slice.shape?.repeatsIds };
}

function placeSlice(state: EditorState, { lines: given, shape }: Slice): EditWithCaret {
  const replaced = replacePicture(state, given);
  if (replaced) return replaced;
  const hasCells = !!cellRectangle(state);
  const emptied = deleteRange(state, 'content');
  if (shape?.kind !== 'lines') {
    const lines = shape?.repeatsIds ? given : withoutTakenIds(given, emptied.lines);
    const table = loneTable(lines);
    const movedRows =
      table && shape?.kind === 'rows' && !hasCells && pasteRows(emptied, table, shape);
    return (
      movedRows ||
      (intoCells(emptied, lines, shape?.kind === 'cells' ? shape.rowOffsets : undefined) ??
        insertOpenLines(emptied, standalone(lines)))
    );
  }

  const content = shape.hasBreak && isBreakOnly(given) ? given.slice(0, -1) : given;
  const cut = hasCells || shape.standsApart === 'empty' ? emptied : cutSelection(state);
  const isWords = shape.standsApart === 'empty' && cut.lines[cut.caret.line].ops.length > 0;
  const attached =
    !isWords && reattach(cut, shape.repeatsIds ? content : withFreeIds(content, cut, shape), shape);
  if (attached) return attached;

  const lines = standalone(withPlainBreaks(withoutTakenIds(content, emptied.lines), shape));
  // A selection that left its table has taken rows, which are moved like any others.
  const rows =
    shape.standsApart === 'always' && isPartOfBox(shape) && !hasCells && loneTable(lines);
  const filled = (rows && pasteRows(emptied, rows)) || intoCells(emptied, lines);
  if (filled) return filled;
  if (shape.start.isWhole && shape.end.isWhole && !isWords) return insertWhole(cut, lines, shape);
  return insertOpenLines(emptied, lines, shape);
}

/** An open line of which nothing was selected only brings a break, and not its formats or boxes. */
function withPlainBreaks(lines: readonly NestedLine[], { start, end }: LinesShape): NestedLine[] {
  const isOpen = (index: number): boolean =>
    (!index && !start.isWhole) || (index === lines.length - 1 && !end.isWhole);
  return lines.map((line, index) => (isOpen(index) && !line.ops.length ? emptyLine([]) : line));
}

/** Whether the copy's outermost box goes on outside it. */
function isPartOfBox({ start, end, contextDepth }: LinesShape): boolean {
  return Math.max(start.openBoxes.length, end.openBoxes.length) > contextDepth;
}

/** A picture that is pasted over the picture of a figure takes its place, and the caption stays. */
function replacePicture(
  { lines, from, to }: EditorState,
  given: readonly NestedLine[],
): EditWithCaret | undefined {
  const isPicture = ({ ops }: NestedLine): boolean =>
    ops.length === 1 && imagesOf(ops).length === 1;
  const line = lines[from.line];
  const isSelected =
    to.line === from.line &&
    to.offset > from.offset &&
    isPicture(line) &&
    line.path.at(-1)?.box === 'figure';
  if (!isSelected || given.length > 1 || given[0].path.length || !isPicture(given[0]))
    return undefined;
  return { lines: lines.with(from.line, { ...line, ops: given[0].ops }), caret: to };
}

function isBreakOnly(lines: readonly NestedLine[]): boolean {
  return lines.length > 1 && !lines.at(-1)!.ops.length && !lines.at(-1)!.path.length;
}

function intoCells(
  at: EditWithCaret,
  lines: readonly NestedLine[],
  rowOffsets?: readonly number[],
): EditWithCaret | undefined {
  // A table goes into code as text, except for the app's own cells, which fill the table around that code.
  return isCode(at.lines[at.caret.line]) && !rowOffsets
    ? undefined
    : pasteCells(at, lines, rowOffsets);
}

function insertOpenLines(
  at: EditWithCaret,
  lines: readonly NestedLine[],
  shape?: LinesShape,
): EditWithCaret {
  const target = at.lines[at.caret.line];
  if (!isCode(target) && belongsBesideFigure(target, lines)) return insertWholeLines(at, { lines });
  const hasText = lines.some(({ ops }) => textIn(ops));
  return insertLines(hasText ? placeForText(at) : at, lines, false, {
    start: shape && !shape.start.isWhole,
    end: shape && !shape.end.isWhole,
  });
}

/** Inserts whole lines in a place that is unlike the one they came from. */
function insertWhole(
  at: EditWithCaret,
  lines: readonly NestedLine[],
  shape: LinesShape,
): EditWithCaret {
  const { caret } = at;
  const target = at.lines[caret.line];
  const [isAtStart, isAtEnd] = [!caret.offset, isAtLineEnd(at.lines, caret)];
  if (!target.ops.length || (!isAtStart && !isAtEnd && shape.standsApart !== 'always'))
    return insertOpenLines(at, lines);

  const neighbour = at.lines[isAtStart ? caret.line - 1 : caret.line + 1];
  const isInsideCode = !isAtStart && !isAtEnd ? isCode(target) : isSameCodeBlock(target, neighbour);
  if (!isInsideCode && !(isCode(target) && isPartOfBox(shape) && lines.every(isCode)))
    return insertWholeLines(at, {
      lines,
      isPartOfBox: isPartOfBox(shape),
      hasBreak: shape.hasBreak,
    });
  const blank = (isNeeded: boolean): NestedLine[] => (isNeeded ? [emptyLine([])] : []);
  return insertLines(at, [...blank(!isAtStart), ...lines, ...blank(!isAtEnd)], false);
}

/** Takes away the boxes that are empty shells outside their document: missing parent items, and a figure with only a caption. */
function standalone(given: readonly NestedLine[]): readonly NestedLine[] {
  const lines = toTree(given);
  const shells = new Set<Box>(lines[0].path.filter(isMissingParent));
  const captions = new Map<Box, Box>();
  const filled = new Set<Box>();
  for (const { path } of lines)
    path.forEach((box, depth) => {
      if (box.box !== 'figure') return;
      if (path[depth + 1]?.box === 'caption') captions.set(box, path[depth + 1]);
      else filled.add(box);
    });
  for (const [figure, caption] of captions)
    if (!filled.has(figure)) shells.add(figure).add(caption);
  return shells.size
    ? fromTree(replaceBoxes(lines, new Map([...shells].map((box) => [box, null]))))
    : given;
}

/** As `withoutTakenIds`, except for the ids that a cut left on the caret's line, which `reattach` hands back. */
function withFreeIds(
  content: readonly NestedLine[],
  { lines, caret }: EditWithCaret,
  { isJoined }: LinesShape,
): NestedLine[] {
  const free = withoutTakenIds(content, lines);
  if (!isJoined) return free;
  const [first, last] = withoutTakenIds(
    [content[0], content.at(-1)!],
    lines.toSpliced(caret.line, 1),
  );
  return free.with(0, first).with(-1, last);
}

/**
 * Removes the ids that the document already uses. A link leads to the first element with an id, so
 * a duplicate would only make the HTML invalid.
 */
export function withoutTakenIds(
  given: readonly NestedLine[],
  lines: readonly NestedLine[],
): NestedLine[] {
  const taken = new Set(lines.flatMap(idsOf));
  return given.map((line) =>
    line.formats['ids']
      ? withIds(
          line,
          idsOf(line).filter((id) => !taken.has(id)),
        )
      : line,
  );
}
