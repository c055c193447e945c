import { isMissingUrl } from 'ngx-intake/private/document';
import { attributeOf, imageTags } from '../../sources/tags';
import { mapContent, type Step } from './interceptor';

/**
 * When the app's remembered copy is pasted, uses that copy's original HTML. This restores images
 * whose URLs were lost on the clipboard.
 */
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
