import type Quill from 'quill';
import { internalsOf } from '../internals';

/** Makes one undo step of several changes, however much time passes between them. */
export class JoinedSteps {
  private step?: object;

  constructor(private readonly quill: Quill) {}

  /** Runs `change`, which records one step, and joins that to the last one unless another came between. */
  add(change: () => void): void {
    const earlier = this.steps().at(-1);
    change();
    const steps = this.steps();
    if (steps.at(-1) === earlier) return;
    if (earlier && earlier === this.step && earlier === steps.at(-2)) {
      const delta = steps.pop()!.delta.compose(earlier.delta);
      steps[steps.length - 1] = { delta, range: earlier.range };
      // Changes that cancel each other leave nothing to undo.
      if (!delta.ops.length) return void steps.pop();
    }
    this.step = steps.at(-1);
  }

  private steps(): Quill['history']['stack']['undo'] {
    return internalsOf(this.quill).history.stack.undo;
  }
}
