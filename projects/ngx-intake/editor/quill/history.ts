import type Quill from 'quill';

/** The editors in which an image is getting its uploaded address just now. */
const swapping = new WeakSet<Quill>();

/** Whether the change under way is an undo or a redo. The history ignores changes just then. */
export function isReplaying(quill: Quill): boolean {
  return quill.history.ignoreChange && !swapping.has(quill);
}

/** Whether the change under way is that of `swapAddress`, and so no edit of the person's. */
export function isSwapping(quill: Quill): boolean {
  return swapping.has(quill);
}

/** Gives an image another address. No position moves, so the caret stays and the history needs no step. */
export function swapAddress(quill: Quill, from: string, to: string): void {
  quill.update();
  for (const image of quill.root.querySelectorAll('img')) {
    if (image.getAttribute('src') === from) image.setAttribute('src', to);
  }
  swapping.add(quill);
  quill.history.ignoreChange = true;
  try {
    quill.editReadOnly(() => quill.update('user'));
  } finally {
    quill.history.ignoreChange = false;
    swapping.delete(quill);
  }
}
