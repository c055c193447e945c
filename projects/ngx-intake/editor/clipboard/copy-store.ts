import { Injectable, signal } from '@angular/core';
import type { SliceShape } from '../editing/slice';
import type { CopiedContent } from './steps/interceptor';

/** Copied content, together with the details that only the library needs. */
export interface Copy {
  readonly id: string;
  readonly content: CopiedContent;
  /** Whether the selection ended just after a line break. The HTML does not show this. */
  readonly endsWithBreak: boolean;
  /** How the content was attached to its document. Words from within one line have no shape. */
  readonly shape?: SliceShape;
}

/**
 * Holds the last copy and the current drag, which all of the app's editors share. Apps read the
 * last copy through `ClipboardService`.
 */
@Injectable({ providedIn: 'root' })
export class CopyStore {
  readonly last = signal<Copy | null>(null);
  /** The selection that is being dragged. A drag does not count as a copy or change `last`. */
  dragged?: Dragged;
}

/** A selection that is being dragged from one of the app's editors. */
export interface Dragged {
  readonly copy: Copy;
  /**
   * Tracks the dragged range through document changes until the returned object is released, which
   * can be after the drag has ended.
   */
  hold(): DragSource;
}

/** The editor and range that dragged content came from, so that a move can delete it there. */
export interface DragSource {
  readonly editor: object;
  readonly range: () => { index: number; length: number };
  remove(): void;
  release(): void;
}
