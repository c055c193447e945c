import { createAnnouncer } from 'ngx-intake/private';
import type { EditorProblem } from './reporting/problem';

/** Announces problems to screen readers, even if the same ones have just been announced. */
export function announceProblems(source: Element, problems: readonly EditorProblem[]): void {
  // An announcer skips a message that it has just given, so each report gets a new one.
  createAnnouncer(source)(problems.map(({ message }) => message).join(' '));
}
