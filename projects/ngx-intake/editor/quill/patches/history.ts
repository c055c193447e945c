import { appendOp, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { createDelta } from '../internals';

/** The editors in which an image is getting its uploaded address just now. */
const swapping = new WeakSet<Quill>();

/** Whether the change under way is an undo or a redo. The history ignores changes just then. */
export function isUndoOrRedo(quill: Quill): boolean {
  return quill.history.ignoreChange && !swapping.has(quill);
}

/** While the editor is locked, Quill moves a step to the other stack and then refuses to make it. */
export function guardHistory(quill: Quill): void {
  const { history } = quill;
  const change = history.change.bind(history);
  history.change = (from, to) => void (quill.isEnabled() && change(from, to));
}

/** To undo an insertion takes only its length, yet Quill would clone a step for each of its pieces. */
export function recordByLength(quill: Quill): void {
  const { history } = quill;
  const record = history.record.bind(history);
  history.record = (change, before) => {
    const ops: Delta['ops'] = [];
    for (const op of change.ops) {
      if (op.insert)
        appendOp(ops as EditorOp[], { insert: typeof op.insert === 'string' ? op.insert : ' ' });
      else ops.push(op);
    }
    record(createDelta(quill, ops), before);
  };
}

/** Gives an image another address. No position moves, so the caret stays and the history needs no step. */
export function replaceImageUrl(quill: Quill, from: string, to: string): void {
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

/** Makes a change that starts the history anew. Quill would first work out how to undo it. */
export function withNewHistory({ history }: Quill, change: () => void): void {
  const { options } = history as unknown as { options: { userOnly: boolean } };
  const { userOnly } = options;
  history.clear();
  options.userOnly = true;
  try {
    change();
  } finally {
    options.userOnly = userOnly;
    history.clear();
  }
}
