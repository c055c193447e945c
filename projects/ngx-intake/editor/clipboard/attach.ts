import type { Delta } from 'quill';
import { makeChangesLinear } from '../quill/patches/apply-delta';
import { guardHistory, recordByLength } from '../quill/patches/history';
import { findSelectionInShadow } from '../quill/patches/shadow-dom';
import { takePickedFiles } from '../quill/patches/uploader';
import { anchorsOf } from '../quill/selection/tracked-ranges';
import type { Uploads } from '../uploads/uploads';
import { ClipboardCommands } from './commands';
import type { CopyStore } from './copy-store';
import { dragListeners } from './drag-and-drop';
import type { PasteHost } from './paste';

/** A clipboard at work on one Quill. */
export interface AttachedClipboard {
  readonly commands: ClipboardCommands;
  detach(): void;
}

/** Takes over a Quill's copy, cut, paste, drag and drop. */
export function attachClipboard(
  given: Omit<PasteHost, 'anchors'>,
  store: CopyStore,
  uploads: Uploads,
): AttachedClipboard {
  const host = { ...given, anchors: anchorsOf(given.quill) };
  const { quill } = host;
  const commands = new ClipboardCommands(host, store);
  const listeners = Object.entries({
    ...commands.listeners,
    ...dragListeners(host, store),
  }) as [string, EventListener][];
  const onChange = (type: string, change: Delta, before: Delta, source: string): void => {
    if (type !== 'text-change') return;
    host.anchors.follow(change, before, source);
    uploads.follow(quill, change, source);
  };
  const restoreChanges = makeChangesLinear(quill);
  const stopFollowing = findSelectionInShadow(quill);
  guardHistory(quill);
  recordByLength(quill);
  takePickedFiles(quill, (files) => void commands.insertFiles(files));
  quill.on('editor-change', onChange as never);
  for (const [type, listener] of listeners) quill.root.addEventListener(type, listener, true);
  return {
    commands,
    detach() {
      for (const [type, listener] of listeners)
        quill.root.removeEventListener(type, listener, true);
      quill.off('editor-change', onChange);
      restoreChanges();
      stopFollowing();
    },
  };
}
