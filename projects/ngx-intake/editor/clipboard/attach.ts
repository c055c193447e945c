import { untracked } from '@angular/core';
import type { Delta } from 'quill';
import { patchUploader } from '../quill/patches/uploader';
import { trackedRangesOf } from '../quill/selection/tracked-ranges';
import type { Uploads } from '../uploads/uploads';
import { ClipboardCommands } from './commands';
import type { CopyStore } from './copy-store';
import { dragListeners } from './drag-and-drop';
import { dropAtSelection, type FileDropTarget } from './drop-at-selection';
import type { PasteHost } from './paste';
import type { PasteNotices } from './paste-notices';

/** The clipboard commands of one Quill instance, and a function that removes their listeners. */
export interface AttachedClipboard {
  readonly commands: ClipboardCommands;
  readonly dropTarget: FileDropTarget;
  detach(): void;
}

/** Replaces a Quill instance's own handling of copy, cut, paste, drag and drop. */
export function attachClipboard(
  given: Omit<PasteHost, 'trackedRanges'>,
  store: CopyStore,
  uploads: Uploads,
  notices: PasteNotices,
): AttachedClipboard {
  const host = { ...given, trackedRanges: trackedRangesOf(given.quill) };
  const { quill } = host;
  const commands = new ClipboardCommands(host, store);
  const listeners = Object.entries({
    ...commands.listeners,
    ...dragListeners(host, store),
  }) as [string, EventListener][];
  const onChange = (type: string, change: Delta, before: Delta, source: string): void => {
    if (type !== 'text-change') return;
    // An app can change the document from an effect, which must not come to depend on these signals.
    untracked(() => {
      notices.follow(change, before, source);
      uploads.follow(quill, change, source);
    });
  };
  patchUploader(quill, (files) => void commands.insertFiles(files));
  quill.on('editor-change', onChange as never);
  for (const [type, listener] of listeners) quill.root.addEventListener(type, listener, true);
  return {
    commands,
    dropTarget: dropAtSelection(host),
    detach() {
      for (const [type, listener] of listeners)
        quill.root.removeEventListener(type, listener, true);
      quill.off('editor-change', onChange);
    },
  };
}
