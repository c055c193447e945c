import {
  countItems,
  emptyLine,
  forEachItem,
  replaceBoxes,
  tableToLines,
  validateNumbering,
  withWidths,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { fromTree, toTree } from './block-tree';
import { takenBy } from './cut';
import { isAtLineEnd, type EditorState } from './editor-state';
import { hasDoubledIds } from './kept-ids';
import { sliceLine } from './line-pieces';
import type { SelectedLines } from './selected-lines';
import type { Slice } from './slice';
import {
  contextDepthOf,
  isObject,
  shapeOfCells,
  shapeOfLines,
  type SliceIntent,
} from './slice-shape';
import { cellsIn, type SelectedCells } from './table-area';

/** A slice, as the clipboard needs it. */
export interface CopiedSlice extends Slice {
  /** Whether the last line is an empty one that only stands for the break before it. */
  readonly endsWithBreak: boolean;
}

/** Returns the selected content as a document of its own, with its shape. */
export function sliceDocument(state: EditorState, intent: SliceIntent = {}): CopiedSlice {
  const selected = takenBy({ ...state, lines: toTree(withOwnNumbers(state)) }, !!intent.isMoved);
  const repeatsIds = !!intent.isMoved && hasDoubledIds(state.lines);
  if ('area' in selected) {
    const shape = { ...shapeOfCells(selected, intent), repeatsIds };
    return { lines: fromTree(cropCells(selected)), shape, endsWithBreak: false };
  }
  const { to, hasBreak } = selected;
  const lines = fromTree(cropLines(selected));
  const endsWithBreak = hasBreak || endsAtLineStart(selected);
  if (isWords(selected, intent)) {
    // As in a delta, the line's formats go with its end.
    const { ops, formats } = lines[0];
    const hasEnd = ops.length > 0 && isAtLineEnd(selected.lines, to) && intent.unit !== 'word';
    return { lines: [{ ops, formats: hasEnd ? formats : {}, path: [] }], endsWithBreak };
  }
  return {
    lines: hasBreak ? [...lines, emptyLine([])] : lines,
    shape: { ...shapeOfLines(selected, intent), repeatsIds },
    endsWithBreak,
  };
}

/** Returns the selected lines with the document's own boxes, so that their list markers can be looked up. */
export function selectedPart(state: EditorState, isMoved: boolean): NestedLine[] {
  const taken = takenBy(state, isMoved);
  if ('area' in taken) return cropCells(taken);
  const lines = cropLines(taken);
  if (endsAtLineStart(taken)) return lines.with(-1, emptyLine([]));
  return taken.hasBreak ? [...lines, emptyLine([])] : lines;
}

/** Whether a selection is words within one line, and not the line itself. */
function isWords(selected: SelectedLines, { unit }: SliceIntent): boolean {
  const { lines, from, to, hasBreak } = selected;
  if (from.line !== to.line) return false;
  if (from.offset || !isAtLineEnd(lines, to)) return true;
  return unit === 'word' && !hasBreak && !isObject(selected);
}

function endsAtLineStart({ lines, from, to }: SelectedLines): boolean {
  return to.line > from.line && !to.offset && !isAtLineEnd(lines, to);
}

function cropLines(selected: SelectedLines): NestedLine[] {
  const { lines, from, to } = selected;
  const depth = contextDepthOf(selected);
  return lines.slice(from.line, to.line + 1).map((line, index) => ({
    ...sliceLine(
      line,
      index ? 0 : from.offset,
      from.line + index === to.line ? to.offset : undefined,
    ),
    path: line.path.slice(depth),
  }));
}

/**
 * Gives each item of a list with a custom start or type its own number as `start`, so that item 7
 * is still numbered 7 when it is copied alone. So it is for a list whose copied items would
 * otherwise count up to the start of the next list, and join it.
 */
function withOwnNumbers({ lines, from, to }: EditorState): readonly NestedLine[] {
  const counts = countItems(lines);
  const joining = new Set<Box>();
  const selected = lines.slice(from.line, to.line + 1);
  const inCopy = countItems(selected);
  forEachItem(selected, (item, before) => {
    if (!before || inCopy.get(item)!.first !== inCopy.get(before)!.first) return;
    if (counts.get(item)!.first === item) joining.add(counts.get(before)!.first);
  });
  const numbered = [...counts].filter(
    ([, { numbering, first }]) =>
      numbering?.start !== undefined || numbering?.type || joining.has(first),
  );
  return replaceBoxes(
    lines,
    new Map(
      numbered.map(([item, { number, numbering }], id) => [
        item,
        // The id parts an item from one before it that has the same number.
        { ...item, numbering: validateNumbering({ ...numbering, start: number, id }) },
      ]),
    ),
  );
}

function cropCells({ table, area }: SelectedCells): NestedLine[] {
  const box = table.path.at(-1)!;
  const cropped = {
    path: [box],
    caption: [],
    rows: table.rows.slice(area.top, area.bottom),
    cells: cellsIn(table, area).map((cell) => ({
      ...cell,
      row: cell.row - area.top,
      column: cell.column - area.left,
    })),
  };
  return tableToLines(withWidths(cropped, box.widths?.slice(area.left, area.right)));
}
