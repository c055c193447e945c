import { imagesOf } from 'ngx-intake/private/document';
import { schemaOf } from '../../quill/schema/quill-schema';
import { embedImage } from '../../uploads/embedding';
import { mapContent, type Step } from './interceptor';
import { replaceImages } from './replace-images';

/**
 * Embeds pasted `blob:` images as `data:` URLs. Safari pastes images with `blob:` URLs, which stop
 * working when the page closes.
 */
export const keepBlobImages: Step = (paste, next, rules) => {
  const schema = schemaOf(paste.editor);
  // `blob:` images in the app's own copy stay as they are, if the editor accepts such URLs.
  const needsBytes = (address: string): boolean =>
    /^blob:/i.test(address) &&
    !!schema.kindOf('image') &&
    !(paste.copy && schema.keepsImage(address));
  return mapContent(next(paste), (content) => {
    if (!imagesOf(content.ops).some(needsBytes)) return content;
    return replaceImages(content, async (address) => {
      if (!needsBytes(address)) return undefined;
      const blob = await fetch(address).then(
        (response) => response.blob(),
        () => undefined,
      );
      return (blob && (await embedImage(blob, rules))) ?? '';
    });
  });
};
