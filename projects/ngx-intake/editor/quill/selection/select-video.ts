import type Quill from 'quill';
import { nativeRange } from './dom-range';

/**
 * Selects a clicked video. Its frame would take the click, so the style sheet lets the pointer
 * through to what is behind, until the video is selected.
 */
export function selectClickedVideo(quill: Quill, event: MouseEvent): void {
  if (event.shiftKey || !quill.isEnabled()) return;
  const frame = [...(event.target as Element).querySelectorAll('.ql-video')].find((each) =>
    isUnder(event, each),
  );
  if (!frame) return;
  const page = frame.ownerDocument;
  const parent = frame.parentNode!;
  const offset = [...parent.childNodes].indexOf(frame);
  // Quill's `setSelection` cannot take in a video that ends the document.
  page.getSelection()!.setBaseAndExtent(parent, offset, parent, offset + 1);
  quill.update('user');

  // This is an animation, because Quill would take a new class for an edit.
  const look = { outline: '2px solid var(--intake-highlight)', pointerEvents: 'auto' };
  const mark = frame.animate([look, look], { fill: 'forwards' });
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
