import type Quill from 'quill';
import { internalsOf } from '../internals';

type Step = Quill['history']['stack']['undo'][number];

/** Makes one undo step of several changes, however much time passes between them. */
export class JoinedSteps {
  private step?: Step;

  constructor(private readonly quill: Quill) {}

  /** Runs `change`, which records one step, and joins that to the last one unless another came between. */
  add(change: () => void): void {
    const earlier = stepsOf(this.quill).at(-1);
    const isJoined = earlier === this.step;
    if (isJoined) asPartOfLastStep(this.quill, change);
    else change();
    const steps = stepsOf(this.quill);
    if (steps.at(-1) === earlier) return;
    this.step = steps.at(-1);
    // Changes that cancel each other leave nothing to undo.
    if (!this.step?.delta.ops.length) steps.pop();
  }

  /** Undoes the joined step, unless another has come after it. */
  undo(): void {
    if (this.step && this.step === stepsOf(this.quill).at(-1)) this.quill.history.undo();
  }
}

/** Makes a change that one undo takes back together with the change before it. */
export function asPartOfLastStep(quill: Quill, change: () => void): void {
  const earlier = stepsOf(quill).at(-1);
  change();
  const steps = stepsOf(quill);
  if (!earlier || earlier !== steps.at(-2)) return;
  steps.splice(-2, 2, { delta: steps.at(-1)!.delta.compose(earlier.delta), range: earlier.range });
  quill.history.cutoff();
}

function stepsOf(quill: Quill): Step[] {
  return internalsOf(quill).history.stack.undo;
}
