import { DestroyRef, ErrorHandler, inject, PendingTasks } from '@angular/core';

/** Loads the code of a tool when it is first used. Create it in an injection context. */
export class ToolLoader {
  private readonly tasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly errorHandler = inject(ErrorHandler);

  /** Calls `use` with what has loaded. The app is not stable meanwhile, so a test can wait for it. */
  load<Code>(
    loading: Promise<Code>,
    use: (code: Code) => void,
    onFailure?: (cause: unknown) => void,
  ): void {
    this.tasks.run(() =>
      loading.then(
        (code) => {
          if (!this.destroyRef.destroyed) use(code);
        },
        (cause) => {
          if (this.destroyRef.destroyed || !onFailure) return;
          onFailure(cause);
          this.errorHandler.handleError(cause);
        },
      ),
    );
  }
}
