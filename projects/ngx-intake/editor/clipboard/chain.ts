import { runInInjectionContext, type Injector } from '@angular/core';
import { keepAllowedContent } from '../interceptors/allowed-content';
import { keepBlobImages } from '../interceptors/blob-images';
import { restoreCopiedImages } from '../interceptors/copied-images';
import { insertImageFiles } from '../interceptors/image-files';
import { enforceLimits } from '../interceptors/limits';
import { restoreOfficeImages } from '../interceptors/office-images';
import { readContent } from '../interceptors/read-content';
import type { Paste, PasteInterceptorFn, PasteResult } from './paste';

/** The way of a paste: down this list to `readContent`, and back up it as content. */
export function runChain(
  paste: Paste,
  appSteps: readonly PasteInterceptorFn[],
  injector: Injector,
): PasteResult {
  const steps: PasteInterceptorFn[] = [
    enforceLimits,
    keepAllowedContent,
    restoreCopiedImages,
    ...appSteps,
    insertImageFiles,
    restoreOfficeImages,
    keepBlobImages,
    readContent,
  ];
  const run = (index: number, current: Paste): PasteResult =>
    runInInjectionContext(injector, () => steps[index](current, (next) => run(index + 1, next)));
  return run(0, paste);
}
