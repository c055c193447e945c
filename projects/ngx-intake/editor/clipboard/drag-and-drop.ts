import type { Range } from 'quill';
import { applyAsUndoStep } from '../quill/commands/run-command';
import { draggedRange, indexAtPointer, placeCaret } from '../quill/selection/ranges';
import { copyOf } from './copy';
import type { CopyStore, DragSource } from './copy-store';
import { performPaste, type PasteHost } from './paste';
import { planCut } from './paste-changes';
import { readTransfer, stampOf, writeTransfer } from './transfer';

/**
 * The listeners that let content be dragged out of an editor and dropped into it. Quill's own
 * cancel every drag and drop, whatever came before, so they must not see these events.
 */
export function dragListeners(
  host: PasteHost,
  store: CopyStore,
): Record<string, (event: DragEvent) => void> {
  const { quill } = host;
  return {
    dragstart(event) {
      event.stopImmediatePropagation();
      const range = draggedRange(quill, event);
      if (!range?.length || !event.dataTransfer) return;
      const copy = copyOf(quill, range);
      event.dataTransfer.clearData();
      writeTransfer(event.dataTransfer, copy, host.settings.appId);
      event.dataTransfer.effectAllowed = quill.isEnabled() ? 'copyMove' : 'copy';
      store.dragged = { copy, hold: () => holdSource(range, host) };
    },
    dragend: () => (store.dragged = undefined),
    dragover(event) {
      // Text needs no leave, and the browser shows a caret for it only if left alone.
      if (!event.dataTransfer?.types.includes('Files')) return;
      // A file that nothing takes would be opened in place of the page.
      event.preventDefault();
      if (!quill.isEnabled()) event.dataTransfer.dropEffect = 'none';
    },
    drop(event) {
      event.stopImmediatePropagation();
      if (event.defaultPrevented || !event.dataTransfer) return;
      event.preventDefault();
      if (!quill.isEnabled()) return;
      const transfer = readTransfer(event.dataTransfer);
      const index = indexAtPointer(quill, event);
      // `dragend` does not come if the source was removed, so `dragged` may be an old drag's.
      const dragged =
        stampOf(transfer)?.copy === store.dragged?.copy.id ? store.dragged : undefined;
      store.dragged = undefined;
      const moved = event.ctrlKey || event.altKey ? undefined : dragged?.hold();
      const from = moved?.editor === quill ? moved.range() : undefined;
      if (from && index >= from.index && index <= from.index + from.length) return moved!.release();
      placeCaret(quill, index);
      void performPaste(
        {
          transfer,
          range: { index, length: 0 },
          trigger: 'drop',
          known: dragged?.copy ?? null,
          moved,
        },
        host,
      );
    },
  };
}

function holdSource(range: Range, host: PasteHost): DragSource {
  const { quill, trackedRanges } = host;
  const tracked = trackedRanges.track(range);
  return {
    editor: quill,
    range: () => tracked.range,
    remove() {
      if (!tracked.isInvalid && !host.isDestroyed())
        applyAsUndoStep(quill, planCut(quill, tracked.range).change);
    },
    release: () => trackedRanges.release(tracked),
  };
}
