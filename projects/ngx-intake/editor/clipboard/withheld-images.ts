import type { Copy } from './copy-store';
import { mapContent, type Paste, type PasteResult } from './steps/interceptor';

/**
 * Counts the images that Ctrl+Shift+V leaves out of the app's last copy. For that shortcut a
 * browser may give the page only `text/plain`, so no step sees the images, and the copy can be
 * recognised only by its text.
 */
export function countWithheldImages(
  result: PasteResult,
  { html, text, files, copy }: Paste,
  { textOnly, known }: { readonly textOnly?: boolean; readonly known: Copy | null },
): PasteResult {
  const count = known?.content.images.length;
  if (!textOnly || !count || html || copy || files.length) return result;
  if (wordsOf(text) !== wordsOf(known.content.text)) return result;
  return mapContent(result, (content) => ({
    ...content,
    imagesLost: (content.imagesLost ?? 0) + count,
  }));
}

/** Clipboards change line ends and no-break spaces, so white space is not compared. */
function wordsOf(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
