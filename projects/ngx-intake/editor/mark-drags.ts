/**
 * Gives `editor` the class `intake-drag-over` from when a drag starts in its text or reaches it,
 * until the drag is over. The style sheet then lets the drag through the bars and handles that
 * float over the text. Returns a function that removes the listeners from the document.
 */
export function markDrags(editor: HTMLElement, text: HTMLElement): () => void {
  const page = editor.ownerDocument;
  // A drag from another program has no `dragend` here, so a key or a free pointer also shows that
  // it is over. `drop` is too early, because the editor has yet to find the position under it.
  const endings = ['dragend', 'pointermove', 'pointerdown', 'keydown'];
  const onEnding = (event: Event): void => {
    // Firefox still fires `pointermove` just after `dragstart`.
    if (event.type !== 'pointermove' || !(event as PointerEvent).buttons) unmark();
  };
  const mark = (): void => {
    editor.classList.add('intake-drag-over');
    for (const type of endings) page.addEventListener(type, onEnding, true);
  };
  const unmark = (): void => {
    editor.classList.remove('intake-drag-over');
    for (const type of endings) page.removeEventListener(type, onEnding, true);
  };
  // The text's own `dragstart` listener stops the event, so this one is on an ancestor.
  editor.addEventListener(
    'dragstart',
    ({ target }) => text.contains(target as Node) && mark(),
    true,
  );
  for (const type of ['dragenter', 'dragover']) editor.addEventListener(type, mark, true);
  return unmark;
}
