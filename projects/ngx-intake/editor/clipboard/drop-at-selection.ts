import { insertionRange } from '../quill/input/gap-cursor';
import { performPaste, type PasteHost } from './paste';
import { PRIVATE_TYPE, readTransfer } from './transfer';

/** What takes the files that are dropped beside an editor's text. */
export interface FileDropTarget {
  accepts(data: DataTransfer): boolean;
  insert(data: DataTransfer): void;
}

/** Inserts dropped files at the selection, since a drop beside the text points at no place in it. */
export function dropAtSelection(host: PasteHost): FileDropTarget {
  const { quill } = host;
  return {
    // A browser can add a file to the drag of an editor's own image. Letting go of that beside the
    // text must not insert the image a second time.
    accepts: (data) => quill.isEnabled() && !data.types.includes(PRIVATE_TYPE),
    insert(data) {
      const transfer = readTransfer(data);
      void performPaste(
        { transfer, range: insertionRange(quill), trigger: 'drop', known: null },
        host,
      );
    },
  };
}
