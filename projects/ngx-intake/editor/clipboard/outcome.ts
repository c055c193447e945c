import type { EditorProblem } from '../reporting/problem';
import type { Paste, PastePolicy } from './steps/interceptor';

/** What a paste did. */
export interface PasteReport {
  readonly origin: Paste['origin'];
  readonly trigger: Paste['trigger'];
  readonly as: PastePolicy;
  readonly imagesRestored: number;
  readonly imagesLost: number;
}

/** How a call of `copy()`, `cut()` or `paste()` went. */
export type ClipboardOutcome =
  | { readonly ok: true }
  | {
      readonly ok: false;
      /** The first three are no problem to tell of: there was nothing to do, or it was not to be done. */
      readonly reason: 'empty' | 'locked' | 'cancelled' | EditorProblem['reason'];
      readonly message?: string;
      readonly cause?: unknown;
    };

/** The outcome of a call that comes before Quill has loaded. */
export const notReady: ClipboardOutcome = { ok: false, reason: 'locked' };
