import { DestroyRef, ElementRef, inject, NgZone, signal } from '@angular/core';
import { createAnnouncer } from 'ngx-intake/private';
import type { EditorProblem } from './reporting/problem';

/**
 * Holds the problem messages that an editor shows below its text. Create it in the editor's
 * injection context.
 */
export class Notices {
  private readonly messages = signal<readonly string[]>([], {
    equal: (a, b) => a.join() === b.join(),
  });
  private readonly announce = createAnnouncer(inject(ElementRef).nativeElement);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);

  readonly shown = this.messages.asReadonly();

  constructor(private readonly onProblem: (problem: EditorProblem) => void) {}

  /** Shows and emits a problem that has already been announced to screen readers. */
  show(problem: EditorProblem): void {
    this.messages.update((messages) => [...new Set([...messages, problem.message])]);
    this.zone.run(() => this.onProblem(problem));
  }

  report(problems: readonly EditorProblem[]): void {
    this.announce(problems.map(({ message }) => message).join(' '));
    for (const problem of problems) this.show(problem);
  }

  /** Replaces the shown messages with the problems of a newly written value. */
  restart(problems: readonly EditorProblem[]): void {
    this.messages.set([]);
    // The form can write a value during change detection, when the app's `problem` listener must
    // not change any state, so the problems are reported in a microtask.
    if (problems.length) queueMicrotask(() => this.destroyRef.destroyed || this.report(problems));
  }

  dismiss(message: string): void {
    this.messages.update((messages) => messages.filter((each) => each !== message));
  }
}
