import { runInInjectionContext, type Injector } from '@angular/core';
import { keepAllowedContent } from './steps/allowed-content';
import { keepBlobImages } from './steps/blob-images';
import { restoreCopiedImages } from './steps/copied-images';
import { enforceLimits } from './steps/enforce-limits';
import { insertImageFiles } from './steps/image-files';
import type { Paste, PasteInterceptorFn, PasteResult } from './steps/interceptor';
import { restoreOfficeImages } from './steps/office-images';
import { readContent } from './steps/read-content';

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
