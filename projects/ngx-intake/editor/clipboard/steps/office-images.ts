import { embedImage } from '../../uploads/embedding';
import type { Step } from './interceptor';
import { replaceImages } from './replace-images';

/**
 * Restores images from the clipboard's RTF. In their HTML, Word and LibreOffice point images at
 * local files that a page cannot read.
 */
export const restoreOfficeImages: Step = (paste, next, rules) => {
  if (paste.as === 'text' || !paste.rtf || !/<(img|v:imagedata)/i.test(paste.html))
    return next(paste);
  return import('../../sources/office').then(async ({ officePictures }) => {
    const content = await next(paste);
    const pictures = officePictures(paste.html, paste.rtf);
    return replaceImages(content, async (address) => {
      const bytes = pictures.get(address)?.();
      return bytes && embedImage(new Blob([bytes]), rules);
    });
  });
};
