import { imageOf, imagesOf } from 'ngx-intake/private/document';
import type { PasteContent } from './interceptor';

/** Gives images the address that `find` has for theirs, and counts them as restored. `''` loses one. */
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
