import { computed, runInInjectionContext, signal, type Injector, type Signal } from '@angular/core';
import { imagesOf, isAllowedImageUrl, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { fromEvent, isObservable, lastValueFrom, takeUntil, type Observable } from 'rxjs';
import { compositionEnd, isComposing } from '../quill/internals';
import { replaceImageUrl } from '../quill/patches/history';
import { schemaOf } from '../quill/schema/quill-schema';
import type { EditorMessages } from '../reporting/messages';
import type { EditorProblem } from '../reporting/problem';
import { embeddedType } from '../sources/image-data';
import { fileOf } from './embedding';

/** The second argument of an `ImageUploadFn`. */
export interface ImageUploadContext {
  /** Aborts when the image is removed from the document or the editor is destroyed. */
  readonly signal: AbortSignal;
  /** Reports the upload's progress, from 0 to 1. */
  progress(fraction: number): void;
}

/** Uploads an image and returns its URL. The function runs in an injection context. */
export type ImageUploadFn = (
  file: File,
  context: ImageUploadContext,
) => Promise<string> | Observable<string>;

/** An image upload that is in progress. */
export interface ImageUpload {
  readonly name: string;
  /** The progress from 0 to 1, or `null` until the upload function has reported any. */
  readonly progress: number | null;
}

interface Running extends ImageUpload {
  readonly address: string;
  readonly controller: AbortController;
}

interface Failed {
  readonly address: string;
  readonly problem: EditorProblem;
}

/**
 * Uploads the images that the user embeds in one editor, and replaces each `data:` URL with the URL
 * of the uploaded image.
 */
export class Uploads {
  private readonly running = signal<readonly Running[]>([]);
  private readonly failed = signal<readonly Failed[]>([]);
  /** The names of the files so far, for images that come back by a redo or a paste. */
  private readonly names = new Map<string, string>();
  private files?: ReadonlyMap<string, File>;

  readonly pending: Signal<readonly ImageUpload[]> = computed(() =>
    this.running().map(({ name, progress }) => ({ name, progress })),
  );
  readonly count = computed(() => this.running().length);
  /** The problems of the images whose upload failed, and which are still embedded in the document. */
  readonly failures: Signal<readonly EditorProblem[]> = computed(() =>
    this.failed().map(({ problem }) => problem),
  );

  constructor(
    private readonly settings: {
      readonly upload?: ImageUploadFn;
      readonly messages: EditorMessages;
    },
    private readonly injector: Injector,
    private readonly host: { onPendingChange(): void; onProblem(problem: EditorProblem): void },
  ) {}

  /** Records the original files, by image URL, of the images that the next change inserts. */
  expect(files?: ReadonlyMap<string, File>): void {
    this.files = files;
  }

  /**
   * Starts uploads for the images that the user's change inserts, and aborts those of deleted
   * images. Following document changes rather than pastes lets undo and redo stop and start uploads
   * too.
   */
  follow(quill: Quill, change: Delta, source: string): void {
    const { files } = this;
    this.files = undefined;
    if (!this.settings.upload) return;
    const before = this.running();
    if ((before.length || this.failed().length) && change.ops.some((op) => op.delete)) {
      const present = imagesOf(quill.getContents().ops as EditorOp[]);
      for (const upload of before)
        if (!present.includes(upload.address)) this.stop(upload.controller).abort();
      for (const { address } of this.failed())
        if (!present.includes(address)) this.forgetFailure(address);
    }
    const added =
      source === 'user' ? imagesOf(change.ops.filter((op) => op.insert) as EditorOp[]) : [];
    for (const address of added) {
      const type = embeddedType(address);
      if (type && !this.running().some((upload) => upload.address === address))
        void this.start(quill, address, type, files?.get(address));
    }
    if (this.running() !== before) this.host.onPendingChange();
  }

  cancelAll(): void {
    for (const { controller } of this.running()) this.stop(controller).abort();
    this.failed.set([]);
  }

  private async start(quill: Quill, address: string, type: string, given?: File): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    // The whole address as a key would keep the image in memory.
    const key = `${address.length} ${address.slice(-64)}`;
    const name = given?.name ?? this.names.get(key) ?? type.replace('/', '.');
    this.names.set(key, name);
    const progress = (fraction: number): void =>
      this.running.update((all) =>
        all.map((each) =>
          each.controller === controller ? { ...each, progress: fraction } : each,
        ),
      );
    this.forgetFailure(address);
    this.running.update((all) => [...all, { address, controller, name, progress: null }]);
    try {
      // Waiting lets the paste finish, so that even an immediate failure is reported after the
      // paste.
      await Promise.resolve();
      signal.throwIfAborted();
      const file = new File([given ?? fileOf(address, type)], name, { type });
      const result = runInInjectionContext(this.injector, () =>
        this.settings.upload!(file, { signal, progress }),
      );
      const stored = await (isObservable(result)
        ? lastValueFrom(result.pipe(takeUntil(fromEvent(signal, 'abort'))))
        : result);
      if (isComposing(quill)) await compositionEnd(quill);
      signal.throwIfAborted();
      if (
        typeof stored !== 'string' ||
        !stored.trim() ||
        !isAllowedImageUrl(stored, schemaOf(quill))
      )
        throw new Error('The upload gave no address of an image.');
      this.stop(controller);
      replaceImageUrl(quill, address, stored);
    } catch (cause) {
      if (signal.aborted) return;
      const problem: EditorProblem = {
        reason: 'upload',
        message: this.settings.messages.uploadFailed(name),
        cause,
        retry: () => {
          if (!quill.isEnabled() || !this.failures().includes(problem)) return;
          void this.start(quill, address, type, given);
          this.host.onPendingChange();
        },
      };
      this.stop(controller);
      this.failed.update((all) => [...all, { address, problem }]);
      this.host.onProblem(problem);
    }
    this.host.onPendingChange();
  }

  private forgetFailure(address: string): void {
    this.failed.update((all) => all.filter((each) => each.address !== address));
  }

  private stop(controller: AbortController): AbortController {
    this.running.update((all) => all.filter((each) => each.controller !== controller));
    return controller;
  }
}
