import type Quill from 'quill';
import type { Range } from 'quill';
import { lineBlots } from '../blots/line-blots';
import { nativeRange, shadowRootsOf } from './dom-range';

/** The selection, if it is in this editor. */
export function selectedRange(quill: Quill): Range | null {
  const range = quill.getSelection();
  if (!range || range.index + range.length < quill.getLength() - 1) return range;
  // Quill stops before the last position, taking it for a line break. It may be a video.
  const last = lineBlots(quill).at(-1)!;
  const endsInEmbed = !('children' in last) && coversNode(nativeRange(quill), last.domNode);
  return endsInEmbed ? { index: range.index, length: range.length + 1 } : range;
}

function coversNode(range: globalThis.Range | null, node: Node): boolean {
  return !!range && !range.collapsed && range.comparePoint(node, 0) === 0;
}

/** Focuses the editor where the person left it, and gives the selection. */
export function restoreFocus(quill: Quill): Range {
  // Asking first brings the range that Quill has saved up to date.
  quill.getSelection();
  quill.focus({ preventScroll: true });
  return selectedRange(quill) ?? quill.selection.savedRange;
}

/** The position under the pointer, or the end of the document. */
export function indexAtPointer(quill: Quill, { clientX, clientY }: MouseEvent): number {
  const page = quill.root.ownerDocument;
  const position = page.caretPositionFromPoint?.(clientX, clientY, {
    shadowRoots: shadowRootsOf(quill),
  });
  const native = position ? page.createRange() : page.caretRangeFromPoint?.(clientX, clientY);
  if (position) native!.setStart(position.offsetNode, position.offset);
  return (native && toQuillRange(quill, native))?.index ?? quill.getLength() - 1;
}

/** A range of the page in Quill's positions, if it is in this editor. */
export function toQuillRange({ selection }: Quill, native: AbstractRange): Range | null {
  const normalised = selection.normalizeNative(native);
  return normalised && selection.normalizedToRange(normalised);
}

/** Puts the caret at `index`. Scrolls the editor to show it, but never the page. */
export function placeCaret(quill: Quill, index: number): void {
  const { root } = quill;
  quill.setSelection(index, 0, 'silent');
  if (root.scrollHeight <= root.clientHeight) return;
  const caret = quill.selection.getBounds(index);
  const { top, bottom } = root.getBoundingClientRect();
  if (caret) root.scrollTop += Math.max(caret.bottom - bottom, 0) + Math.min(caret.top - top, 0);
}

/** Where the selection is, or was when the editor lost the focus. It does not ask the page. */
export function savedRange(quill: Quill): Range {
  return quill.selection.savedRange;
}

/** The selection as Quill last saw it, if that was in this editor. It does not ask the page. */
export function lastRange(quill: Quill): Range | null {
  return quill.selection.lastRange;
}

/** The selection, unless the drag began on an image or a link outside it. */
export function draggedRange(quill: Quill, { target }: DragEvent): Range | null {
  const selection = selectedRange(quill);
  const blot =
    target instanceof Element && target.matches('img, a') ? quill.scroll.find(target) : null;
  if (!blot) return selection;
  const index = quill.getIndex(blot);
  const isSelected =
    selection?.length &&
    index < selection.index + selection.length &&
    index + blot.length() > selection.index;
  return isSelected ? selection : { index, length: blot.length() };
}

/** A caret in a link stands for all of it. */
export function expandToLink(quill: Quill, range: Range): Range {
  if (range.length) return range;
  const [leaf] = quill.getLeaf(range.index);
  const element = leaf?.domNode.parentElement?.closest('a');
  const link = element && quill.scroll.find(element);
  return link ? { index: quill.getIndex(link), length: link.length() } : range;
}

/** The selection for an edit. Quill takes a caret after a last rule or video for one before it. */
export function rangeForEdit(quill: Quill): Range | null {
  const range = selectedRange(quill);
  if (!range || range.length || range.index < quill.getLength() - 1) return range;
  const last = lineBlots(quill).at(-1)!;
  const native = nativeRange(quill)!;
  const isPast = !('children' in last) && native.comparePoint(last.domNode, 0) < 0;
  return isPast ? { index: range.index + 1, length: 0 } : range;
}

/** Whether the browser has a caret, and not a selection, in a line of text. It costs no look at the document. */
export function isCaretInLine(quill: Quill): boolean {
  const range = nativeRange(quill);
  let blot = range?.collapsed ? quill.scroll.find(range.startContainer, true) : null;
  while (blot && !('delta' in blot)) blot = blot.parent;
  return !!blot && 'children' in blot;
}

export function crossesCells(quill: Quill): boolean {
  const { startContainer, endContainer } = nativeRange(quill) ?? {};
  const [start, end] = [startContainer, endContainer].map((node) =>
    (node instanceof Element ? node : node?.parentElement)?.closest('td, th, caption'),
  );
  return start !== end;
}
