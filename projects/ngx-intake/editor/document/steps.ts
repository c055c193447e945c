/** Work that can pause between its steps. */
export type Steps<Result = void> = Generator<void, Result>;

/** Does all that is left at once. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
