import { imagesOf } from 'ngx-intake/private/document';
import { embeddedBytes, embeddedType } from '../../sources/image-data';
import { isBrokenImage } from '../../uploads/decoding';
import { fileOf } from '../../uploads/embedding';
import { mapContent, type Step } from './interceptor';
import { replaceImages } from './replace-images';

/**
 * Leaves out the images that are embedded in another program's HTML and cannot be decoded. The
 * app's own copies are exempt, because a paste must give back whatever was cut.
 */
export const dropBrokenImages: Step = (paste, next, { limits }) => {
  // An image over the limit is not worth decoding, since `enforceLimits` will refuse the paste.
  const needsCheck = (address: string): boolean =>
    !!embeddedType(address) && embeddedBytes(address) <= limits.imageBytes;
  return mapContent(next(paste), (content) => {
    if (paste.origin === 'internal' || !imagesOf(content.ops).some(needsCheck)) return content;
    return replaceImages(content, async (address) =>
      needsCheck(address) && (await isBroken(address)) ? '' : undefined,
    );
  });
};

async function isBroken(address: string): Promise<boolean> {
  try {
    return await isBrokenImage(fileOf(address, embeddedType(address)!));
  } catch {
    return true;
  }
}
