import {
  emptyLine,
  isCode,
  itemOf,
  sharedDepth,
  type NestedLine,
} from 'ngx-intake/private/document';
import { clearCells } from './clear-cells';
import {
  isAllSelected,
  isCollapsed,
  spliceLines,
  type EditorState,
  type EditWithCaret,
} from './editor-state';
import { canJoin, joinLines, sliceLine } from './line-pieces';
import { keepListNumbers } from './list-numbers';
import { selectedLines, takenBoxDepth } from './selected-lines';
import { cellRectangle } from './table-area';

/**
 * Why a range is deleted, which decides the formats of the line that remains. `key` keeps those of
 * the first line. `text` makes way for text that takes on the formats around it. `content` makes
 * way for content with its own formats.
 */
export type DeletePurpose = 'key' | 'text' | 'content';

/**
 * Deletes the selection to make room for something else, so a line is always left for the caret.
 * A rectangle of cells is emptied.
 */
export function deleteRange(state: EditorState, purpose: DeletePurpose): EditWithCaret {
  if (isCollapsed(state)) return { lines: state.lines, caret: state.from };
  if (isAllSelected(state) && purpose === 'content')
    return { lines: [emptyLine([])], caret: state.from };
  const cells = cellRectangle(state);
  if (cells) return clearCells(state.lines, cells);

  const selected = selectedLines(state);
  const { lines, from, to } = selected;
  const remainder = (index: number, start: number, end?: number): NestedLine => {
    const depth = takenBoxDepth(selected, index);
    return depth < 0
      ? sliceLine(lines[index], start, end)
      : emptyLine(lines[index].path.slice(0, depth));
  };
  const [first, last] = [remainder(from.line, 0, from.offset), remainder(to.line, to.offset)];
  if (from.line === to.line)
    return { lines: lines.with(from.line, joinLines(first, last)), caret: from };
  const left = linesLeft(first, last, lines.slice(from.line, to.line + 1), purpose);
  return {
    lines: keepListNumbers(lines, spliceLines(lines, from.line, to.line + 1, left)),
    caret: from,
  };
}

/** Returns what stands in place of the `touched` lines, given the rest of the first and of the last. */
function linesLeft(
  first: NestedLine,
  last: NestedLine,
  touched: readonly NestedLine[],
  purpose: DeletePurpose,
): NestedLine[] {
  const [hasHead, hasTail] = [first.ops.length > 0, last.ops.length > 0];
  if (hasHead && hasTail) return canJoin(first, last) ? [joinLines(first, last)] : [first, last];
  if (hasHead) return [first];
  if (hasTail || touched[0].isEmbed) return [last];
  // A paste adapts to the list or code at the caret, which it should not if it replaces mixed lines.
  const isUniform = touched.every(itemOf) || touched.every(isCode);
  if (purpose === 'key' || isUniform) return [first];
  return [emptyLine(first.path.slice(0, sharedDepth(first, last)))];
}
