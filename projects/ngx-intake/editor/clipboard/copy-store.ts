import { Injectable, signal } from '@angular/core';
import type { CopiedContent } from './steps/interceptor';

/** Copied content, with what only the library needs of it. */
export interface Copy {
  readonly id: string;
  readonly content: CopiedContent;
  /** The selection ended just after a line break, which the HTML does not show. */
  readonly endsWithBreak: boolean;
}

/** What the app's editors share. `ClipboardService` is its public face. */
@Injectable({ providedIn: 'root' })
export class CopyStore {
  readonly last = signal<Copy | null>(null);
  /** The selection that is being dragged. A drag is no copy, and leaves `last` alone. */
  dragged?: Dragged;
}

/** A selection on its way from one place to another. */
export interface Dragged {
  readonly copy: Copy;
  /** Keeps track of the selection until the returned object is released, also after the drag. */
  hold(): DragSource;
}

/** Where dragged content came from. */
export interface DragSource {
  readonly editor: object;
  readonly range: () => { index: number; length: number };
  remove(): void;
  release(): void;
}
