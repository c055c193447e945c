import { ElementRef, inject } from '@angular/core';
import { QuillService } from 'ngx-quill';
import { combineLatest, map, of, type Observable } from 'rxjs';
import type * as Engine from './engine';

let loaded: typeof Engine | undefined;
const waiting: ((code: typeof Engine) => void)[] = [];

/**
 * Returns the lazily loaded exports of `engine.ts`. They are always available once a service from
 * `quillWithEngine` has emitted the Quill class.
 */
export function engine(): typeof Engine {
  if (!loaded) throw new Error('intake-editor: Quill was created before the editor had loaded.');
  return loaded;
}

/**
 * Calls `use` immediately if the engine has loaded. Otherwise the call is queued, and queued calls
 * run in order after the load. This function does not start the load.
 */
export function withEngine(use: (code: typeof Engine) => void): void {
  if (loaded) use(loaded);
  else waiting.push(use);
}

/**
 * Wraps ngx-quill's `QuillService` so that `getQuill` also waits for the engine. Otherwise the user
 * could edit before the library's listeners and patches are attached.
 */
export function quillWithEngine(): QuillService {
  const service = inject(QuillService, { skipSelf: true });
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const getQuill = (): Observable<unknown> =>
    combineLatest([service.getQuill(), loaded ? of(loaded) : load()]).pipe(
      map(([QuillClass, code]) => {
        code.patchContainerForTrustedTypes(host);
        return QuillClass;
      }),
    );
  return Object.assign(Object.create(service), { getQuill });
}

async function load(): Promise<typeof Engine> {
  const code = await import('./engine');
  loaded = code;
  for (const use of waiting.splice(0)) use(code);
  return code;
}
