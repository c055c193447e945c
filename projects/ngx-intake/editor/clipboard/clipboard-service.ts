import { computed, inject, Injectable, type Signal } from '@angular/core';
import { CopyStore } from './copy-store';
import type { CopiedContent } from './steps/interceptor';

/** Remembers the last copy or cut from any of the app's editors, in memory only. */
@Injectable({ providedIn: 'root' })
export class ClipboardService {
  private readonly store = inject(CopyStore);

  /** The last copy, also after its editor has gone. */
  readonly lastCopied: Signal<CopiedContent | null> = computed(
    () => this.store.last()?.content ?? null,
  );

  /** Forgets the last copy. The system's clipboard stays as it is. */
  clear(): void {
    this.store.last.set(null);
  }
}
