import type Quill from 'quill';
import { scrollOf } from '../internals';

/** Firefox selects cells with a range for each, of which Quill sees only the first. This makes them one. */
export function joinCellRanges(quill: Quill): void {
  const selection = quill.root.ownerDocument.getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return;
  const cells = [0, selection.rangeCount - 1].map((index) => {
    const { startContainer, startOffset, endContainer } = selection.getRangeAt(index);
    return startContainer.nodeName === 'TR' && startContainer === endContainer
      ? scrollOf(quill).find(startContainer.childNodes[startOffset])
      : null;
  });
  if (!cells[0] || !cells[1]) return;
  const index = quill.getIndex(cells[0]);
  selection.removeAllRanges();
  quill.setSelection(index, quill.getIndex(cells[1]) + cells[1].length() - 1 - index, 'user');
}
