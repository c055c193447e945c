import type Quill from 'quill';
import { internalsOf } from '../internals';
import { isUndoOrRedo } from './history';

/**
 * Follows one step of the undo history, to tell whether it is undone. Quill's steps have no
 * identity: it makes a new object each time that it moves one between its two stacks.
 */
export class UndoStep {
  private side: 'undo' | 'redo' = 'undo';
  private index = 0;
  private item?: object;

  /** Starts with the step that was recorded last. */
  constructor(private readonly quill: Quill) {
    this.takeLast();
  }

  get isUndone(): boolean {
    return this.side === 'redo';
  }

  /** Finds the step again. Call it after every change of the document. */
  follow(source: string): void {
    if (!this.item) return;
    const steps = this.steps();
    const index = steps.indexOf(this.item);
    if (index >= 0) {
      this.index = index;
    } else if (isUndoOrRedo(this.quill)) {
      this.side = this.isUndone ? 'undo' : 'redo';
      this.takeLast();
    } else {
      // With `userOnly`, a change from the app replaces every step where it stands. Otherwise the
      // step has left the history.
      this.item = source === 'user' ? undefined : steps[this.index];
    }
  }

  private takeLast(): void {
    this.index = this.steps().length - 1;
    this.item = this.steps()[this.index];
  }

  private steps(): readonly object[] {
    return internalsOf(this.quill).history.stack[this.side];
  }
}
