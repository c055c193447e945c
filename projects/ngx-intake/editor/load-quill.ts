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
import { injectOwnSettings } from './clipboard/settings';
import { engine, quillWithEngine } from './load-engine';
import type { CurrentMarkup } from './quill/schema/markup-rules';

/** The options that one editor's Quill instance is created with. */
export interface QuillSetup {
  readonly registry: Parchment.Registry;
  readonly modules: object;
  /** Whether the app has replaced or removed Quill's `list autofill` key binding. */
  readonly hasOwnListKeys: boolean;
  /** An empty hook that keeps ngx-quill from running the app's `beforeRender` a second time. */
  readonly beforeRender: () => Promise<void>;
}

/**
 * Loads Quill after the component first renders in a browser. ngx-quill's component would load
 * Quill itself, but has no way to report a failure. A pending task keeps the app unstable until the
 * load has succeeded or failed.
 */
export function loadQuill(
  formats: () => readonly string[] | undefined,
  modules: () => object | undefined,
  markup: CurrentMarkup,
  onFailure: (cause: unknown) => void,
): Signal<QuillSetup | undefined> {
  const service = quillWithEngine();
  const settings = injectOwnSettings();
  const tasks = inject(PendingTasks);
  const destroyRef = inject(DestroyRef);
  const errorHandler = inject(ErrorHandler);
  const setup = signal<QuillSetup | undefined>(undefined);
  afterNextRender(() =>
    tasks.run(async () => {
      try {
        const QuillClass = (await firstValueFrom(service.getQuill())) as typeof Quill;
        // Apps register third-party Quill formats in this hook, so it must run before the registry
        // is created.
        await service.config.beforeRender?.();
        if (destroyRef.destroyed) return;
        const { createRegistry, quillModuleOptions } = engine();
        const given: { keyboard?: { bindings?: object } } | undefined = (modules() ??
          service.config.modules) as object;
        setup.set({
          hasOwnListKeys: 'list autofill' in (given?.keyboard?.bindings ?? {}),
          beforeRender: async () => undefined,
          registry: createRegistry(
            QuillClass,
            formats() ?? service.config.formats,
            settings,
            markup,
          ),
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
