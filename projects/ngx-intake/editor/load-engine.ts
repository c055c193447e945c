import { ElementRef, inject } from '@angular/core';
import { QuillService } from 'ngx-quill';
import { combineLatest, map, of, type Observable } from 'rxjs';
import type * as Engine from './engine';

let loaded: typeof Engine | undefined;

/** The editor's code that loads with Quill. It is there for every Quill that `quillWithEngine` gave. */
export function engine(): typeof Engine {
  if (!loaded) throw new Error('intake-editor: Quill was created before the editor had loaded.');
  return loaded;
}

/** ngx-quill's service, which gives Quill only once the engine has loaded too, so that no edit goes unguarded. */
export function quillWithEngine(): QuillService {
  const service = inject(QuillService, { skipSelf: true });
  const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  const getQuill = (): Observable<unknown> =>
    combineLatest([
      service.getQuill(),
      loaded ? of(loaded) : import('./engine').then((code) => (loaded = code)),
    ]).pipe(
      map(([QuillClass, code]) => {
        code.allowEmptying(host);
        return QuillClass;
      }),
    );
  return Object.assign(Object.create(service), { getQuill });
}
