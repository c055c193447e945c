import { imagesOf } from 'ngx-intake/private/document';
import { LimitError } from '../../reporting/limits';
import { embeddedBytes } from '../../sources/image-data';
import { isNestedDeeperThan } from '../../sources/nesting';
import { mapContent, type Step } from './interceptor';

/**
 * Rejects a paste that exceeds a limit. Clipboard formats that will not be read are not checked.
 */
export const enforceLimits: Step = (paste, next, { limits, messages }) => {
  // The app's own copy is exempt: it is already in memory, and rejecting it after a cut would lose
  // it.
  if (paste.copy) return next(paste);
  const html =
    paste.as === 'formatted' || !paste.text || paste.origin === 'internal' ? paste.html : '';
  if (Math.max(html.length, paste.text.length) > limits.textLength)
    throw new LimitError(messages.textTooLarge(limits.textLength));
  if (paste.as === 'formatted' && paste.rtf.length > limits.rtfLength)
    throw new LimitError(messages.rtfTooLarge(limits.rtfLength));
  if (isNestedDeeperThan(html, limits.depth))
    throw new LimitError(messages.nestedTooDeep(limits.depth));
  return mapContent(next(paste), (content) => {
    if (imagesOf(content.ops).every((image) => embeddedBytes(image) <= limits.imageBytes))
      return content;
    throw new LimitError(messages.imageTooLarge(limits.imageBytes));
  });
};
