import type { Range } from 'quill';
import { applyAsUndoStep } from '../quill/commands/run-command';
import { draggedRange, indexAtPointer, placeCaret } from '../quill/selection/ranges';
import { copyOf } from './copy';
import type { CopyStore, DragSource } from './copy-store';
import { performPaste, type PasteHost } from './paste';
import { planCut } from './paste-changes';
import { readTransfer, stampOf, writeTransfer } from './transfer';

/**
 * Returns the listeners that let content be dragged out of an editor and dropped into it. Quill's
 * own `dragstart` and `drop` listeners act even on an event that was already handled, and always
 * cancel it, so these listeners stop both events from reaching Quill's.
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
      // An editable element accepts dragged text by default, and the browser shows a drop caret
      // only if `dragover` is not cancelled.
      if (!event.dataTransfer?.types.includes('Files')) return;
      // If no element accepts a dropped file, the browser opens the file in place of the page.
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
      // `dragend` does not fire if the drag's source element was removed, so `store.dragged` may be
      // left over from an earlier drag.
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
