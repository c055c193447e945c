import { imagesOf } from 'ngx-intake/private/document';
import { schemaOf } from '../../quill/schema/quill-schema';
import { embedImage } from '../../uploads/embedding';
import { mapContent, type Step } from './interceptor';
import { replaceImages } from './replace-images';

/** Safari hands over pictures as `blob:` addresses, which die with the page. This embeds them. */
export const keepBlobImages: Step = (paste, next, rules) => {
  const schema = schemaOf(paste.editor);
  // The app's own `blob:` images stay as they are, in an editor that can hold them.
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
