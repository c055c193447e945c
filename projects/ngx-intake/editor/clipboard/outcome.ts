import type { EditorProblem } from '../reporting/problem';
import type { Paste, PastePolicy } from './steps/interceptor';

/** Describes a finished paste, drop or file selection. The `pasted` output emits it. */
export interface PasteReport {
  readonly origin: Paste['origin'];
  readonly trigger: Paste['trigger'];
  readonly as: PastePolicy;
  readonly imagesRestored: number;
  readonly imagesLost: number;
}

/** The result of a call to `copy()`, `cut()`, `paste()` or `insertFiles()`. */
export type ClipboardOutcome =
  | { readonly ok: true }
  | {
      readonly ok: false;
      /**
       * Why the call failed. `empty` (nothing to copy or insert), `locked` (the editor is
       * read-only, disabled or still loading) and `cancelled` are not reported through the
       * `problem` output.
       */
      readonly reason: 'empty' | 'locked' | 'cancelled' | EditorProblem['reason'];
      readonly message?: string;
      readonly cause?: unknown;
    };

/** The outcome of a call that comes before Quill has loaded. */
export const notReady: ClipboardOutcome = { ok: false, reason: 'locked' };
