import type Quill from 'quill';
import { internalsOf, replaceMethod } from '../internals';
import { withLinearInvert } from './invert-delta';

/** The editors in which `replaceImageUrl` is running. */
const replacingUrl = new WeakSet<Quill>();

/** Whether the change under way is an undo or a redo. Quill's history ignores changes while it makes one. */
export function isUndoOrRedo(quill: Quill): boolean {
  return internalsOf(quill).history.ignoreChange && !replacingUrl.has(quill);
}

/** Whether the change under way only gives an image another address, and so moves no position. */
export function isReplacingImageUrl(quill: Quill): boolean {
  return replacingUrl.has(quill);
}

/** Whether there is a step to undo, or one to redo. */
export function hasStep(quill: Quill, side: 'undo' | 'redo'): boolean {
  return internalsOf(quill).history.stack[side].length > 0;
}

export function patchHistory(quill: Quill): void {
  const { history } = internalsOf(quill);
  replaceMethod(
    history,
    'record',
    (record) => (change, before) => record(withLinearInvert(quill, change), before),
  );
  replaceMethod(history, 'change', (change) => (from, to) => {
    const step = history.stack[from].at(-1);
    // In a locked editor, Quill would move a step to the other stack and then refuse to apply it.
    if (!step || !quill.isEnabled()) return;
    step.delta = withLinearInvert(quill, step.delta);
    change(from, to);
  });
}

/** Gives an image another address. No position moves, so the caret stays and the history needs no step. */
export function replaceImageUrl(quill: Quill, from: string, to: string): void {
  const { history } = internalsOf(quill);
  quill.update();
  for (const image of quill.root.querySelectorAll('img')) {
    if (image.getAttribute('src') === from) image.setAttribute('src', to);
  }
  replacingUrl.add(quill);
  history.ignoreChange = true;
  try {
    quill.editReadOnly(() => quill.update('user'));
  } finally {
    history.ignoreChange = false;
    replacingUrl.delete(quill);
  }
}

/** Makes a change that empties the history. Without `userOnly`, Quill would first work out how to undo it. */
export function withNewHistory(quill: Quill, change: () => void): void {
  const { options } = internalsOf(quill).history;
  const { userOnly } = options;
  quill.history.clear();
  options.userOnly = true;
  try {
    change();
  } finally {
    options.userOnly = userOnly;
    quill.history.clear();
  }
}
