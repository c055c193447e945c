import type { Conformed } from 'ngx-intake/private/document';
import type { EditorMessages } from './messages';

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

/** What to tell of whatever was left out or flattened. */
export function lossProblems(
  { imagesLost, lost, isFlattened }: Partial<Conformed>,
  messages: Required<EditorMessages>,
): EditorProblem[] {
  const problems: EditorProblem[] = [];
  if (imagesLost)
    problems.push({ reason: 'images-lost', message: messages.imagesLost(imagesLost) });
  if (lost?.length) problems.push({ reason: 'content-lost', message: messages.contentNamed(lost) });
  if (isFlattened) problems.push({ reason: 'content-lost', message: messages.contentFlattened });
  return problems;
}
