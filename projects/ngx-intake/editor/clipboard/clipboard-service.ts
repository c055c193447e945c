import { computed, inject, Injectable, type Signal } from '@angular/core';
import { CopyStore } from './copy-store';
import type { CopiedContent } from './steps/interceptor';

/** Remembers the last copy or cut from any of the app's editors, in memory only. */
@Injectable({ providedIn: 'root' })
export class ClipboardService {
  private readonly store = inject(CopyStore);

  /** The content of the last copy or cut. It outlives the editor that it came from. */
  readonly lastCopied: Signal<CopiedContent | null> = computed(
    () => this.store.last()?.content ?? null,
  );

  /** Forgets the last copy. The system clipboard is not changed. */
  clear(): void {
    this.store.last.set(null);
  }
}
