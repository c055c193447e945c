/** Something that did not arrive as it was meant, and why. */
export interface EditorProblem {
  readonly reason:
    | 'limit'
    | 'file'
    | 'images-lost'
    | 'content-lost'
    | 'failed'
    | 'interrupted'
    | 'denied'
    | 'upload'
    | 'load'
    | 'value';
  /** What to tell the person. */
  readonly message: string;
  /** What was thrown, if anything was. */
  readonly cause?: unknown;
}

/** Thrown by a step of a paste to refuse all of it, for being past a limit. */
export class LimitError extends Error {}
