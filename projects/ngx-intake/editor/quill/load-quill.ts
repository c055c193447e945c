import { afterNextRender, inject, PendingTasks, DestroyRef } from '@angular/core';
import { QuillService } from 'ngx-quill';
import type Quill from 'quill';
import { firstValueFrom } from 'rxjs';

/**
 * Loads Quill once the component is in a browser. ngx-quill's component would do so itself, but
 * has no way to tell of a failure. The app is not stable before one of the two is called.
 */
export function loadQuill(
  onLoad: (QuillClass: typeof Quill) => void,
  onFailure: (cause: unknown) => void,
): void {
  const service = inject(QuillService);
  const tasks = inject(PendingTasks);
  const destroyRef = inject(DestroyRef);
  afterNextRender(() =>
    tasks.run(async () => {
      try {
        const QuillClass = await firstValueFrom(service.getQuill());
        if (!destroyRef.destroyed) onLoad(QuillClass as typeof Quill);
      } catch (cause) {
        if (!destroyRef.destroyed) onFailure(cause);
      }
    }),
  );
}
