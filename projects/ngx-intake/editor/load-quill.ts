import {
  afterNextRender,
  DestroyRef,
  ErrorHandler,
  inject,
  PendingTasks,
  signal,
  type Signal,
} from '@angular/core';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { firstValueFrom } from 'rxjs';
import { engine, quillWithEngine } from './load-engine';

/** What one editor's Quill is created with. */
export interface QuillSetup {
  readonly registry: Parchment.Registry;
  readonly modules: object;
  /** The app has replaced Quill's binding that starts a list, or taken it away. */
  readonly hasOwnListKeys: boolean;
  /** Stands in for the app's, which has run already. */
  readonly beforeRender: () => Promise<void>;
}

/**
 * Loads Quill once the component is in a browser. ngx-quill's component would do so itself, but
 * has no way to tell of a failure. The app is not stable before it has loaded or failed.
 */
export function loadQuill(
  formats: () => readonly string[] | undefined,
  modules: () => object | undefined,
  onFailure: (cause: unknown) => void,
): Signal<QuillSetup | undefined> {
  const service = quillWithEngine();
  const tasks = inject(PendingTasks);
  const destroyRef = inject(DestroyRef);
  const errorHandler = inject(ErrorHandler);
  const setup = signal<QuillSetup | undefined>(undefined);
  afterNextRender(() =>
    tasks.run(async () => {
      try {
        const QuillClass = (await firstValueFrom(service.getQuill())) as typeof Quill;
        // The app's packages register their formats here.
        await service.config.beforeRender?.();
        if (destroyRef.destroyed) return;
        const { createRegistry, quillModuleOptions } = engine();
        const given: { keyboard?: { bindings?: object } } | undefined = (modules() ??
          service.config.modules) as object;
        setup.set({
          hasOwnListKeys: 'list autofill' in (given?.keyboard?.bindings ?? {}),
          beforeRender: async () => undefined,
          registry: createRegistry(QuillClass, formats() ?? service.config.formats),
          modules: quillModuleOptions(given),
        });
      } catch (cause) {
        if (destroyRef.destroyed) return;
        onFailure(cause);
        errorHandler.handleError(cause);
      }
    }),
  );
  return setup;
}
