import { computed, signal, type Signal } from '@angular/core';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { UndoStep } from '../quill/patches/undo-step';
import type { EditorProblem } from '../reporting/problem';

interface Report {
  readonly problems: readonly EditorProblem[];
  /** The undo step of the paste, if it inserted anything. */
  readonly step?: UndoStep;
  readonly isUndone?: boolean;
}

/**
 * Holds the problems of the latest paste for as long as they are true: until another paste starts,
 * the paste is undone, or the document is replaced.
 */
export class PasteNotices {
  /** There can be several reports, because a slow paste can end after a later one has started. */
  private readonly reports = signal<readonly Report[]>([]);
  private isInserting = false;
  private inserted?: UndoStep;

  readonly current: Signal<readonly EditorProblem[]> = computed(() =>
    this.reports().flatMap(({ problems, isUndone }) => (isUndone ? [] : problems)),
  );

  /** `onRedo` is called with the problems that are true again because their paste was redone. */
  constructor(
    private readonly quill: Quill,
    private readonly onRedo: (problems: readonly EditorProblem[]) => void,
  ) {}

  clear(): void {
    this.reports.update((reports) => (reports.length ? [] : reports));
  }

  /** Notes that the next change of the document is a paste's. */
  expectInsertion(): void {
    this.isInserting = true;
    this.inserted = undefined;
  }

  /** Adds problems. With `isInserted`, they belong to the change that was last expected. */
  add(problems: readonly EditorProblem[], isInserted = false): void {
    const report = { problems: renewed(problems), step: isInserted ? this.inserted : undefined };
    this.reports.update((reports) => [...reports, report]);
  }

  /** Call this after every change of the document. */
  follow(change: Delta, before: Delta, source: string): void {
    if (this.isInserting) this.inserted = new UndoStep(this.quill);
    this.isInserting = false;
    const reports = this.reports();
    if (!reports.length) return;
    const deleted = change.reduce((sum, op) => sum + (op.delete ?? 0), 0);
    if (source !== 'user' && deleted >= before.length()) return this.clear();
    for (const report of reports) {
      report.step?.follow(source);
      if (!!report.step?.isUndone !== !!report.isUndone) this.toggle(report);
    }
  }

  private toggle(report: Report): void {
    const toggled = { ...report, problems: renewed(report.problems), isUndone: !report.isUndone };
    this.reports.update((reports) => reports.map((each) => (each === report ? toggled : each)));
    if (!toggled.isUndone) this.onRedo(toggled.problems);
  }
}

/** Each occurrence of a problem is an object of its own, so that dismissing one hides no later one. */
function renewed(problems: readonly EditorProblem[]): EditorProblem[] {
  return problems.map((problem) => ({ ...problem }));
}
