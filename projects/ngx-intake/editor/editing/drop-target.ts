import { lengthOf, type NestedLine } from 'ngx-intake/private/document';
import { cutSlice, takenBy } from './cut';
import {
  endOf,
  isBefore,
  startOf,
  type EditorState,
  type EditWithCaret,
  type Position,
} from './editor-state';
import { addParagraph } from './enter';
import type { SliceShape } from './slice';
import { cellsIn } from './table-area';

/** A drop in a document. */
export interface Drop {
  readonly position: Position;
  /** Set if the pointer was not over text, but `before` or `after` the block that `position` is in. */
  readonly gap?: 'before' | 'after';
  readonly shape?: SliceShape;
  /** The selection that is being moved, if it is in the same document. */
  readonly source?: EditorState;
}

/** Returns the document without the dragged content, and with the caret where that content is to go. */
export function dropTarget(
  lines: readonly NestedLine[],
  { position, gap, shape, source }: Drop,
): EditWithCaret {
  const left = source ? cutSlice(source, shape, false).lines : lines;
  if (gap) {
    const index = position.line + Number(gap === 'after');
    const isAboveSource = !source || index <= source.from.line;
    return addParagraph(left, isAboveSource ? index : index + left.length - lines.length, []);
  }
  const caret = source ? positionAfterCut(source, left, position) : position;
  return { lines: left, caret: areWholeLines(shape) ? nearestEnd(left, caret) : caret };
}

/** Whether a drop is on the very content that is being moved, and so does nothing. */
export function isOnSource(source: EditorState, { position, gap }: Drop): boolean {
  const taken = takenBy(source);
  if ('area' in taken) {
    const { path } = source.lines[position.line];
    return !gap && cellsIn(taken.table, taken.area).some(({ box }) => path.includes(box));
  }
  if (!gap) return !isBefore(position, taken.from) && !isBefore(taken.to, position);
  const index = position.line + Number(gap === 'after');
  return index > taken.from.line && index <= taken.to.line;
}

/** Returns where a position outside the selection is in `left`, the document without that selection. */
function positionAfterCut(
  { lines, from }: EditorState,
  left: readonly NestedLine[],
  position: Position,
): Position {
  const { line, offset } = position;
  // A line that the cut did not touch still has the same list of ops.
  const index = left.findIndex(({ ops }) => ops === lines[line].ops);
  if (index >= 0) return { line: index, offset };
  if (!isBefore(from, position)) return position;
  const last = line + left.length - lines.length;
  return { line: last, offset: offset + lengthOf(left[last].ops) - lengthOf(lines[line].ops) };
}

function areWholeLines(shape: SliceShape | undefined): boolean {
  return (
    shape?.kind === 'lines' &&
    shape.start.isWhole &&
    shape.end.isWhole &&
    shape.standsApart === 'always'
  );
}

/** A pointer is seldom exactly at the end of a line, and whole lines are not meant to split a word. */
function nearestEnd(lines: readonly NestedLine[], { line, offset }: Position): Position {
  return offset * 2 <= lengthOf(lines[line].ops) ? startOf(line) : endOf(lines, line);
}
