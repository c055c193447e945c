import { imageOf, imagesOf } from 'ngx-intake/private/document';
import type { PasteContent } from './interceptor';

/**
 * Replaces each image's URL with the one that `find` returns, and counts the image as restored.
 * `undefined` leaves the image unchanged, and `''` marks it as lost.
 */
export async function replaceImages(
  content: PasteContent | null,
  find: (address: string) => Promise<string | undefined>,
): Promise<PasteContent | null> {
  if (!content) return null;
  const found = new Map<string | undefined, string | undefined>();
  for (const address of new Set(imagesOf(content.ops))) found.set(address, await find(address));
  let imagesRestored = content.imagesRestored ?? 0;
  const ops = content.ops.map((op) => {
    const image = found.get(imageOf(op));
    if (image) imagesRestored++;
    return image === undefined ? op : { ...op, insert: { image } };
  });
  return { ...content, ops, imagesRestored };
}
