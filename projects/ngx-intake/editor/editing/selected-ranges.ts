import { sharedDepth } from 'ngx-intake/private/document';
import {
  documentLength,
  indexOfPosition,
  startOf,
  type EditorState,
  type IndexRange,
} from './editor-state';
import { selectedLines } from './selected-lines';
import { cellRectangle, cellsIn } from './table-area';

/**
 * Returns the ranges that a selection with an end in a table stands for: one for each cell of a
 * rectangle, or one that is widened to whole rows. Returns `undefined` for any other selection.
 */
export function rangesInTable(state: EditorState): IndexRange[] | undefined {
  const { lines, from, to } = state;
  const cells = cellRectangle(state);
  if (!cells) {
    const shared = sharedDepth(lines[from.line], lines[to.line]);
    const leavesTable = [from, to].some(({ line }) =>
      lines[line].path.slice(shared).some(({ box }) => box === 'row'),
    );
    if (!leavesTable) return undefined;
    const widened = selectedLines(state);
    const index = indexOfPosition(lines, widened.from);
    return [{ index, length: indexOfPosition(lines, widened.to) - index }];
  }
  const { table, area, start } = cells;
  const chosen = new Set(cellsIn(table, area));
  let index = indexOfPosition(lines, startOf(start + table.caption.length));
  return table.cells.flatMap((cell) => {
    const range = {
      index,
      length: documentLength(cell.lines) - Number(!cell.lines.at(-1)!.isEmbed),
    };
    index += documentLength(cell.lines);
    return chosen.has(cell) ? range : [];
  });
}
