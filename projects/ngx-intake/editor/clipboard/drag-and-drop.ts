import type { Range } from 'quill';
import { isOnSource } from '../editing/drop-target';
import { createState, positionAt } from '../editing/editor-state';
import { readDocument } from '../quill/blots/line-blots';
import { applyAsUndoStep } from '../quill/commands/run-command';
import { dropPlaceAt, type DropPlace } from '../quill/input/drop-place';
import { draggedRange, placeCaret } from '../quill/selection/ranges';
import { copyOf } from './copy';
import type { Copy, CopyStore, DragSource } from './copy-store';
import { moveIntoField } from './move-into-field';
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
): Record<string, (event: never) => void> {
  const { quill } = host;
  return {
    dragstart(event: DragEvent) {
      event.stopImmediatePropagation();
      const range = draggedRange(quill, event);
      if (!range?.length || !event.dataTransfer) return;
      const copy = copyOf(quill, range, quill.isEnabled() && !isCopying(event));
      event.dataTransfer.clearData();
      writeTransfer(event.dataTransfer, copy, host.settings.appId);
      event.dataTransfer.effectAllowed = quill.isEnabled() ? 'copyMove' : 'copy';
      store.dragged = { copy, hold: () => holdSource(range, copy, host) };
    },
    dragend: () => (store.dragged = undefined),
    beforeinput(event: InputEvent) {
      // The browser sends this when the drop is in an element that it edits itself.
      if (event.inputType !== 'deleteByDrag') return;
      event.preventDefault();
      if (store.dragged) moveIntoField(store.dragged, quill.root.ownerDocument);
    },
    dragover(event: DragEvent) {
      // An editable element accepts dragged text by default, and the browser shows a drop caret
      // only if `dragover` is not cancelled.
      if (!event.dataTransfer?.types.includes('Files')) return;
      // If no element accepts a dropped file, the browser opens the file in place of the page.
      event.preventDefault();
      if (!quill.isEnabled()) event.dataTransfer.dropEffect = 'none';
    },
    drop(event: DragEvent) {
      event.stopImmediatePropagation();
      if (event.defaultPrevented || !event.dataTransfer) return;
      event.preventDefault();
      if (!quill.isEnabled()) return;
      const transfer = readTransfer(event.dataTransfer);
      const place = dropPlaceAt(quill, event);
      // `dragend` does not fire if the drag's source element was removed, so `store.dragged` may be
      // left over from an earlier drag.
      const dragged =
        stampOf(transfer)?.copy === store.dragged?.copy.id ? store.dragged : undefined;
      store.dragged = undefined;
      const moved = isCopying(event) ? undefined : dragged?.hold();
      if (moved?.editor === quill && isOnItself(moved.range(), place, host)) return moved.release();
      placeCaret(quill, place.index);
      void performPaste(
        {
          transfer,
          range: { index: place.index, length: 0 },
          gap: place.gap,
          trigger: 'drop',
          known: dragged?.copy ?? null,
          moved,
        },
        host,
      );
    },
  };
}

function isCopying({ ctrlKey, altKey }: DragEvent): boolean {
  return ctrlKey || altKey;
}

function isOnItself(source: Range, { index, gap }: DropPlace, { quill }: PasteHost): boolean {
  const lines = readDocument(quill);
  return isOnSource(createState(lines, source), { position: positionAt(lines, index), gap });
}

function holdSource(range: Range, { shape }: Copy, host: PasteHost): DragSource {
  const { quill, trackedRanges } = host;
  const tracked = trackedRanges.track(range);
  return {
    editor: quill,
    range: () => tracked.range,
    remove() {
      if (!tracked.isInvalid && !host.isDestroyed())
        applyAsUndoStep(quill, planCut(quill, tracked.range, shape).change);
    },
    release: () => trackedRanges.release(tracked),
  };
}
