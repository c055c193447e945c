import {
  columnCount,
  emptyLine,
  isolatingPath,
  sharedDepth,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { fromTree, toTree } from './block-tree';
import { clearCells, isEmptyCell } from './clear-cells';
import { deleteRange } from './delete-range';
import {
  endOf,
  isAllSelected,
  isAtLineEnd,
  isCollapsed,
  spliceLines,
  startOf,
  type EditorState,
  type EditWithCaret,
} from './editor-state';
import { canJoin, joinLines, sliceLine } from './line-pieces';
import { keepListNumbers } from './list-numbers';
import { selectedLines, takenBoxDepth, type SelectedLines } from './selected-lines';
import type { SliceShape } from './slice';
import { liftSubItems } from './sub-items';
import { cellRectangle, lineRangeOfRows, type SelectedCells } from './table-area';

/** What a copy or a cut takes. */
export type Taken = SelectedLines | SelectedCells;

/** As `selectedLines` or `cellRectangle`, except that all the cells of a table are the table itself. */
export function takenBy(state: EditorState, isMoved = true): Taken {
  const { lines } = state;
  if (isAllSelected(state)) return { ...state, hasBreak: false, containerDepth: 0 };
  const cells = cellRectangle(state);
  if (!cells) return selectedLines(state);
  // A copy leaves a caption out, so that its cells can still be pasted over others.
  if (!isWholeTable(cells) || (cells.table.caption.length && !isMoved)) return cells;
  return {
    lines,
    from: startOf(cells.start),
    to: endOf(lines, cells.end - 1),
    hasBreak: false,
    containerDepth: isolatingPath(emptyLine(cells.table.path)).length,
  };
}

/** Whether a rectangle is rows that can leave their table, which keeps some others. */
export function isWholeRows(cells: SelectedCells): boolean {
  return isFullWidth(cells) && !isWholeTable(cells);
}

function isFullWidth({ table, area }: SelectedCells): boolean {
  return !area.left && area.right === columnCount(table);
}

function isWholeTable(cells: SelectedCells): boolean {
  const { table, area } = cells;
  return isFullWidth(cells) && !area.top && area.bottom >= table.rows.length;
}

/**
 * Takes the selection out of the document, as a cut or a drag does. Whole lines, rows and figures
 * leave nothing behind, and other cells are emptied. If there is then no line of text for the caret
 * to go to, an empty one is left for it, unless `needsCaret` is false.
 */
export function cutSelection(state: EditorState, needsCaret = true): EditWithCaret {
  if (isCollapsed(state)) return { lines: state.lines, caret: state.from };
  const tree = toTree(state.lines);
  const taken = takenBy({ ...state, lines: tree });
  const { lines, caret } = 'area' in taken ? cutCells(tree, taken) : cutLines(taken, needsCaret);
  return { lines: fromTree(keepListNumbers(tree, lines)), caret };
}

/** Takes away what was copied with `shape`. A copy without one is words, whose line stays. */
export function cutSlice(
  state: EditorState,
  shape: SliceShape | undefined,
  needsCaret = true,
): EditWithCaret {
  return shape ? { ...cutSelection(state, needsCaret), isCut: true } : deleteRange(state, 'key');
}

/**
 * Returns the result of Backspace or Delete on a selection. Lines that are selected with their
 * break go altogether, and so do figures, rows of a table that the selection leaves, and a table
 * that is selected whole and already empty.
 */
export function deleteSelection(state: EditorState): EditWithCaret {
  const cells = cellRectangle(state);
  if (cells)
    return isWholeTable(cells) &&
      cells.table.cells.every(isEmptyCell) &&
      !cells.table.caption.length
      ? deleteTable(state.lines, cells)
      : clearCells(state.lines, cells);
  // An emptied editor must not stay a heading or a list, which would also hide its placeholder.
  if (isAllSelected(state) && state.lines.length > 1) return deleteRange(state, 'content');
  const selected = selectedLines(state);
  const goesWhole = selected.hasBreak || takenBoxDepth(selected, selected.from.line) >= 0;
  return goesWhole ? cutSelection(state) : deleteRange(state, 'key');
}

function deleteTable(
  lines: readonly NestedLine[],
  { table, start, end }: SelectedCells,
): EditWithCaret {
  const paragraph = emptyLine(table.path.slice(0, -1));
  return { lines: spliceLines(lines, start, end, [paragraph]), caret: startOf(start) };
}

/** Cuts lines out of a document that is in the form of `toTree`. */
function cutLines(selected: SelectedLines, needsCaret: boolean): EditWithCaret {
  const { lines, from, to, containerDepth } = selected;
  const [first, last] = [lines[from.line], lines[to.line]];
  const head = from.offset ? [sliceLine(first, 0, from.offset)] : [];
  const tail = isAtLineEnd(lines, to) ? [] : [sliceLine(last, to.offset)];
  const joins = head.length && tail.length && canJoin(first, last);
  const rest = joins ? [joinLines(head[0], tail[0])] : [...head, ...tail];
  const before = lines.slice(0, from.line).concat(head.length ? rest[0] : []);
  const after = rest.slice(head.length).concat(lines.slice(to.line + 1));
  const left = before.concat(liftSubItems(before.at(-1), after));
  if (rest.length) return { lines: left, caret: from };
  return withCaretAtGap(left, from.line, first.path.slice(0, containerDepth), needsCaret);
}

/** Puts the caret into the line after removed ones, or else into the line before. */
function withCaretAtGap(
  lines: readonly NestedLine[],
  index: number,
  container: Path,
  needsCaret: boolean,
): EditWithCaret {
  const [before, after] = [lines[index - 1], lines[index]].map((line) =>
    line && line.path[container.length - 1] === container.at(-1) ? line : undefined,
  );
  const takesCaret = (line?: NestedLine): boolean =>
    !!line && (!needsCaret || (!line.isEmbed && isolatingPath(line).length === container.length));
  if (takesCaret(after)) return { lines, caret: startOf(index) };
  if (takesCaret(before)) return { lines, caret: endOf(lines, index - 1) };
  if (!needsCaret && container.at(-1)?.box === 'caption') return { lines, caret: startOf(0) };
  const path = before && after ? before.path.slice(0, sharedDepth(before, after)) : container;
  return { lines: spliceLines(lines, index, index, [emptyLine(path)]), caret: startOf(index) };
}

function cutCells(lines: readonly NestedLine[], cells: SelectedCells): EditWithCaret {
  if (!isWholeRows(cells)) return clearCells(lines, cells, true);
  const [start, end] = lineRangeOfRows(cells, cells.area);
  const left = spliceLines(lines, start, end, []);
  if (end < cells.end) return { lines: left, caret: startOf(start) };
  // The position after a block embed would be outside the table.
  return {
    lines: left,
    caret: left[start - 1].isEmbed ? startOf(start - 1) : endOf(left, start - 1),
  };
}
