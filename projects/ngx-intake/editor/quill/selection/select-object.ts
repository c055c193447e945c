import type Quill from 'quill';
import { nativeRange } from './dom-range';

/**
 * Selects a clicked video or kept object. A video's frame would take the click, so the style sheet lets the pointer
 * through to what is behind, until the video is selected.
 */
export function selectClickedObject(quill: Quill, event: MouseEvent): void {
  if (event.shiftKey || !quill.isEnabled()) return;
  const target = event.target as Element;
  const object =
    target.closest('[data-intake-object]') ??
    [...target.querySelectorAll('.ql-video')].find((each) => isUnder(event, each));
  if (!object) return;
  const page = object.ownerDocument;
  const parent = object.parentNode!;
  const offset = [...parent.childNodes].indexOf(object);
  // Quill's `setSelection` cannot take in a video that ends the document.
  page.getSelection()!.setBaseAndExtent(parent, offset, parent, offset + 1);
  quill.update('user');

  // This is an animation, because Quill would take a new class for an edit.
  const look = { outline: '2px solid var(--intake-highlight)', pointerEvents: 'auto' };
  const mark = object.animate([look, look], { fill: 'forwards' });
  const listening = new AbortController();
  const { signal } = listening;
  const unmark = (): void => {
    mark.cancel();
    listening.abort();
  };
  const selected = nativeRange(quill)?.cloneRange();
  const onSelectionChange = (): void => {
    const now = nativeRange(quill);
    const ends = [Range.START_TO_START, Range.END_TO_END];
    if (!now || !selected || ends.some((end) => now.compareBoundaryPoints(end, selected))) unmark();
  };
  page.addEventListener('selectionchange', onSelectionChange, { signal });
  quill.root.addEventListener('blur', unmark, { signal });
}

function isUnder({ clientX, clientY }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
}
