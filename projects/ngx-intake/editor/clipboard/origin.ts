import type { Schema } from 'ngx-intake/private/document';
import type { SliceShape } from '../editing/slice';
import { bareHtml } from '../sources/clipboard-html';
import { isNotedCopy, notedShape } from './copy-receipts';
import type { Copy } from './copy-store';
import { isSameContent } from './same-content';
import type { Settings } from './settings';
import type { Paste } from './steps/interceptor';
import { stampOf, type Transfer } from './transfer';

/**
 * Decides whether a paste comes from this app or from outside, following the table in
 * `docs/clipboard.md`.
 */
export function originOf(
  transfer: Transfer,
  last: Copy | null,
  { appId, limits }: Settings,
  schema: Schema,
): Pick<Paste, 'origin' | 'copy' | 'html'> {
  const html = bareHtml(transfer.flavours['text/html'] ?? '');
  const stamp = stampOf(transfer);
  if (last && stamp?.copy === last.id) return { origin: 'internal', copy: last.content, html };
  if (
    html &&
    stamp?.app === appId &&
    html.length <= limits.textLength &&
    isNotedCopy(stamp.copy, html)
  ) {
    return { origin: 'internal', copy: null, html: stamp.endsWithBreak ? `${html}<p></p>` : html };
  }
  // Images without URLs all compare equal. If the last copy had no text and the paste has a file,
  // the paste is taken to be that file.
  const isOtherImage = transfer.files.length > 0 && !last?.content.text.trim();
  if (
    last &&
    html &&
    !stamp &&
    !isOtherImage &&
    isSameContent(html, last.content.html, limits.depth, schema)
  ) {
    return { origin: 'internal', copy: last.content, html };
  }
  return { origin: 'external', copy: null, html };
}

/** The shape of the app's own copy that is being pasted, whether it was made here or in another tab. */
export function shapeOf(paste: Paste, last: Copy | null): SliceShape | undefined {
  if (paste.copy) return last?.shape;
  return paste.origin === 'internal' ? notedShape(stampOf(paste)?.copy) : undefined;
}
