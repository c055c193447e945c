import type Quill from 'quill';
import { isComposing } from './internals';
import { anchorsOf } from './selection/tracked-ranges';

/** Ends all that belongs to the document which a written value is about to replace, even if the two are alike. */
export function beforeWrite(quill: Quill): void {
  anchorsOf(quill).loseAll();
  // A browser drops a composition whose text is taken away, and sends no event. Quill would wait for ever.
  if (isComposing(quill))
    (
      quill.composition as unknown as { handleCompositionEnd(event: Event): void }
    ).handleCompositionEnd(new Event('compositionend'));
}
