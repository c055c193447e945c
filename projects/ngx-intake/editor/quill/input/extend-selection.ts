import { lineRangeOfBox } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { endOf, indexOfPosition, positionAt, startOf } from '../../editing/editor-state';
import { stopBeyond, type Direction } from '../../editing/navigation';
import { readDocument } from '../blots/line-blots';
import { nativeRange } from '../selection/dom-range';
import { cellAt } from '../selection/table-ranges';
import { isSameRow } from './gap-cursor';

/**
 * Extends the selection to the cell below or above, for Shift with an arrow key. A browser would
 * take the next cell in the row. Returns false where the browser's own behaviour is right.
 */
export function extendToCell(quill: Quill, { index, length }: Range, way: Direction): boolean {
  const selection = quill.root.ownerDocument.getSelection()!;
  const [anchor, focus] =
    selection.direction === 'backward' ? [index + length, index] : [index, index + length];
  const cell = cellAt(quill, focus);
  if (!cell || cell.localName === 'caption') return false;

  const lines = readDocument(quill);
  const { line } = positionAt(lines, focus);
  const depth = lines[line].path.findLastIndex(({ box }) => box === 'cell');
  const [start, end] = lineRangeOfBox(lines, line, depth);
  const edge = way > 0 ? endOf(lines, end - 1) : startOf(start);
  if (cell === cellAt(quill, anchor) && !isSameRow(quill, focus, indexOfPosition(lines, edge)))
    return false;
  const stop = stopBeyond(lines, edge.line, way, true);
  if (!stop || 'path' in stop) return false;

  const target = indexOfPosition(lines, stop);
  quill.setSelection(Math.min(anchor, target), Math.abs(target - anchor), 'user');
  // Quill always selects forwards, and the next key must move the same end.
  const { startContainer, startOffset, endContainer, endOffset } = nativeRange(quill)!;
  if (target < anchor)
    selection.setBaseAndExtent(endContainer, endOffset, startContainer, startOffset);
  return true;
}
