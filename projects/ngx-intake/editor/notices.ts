import { computed, DestroyRef, ElementRef, inject, NgZone, signal } from '@angular/core';
import { announceProblems } from './announce-problems';
import type { EditorProblem } from './reporting/problem';

/** A row below the editor's text. */
export interface Notice {
  /** Differs for each occurrence of a problem, so that a repeat is rendered as a new row. */
  readonly id: number;
  readonly problem: EditorProblem;
}

/**
 * Decides which problems an editor shows below its text: its own, which are about loading and about
 * the value, and those of its clipboard. Create it in the editor's injection context.
 */
export class Notices {
  private readonly own = signal<readonly EditorProblem[]>([]);
  private readonly dismissed = signal<readonly EditorProblem[]>([]);
  private readonly all = computed(() => [...this.own(), ...this.fromClipboard()]);
  private readonly ids = new WeakMap<EditorProblem, number>();
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private ofTool: readonly EditorProblem[] = [];
  private lastId = 0;
  private writes = 0;

  readonly shown = computed((): readonly Notice[] =>
    this.all()
      .filter((problem) => !this.dismissed().includes(problem))
      .filter(
        (problem, index, all) => !all.slice(index + 1).some((later) => isSame(problem, later)),
      )
      .map((problem) => ({ id: this.idOf(problem), problem })),
  );

  constructor(
    private readonly fromClipboard: () => readonly EditorProblem[],
    private readonly onProblem: (problem: EditorProblem) => void,
  ) {}

  /** Shows, announces and emits problems of the editor's own. */
  report(problems: readonly EditorProblem[]): void {
    announceProblems(this.host, problems);
    this.own.update((own) => [...own, ...problems]);
    for (const problem of problems) this.zone.run(() => this.onProblem(problem));
  }

  /** Reports the problems of a tool, in place of those that a tool reported before. */
  reportForTool(problems: readonly EditorProblem[]): void {
    const earlier = this.ofTool;
    this.ofTool = problems;
    this.own.update((own) => own.filter((problem) => !earlier.includes(problem)));
    if (problems.length) this.report(problems);
  }

  /** Replaces the editor's own problems with those of a newly written value. */
  restart(problems: readonly EditorProblem[]): void {
    const write = ++this.writes;
    if (this.own().length) this.own.set([]);
    if (!problems.length) return;
    // The form can write a value during change detection, when the app's `problem` listener must
    // not change any state, so the problems are reported in a microtask. By then another value may
    // have taken this one's place.
    queueMicrotask(() => {
      if (write === this.writes && !this.destroyRef.destroyed) this.report(problems);
    });
  }

  /** Hides a problem, and the earlier ones that its row stands for. */
  dismiss(problem: EditorProblem): void {
    this.dismissed.update((dismissed) =>
      this.all().filter((each) => dismissed.includes(each) || isSame(each, problem)),
    );
  }

  private idOf(problem: EditorProblem): number {
    if (!this.ids.has(problem)) this.ids.set(problem, ++this.lastId);
    return this.ids.get(problem)!;
  }
}

/** Whether one row does for both. Failed uploads of two files with one name need a button each. */
function isSame(a: EditorProblem, b: EditorProblem): boolean {
  return a.message === b.message && a.retry === b.retry;
}
