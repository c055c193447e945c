import {
  isInSameIsolatingBox,
  isIsolating,
  lineRangeOfBox,
  sharedDepth,
  type NestedLine,
} from 'ngx-intake/private/document';
import { isInlineObject } from './beside-objects';
import {
  endOf,
  isAllSelected,
  isAtLineEnd,
  isBefore,
  startOf,
  type EditorState,
} from './editor-state';
import { lineRangeOfRows, rowsAround, tableAt } from './table-area';

/** A selection that is no rectangle of cells, with its ends moved to what it really takes. */
export interface SelectedLines extends EditorState {
  /** Whether whole lines were selected up to the start of the next one, as by Chromium's triple click. */
  readonly hasBreak: boolean;
  /** How many boxes lead to the innermost cell, caption or figure that the selection stays inside. */
  readonly containerDepth: number;
}

/**
 * Works out what a selection takes. One that leaves a table takes whole rows, and one that holds a
 * figure's picture takes the figure. One that ends at the start of a line takes nothing of that line.
 */
export function selectedLines(state: EditorState): SelectedLines {
  const trimmed = withoutLastBreak(state);
  const { lines, from, to } = withWholeFigures(withWholeRows(trimmed, state));
  const selected = { lines, from, to };
  const hasBreak = trimmed !== state && !from.offset;
  return { ...selected, hasBreak, containerDepth: containerDepthOf(selected) };
}

function containerDepthOf(selected: EditorState): number {
  const { lines, from, to } = selected;
  const [first, last] = [lines[from.line], lines[to.line]];
  const shared = first.path.slice(0, sharedDepth(first, last));
  // A caption cannot be without its figure, so a selection across a caption's edge has the figure in it.
  const crossesCaption = (depth: number): boolean =>
    depth === shared.length - 1 &&
    lines.slice(from.line, to.line + 1).some(({ path }) => path[depth + 1]?.box === 'caption');
  const figure = shared.findIndex(
    ({ box }, depth) =>
      box === 'figure' && (crossesCaption(depth) || takesFigure(selected, from.line, depth)),
  );
  return (figure < 0 ? shared : shared.slice(0, figure)).findLastIndex(isIsolating) + 1;
}

/** The depth of the outermost table or figure around a line that the selection takes it out of, or -1. */
export function takenBoxDepth(selected: SelectedLines, index: number): number {
  return selected.lines[index].path.findIndex(
    ({ box }, depth) =>
      depth >= selected.containerDepth &&
      (box === 'table' || (box === 'figure' && takesFigure(selected, index, depth))),
  );
}

/** Moves an end at the start of a line back to the line before, unless the break joins two texts. */
function withoutLastBreak(state: EditorState): EditorState {
  const { lines, from, to } = state;
  if (to.line === from.line || to.offset || isAllSelected(state)) return state;
  const [first, last] = [lines[from.line], lines[to.line]];
  const joins = from.offset > 0 && !last.isEmbed && isInSameIsolatingBox(first, last);
  return joins ? state : { lines, from, to: endOf(lines, to.line - 1) };
}

/** `given` is the selection before it was trimmed, which tells whether it left the table. */
function withWholeRows(state: EditorState, given: EditorState): EditorState {
  const { lines, from, to } = state;
  const [first, last] = [lines[from.line], lines[to.line]];
  if (first.path.at(-1)?.box === 'caption' && first.path.at(-1) === last.path.at(-1)) return state;
  const shared = sharedDepth(first, lines[given.to.line]);
  const outside = first.path[shared - 1]?.box === 'table' ? shared - 1 : shared;
  const rowsAt = (index: number): [start: number, end: number] | undefined => {
    const depth = lines[index].path.findIndex(({ box }, at) => at >= outside && box === 'table');
    const found = tableAt(lines, index, depth);
    if (!found) return undefined;
    const rows = rowsAround(found);
    const [start, end] = lineRangeOfRows(found, rows);
    // A table's caption goes with its first row.
    return [rows.top ? start : found.start, end];
  };
  const [above, below] = [rowsAt(from.line), rowsAt(to.line)];
  return {
    lines,
    from: above ? startOf(above[0]) : from,
    to: below ? endOf(lines, below[1] - 1) : to,
  };
}

function withWholeFigures(state: EditorState): EditorState {
  const { lines } = state;
  let { from, to } = state;
  for (const index of [state.from.line, state.to.line])
    for (let depth = lines[index].path.length - 1; depth >= 0; depth--) {
      if (lines[index].path[depth].box !== 'figure') continue;
      const [start, end] = lineRangeOfBox(lines, index, depth);
      const isContent = (line: NestedLine): boolean => line.path[depth + 1]?.box !== 'caption';
      const own = lines.slice(start, end);
      const [first, last] = [own.findIndex(isContent), own.findLastIndex(isContent)];
      if (!own.filter(isContent).some(hasObject)) continue;
      if (isBefore(startOf(start + first), from) || isBefore(to, endOf(lines, start + last)))
        continue;
      if (start < from.line) from = startOf(start);
      if (end - 1 >= to.line) to = endOf(lines, end - 1);
    }
  return { lines, from, to };
}

/** Whether a selection takes a figure itself. Selecting just the words in one does not. */
function takesFigure({ lines, from, to }: EditorState, index: number, depth: number): boolean {
  const [start, end] = lineRangeOfBox(lines, index, depth);
  const isCovered =
    !isBefore(startOf(start), from) &&
    (to.line >= end || (to.line === end - 1 && isAtLineEnd(lines, to)));
  return (
    isCovered &&
    (!isInSameIsolatingBox(lines[from.line], lines[to.line]) ||
      from.line < start ||
      to.line >= end ||
      lines.slice(start, end).some(hasObject))
  );
}

function hasObject({ isEmbed, ops }: NestedLine): boolean {
  return !!isEmbed || ops.some(isInlineObject);
}
