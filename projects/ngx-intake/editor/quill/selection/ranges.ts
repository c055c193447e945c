import type Quill from 'quill';
import type { Range } from 'quill';
import { linkRuns } from '../../editing/link-runs';
import { lineBlotAround, lineBlots, readLine } from '../blots/line-blots';
import { internalsOf, isParentBlot, isTextLineBlot, scrollOf } from '../internals';
import { nativeRange, shadowRootsOf } from './dom-range';

/** The selection, if it is in this editor. */
export function selectedRange(quill: Quill): Range | null {
  const range = quill.getSelection();
  if (!range || range.index + range.length < quill.getLength() - 1) return range;
  // Quill leaves the last position out of every range, as it is usually a line break. Here it can be a video.
  const last = lineBlots(quill).at(-1)!;
  const endsInEmbed = !isParentBlot(last) && coversNode(nativeRange(quill), last.domNode);
  return endsInEmbed ? { index: range.index, length: range.length + 1 } : range;
}

function coversNode(range: globalThis.Range | null, node: Node): boolean {
  return !!range && !range.collapsed && range.comparePoint(node, 0) === 0;
}

/** Focuses the editor where the person left it, and returns the selection. */
export function restoreFocus(quill: Quill): Range {
  // `getSelection` brings the range that Quill has saved up to date.
  quill.getSelection();
  quill.focus({ preventScroll: true });
  return selectedRange(quill) ?? savedRange(quill);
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
export function toQuillRange(quill: Quill, native: AbstractRange): Range | null {
  const { selection } = internalsOf(quill);
  const normalised = selection.normalizeNative(native);
  return normalised && selection.normalizedToRange(normalised);
}

/** Puts the caret at `index`. Scrolls the editor to show it, but never the page. */
export function placeCaret(quill: Quill, index: number): void {
  const { root } = quill;
  quill.setSelection(index, 0, 'silent');
  if (root.scrollHeight <= root.clientHeight) return;
  const caret = internalsOf(quill).selection.getBounds(index);
  const { top, bottom } = root.getBoundingClientRect();
  if (caret) root.scrollTop += Math.max(caret.bottom - bottom, 0) + Math.min(caret.top - top, 0);
}

/** Where the selection is, or was when the editor lost the focus. It does not read the DOM. */
export function savedRange(quill: Quill): Range {
  return internalsOf(quill).selection.savedRange;
}

/** Sets the selection that the editor gets when it next takes the focus. */
export function saveRange(quill: Quill, range: Range): void {
  internalsOf(quill).selection.savedRange = range;
}

/** The selection as Quill last saw it, if that was in this editor. It does not read the DOM. */
export function lastRange(quill: Quill): Range | null {
  return internalsOf(quill).selection.lastRange;
}

/** The range that a drag moves: the selection, or the image or link outside it that the drag began on. */
export function draggedRange(quill: Quill, { target }: DragEvent): Range | null {
  const selection = selectedRange(quill);
  const blot =
    target instanceof Element && target.matches('img, a, [data-intake-object]')
      ? scrollOf(quill).find(target)
      : null;
  if (!blot) return selection;
  const index = quill.getIndex(blot);
  const isSelected =
    selection?.length &&
    index < selection.index + selection.length &&
    index + blot.length() > selection.index;
  return isSelected ? selection : { index, length: blot.length() };
}

/** Widens a caret inside a link to the whole link. Any other range is returned as it is. */
export function expandToLink(quill: Quill, range: Range): Range {
  if (range.length) return range;
  const [leaf] = quill.getLeaf(range.index);
  const element = leaf?.domNode.parentElement?.closest('a');
  const link = element && scrollOf(quill).find(element);
  if (!link) return range;
  const line = lineBlotAround(scrollOf(quill), element)!;
  const offset = link.offset(line);
  const run = linkRuns(readLine(line).ops).findLast(({ start }) => start <= offset);
  return run && offset < run.start + run.text.length
    ? { index: quill.getIndex(line) + run.start, length: run.text.length }
    : range;
}

/** The selection to make an edit at. Quill reports a caret after a last rule or video as one before it. */
export function rangeForEdit(quill: Quill): Range | null {
  const range = selectedRange(quill);
  if (!range || range.length || range.index < quill.getLength() - 1) return range;
  const last = lineBlots(quill).at(-1)!;
  const native = nativeRange(quill)!;
  const isPast = !isParentBlot(last) && native.comparePoint(last.domNode, 0) < 0;
  return isPast ? { index: range.index + 1, length: 0 } : range;
}

/** Whether the browser has a caret, and not a selection, in a line of text. It is cheap enough to ask for every key. */
export function isCaretInLine(quill: Quill): boolean {
  const range = nativeRange(quill);
  return (
    !!range?.collapsed && isTextLineBlot(lineBlotAround(scrollOf(quill), range.startContainer))
  );
}

/** Whether the browser's selection starts and ends in different table cells. */
export function crossesCells(quill: Quill): boolean {
  const { startContainer, endContainer } = nativeRange(quill) ?? {};
  const [start, end] = [startContainer, endContainer].map((node) =>
    (node instanceof Element ? node : node?.parentElement)?.closest('td, th, caption'),
  );
  return start !== end;
}
