import { DestroyRef, ElementRef, inject, NgZone, signal } from '@angular/core';
import { createAnnouncer } from 'ngx-intake/private';
import type { EditorProblem } from './reporting/problem';

/** What an editor is telling the person. Create it in the editor's injection context. */
export class Notices {
  private readonly messages = signal<readonly string[]>([], {
    equal: (a, b) => a.join() === b.join(),
  });
  private readonly announce = createAnnouncer(inject(ElementRef).nativeElement);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);

  readonly shown = this.messages.asReadonly();

  constructor(private readonly onProblem: (problem: EditorProblem) => void) {}

  /** Shows a problem that screen readers have been told of already. */
  show(problem: EditorProblem): void {
    this.messages.update((messages) => [...new Set([...messages, problem.message])]);
    this.zone.run(() => this.onProblem(problem));
  }

  report(problems: readonly EditorProblem[]): void {
    this.announce(problems.map(({ message }) => message).join(' '));
    for (const problem of problems) this.show(problem);
  }

  /** Tells of a newly written value's problems, in place of the old value's. */
  restart(problems: readonly EditorProblem[]): void {
    this.messages.set([]);
    // A write can come in mid-check, where the app's listener must not change anything.
    if (problems.length) queueMicrotask(() => this.destroyRef.destroyed || this.report(problems));
  }

  dismiss(message: string): void {
    this.messages.update((messages) => messages.filter((each) => each !== message));
  }
}
