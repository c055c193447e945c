import { embedImage } from '../../uploads/embedding';
import type { Step } from './interceptor';
import { replaceImages } from './replace-images';

/** Word and LibreOffice point their images at files that a page cannot read. The RTF has the bytes. */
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
