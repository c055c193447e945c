import type { Conformed } from 'ngx-intake/private/document';
import type { EditorMessages } from './messages';

/** A report that something failed or that content was left out, with the reason. */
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
  /** The message to show to the user. */
  readonly message: string;
  /** What was thrown, if anything was. */
  readonly cause?: unknown;
  /**
   * Starts a failed upload again. It does nothing while the editor is locked, or once the image has
   * been deleted or retried.
   */
  readonly retry?: () => void;
}

/** Returns the problems to report for content that was left out or flattened. */
export function lossProblems(
  { imagesLost, lost, isFlattened, hadFormatsInCode }: Partial<Conformed>,
  messages: Required<EditorMessages>,
): EditorProblem[] {
  const problems: EditorProblem[] = [];
  if (imagesLost)
    problems.push({ reason: 'images-lost', message: messages.imagesLost(imagesLost) });
  if (lost?.length) problems.push({ reason: 'content-lost', message: messages.contentNamed(lost) });
  if (isFlattened) problems.push({ reason: 'content-lost', message: messages.contentFlattened });
  if (hadFormatsInCode) problems.push({ reason: 'content-lost', message: messages.formattingLost });
  return problems;
}
