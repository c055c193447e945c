import { isMissingUrl } from 'ngx-intake/private/document';
import { attributeOf, imageTags } from '../../sources/tags';
import { mapContent, type Step } from './interceptor';

/** Gives a paste of the remembered copy its HTML back, with each image that the clipboard lost. */
export const restoreCopiedImages: Step = (paste, next) => {
  const { copy, html } = paste;
  if (!copy) return next(paste);
  const restored = imageTags(html).filter((tag) => isMissingUrl(attributeOf(tag, 'src'))).length;
  return mapContent(next({ ...paste, html: copy.html, text: copy.text, files: [] }), (content) =>
    content.plain
      ? content
      : { ...content, imagesRestored: (content.imagesRestored ?? 0) + restored },
  );
};
