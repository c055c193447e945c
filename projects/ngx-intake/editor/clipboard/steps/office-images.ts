import { injectSettings } from '../../config';
import { embedImage } from '../../document/image-data';
import type { PasteInterceptorFn } from './interceptor';
import { replaceImages } from './replace-images';

/** Word and LibreOffice point their images at files that a page cannot read. The RTF has the bytes. */
export const restoreOfficeImages: PasteInterceptorFn = (paste, next) => {
  if (paste.as === 'text' || !paste.rtf || !/<(img|v:imagedata)/i.test(paste.html))
    return next(paste);
  const settings = injectSettings();
  return import('../../sources/office').then(async ({ officePictures }) => {
    const content = await next(paste);
    const pictures = officePictures(paste.html, paste.rtf);
    return replaceImages(content, async (address) => {
      const bytes = pictures.get(address)?.();
      return bytes && embedImage(new Blob([bytes]), settings);
    });
  });
};
