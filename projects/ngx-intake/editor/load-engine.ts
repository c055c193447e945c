import { ElementRef, inject } from '@angular/core';
import { QuillService } from 'ngx-quill';
import { combineLatest, map, of, type Observable } from 'rxjs';
import type * as Engine from './engine';

let loaded: typeof Engine | undefined;
const waiting: ((code: typeof Engine) => void)[] = [];

/** The editor's code that loads with Quill. It is there for every Quill that `quillWithEngine` gave. */
export function engine(): typeof Engine {
  if (!loaded) throw new Error('intake-editor: Quill was created before the editor had loaded.');
  return loaded;
}

/** Calls `use` at once, or else in its turn when the engine has loaded. It does not start the loading. */
export function withEngine(use: (code: typeof Engine) => void): void {
  if (loaded) use(loaded);
  else waiting.push(use);
}

/** ngx-quill's service, which gives Quill only once the engine has loaded too, so that no edit goes unguarded. */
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
