import {
  conformLines,
  imagesOf,
  toLines,
  type Line,
  type Schema,
} from 'ngx-intake/private/document';
import type { LimitsAndMessages } from '../../reporting/limits';
import { lossProblems, type EditorProblem } from '../../reporting/problem';
import { embeddedBytes } from '../../sources/image-data';
import { isNestedDeeperThan } from '../../sources/nesting';
import { readValue } from '../../sources/stored-value';
import { tagsOf } from '../../sources/tags';
import { isPlainText } from '../../value/editor-value';

/** What the source area's text stands for. Without `lines` it is refused, and `problems` says why. */
export interface TypedHtml {
  readonly lines?: readonly Line[];
  readonly problems: readonly EditorProblem[];
}

/**
 * Reads HTML as a written value is read, but within the limits of a paste. `original` is the HTML
 * that the person began with: what that holds already is not held against them.
 */
export function readTypedHtml(
  html: string,
  original: string,
  schema: Schema,
  { limits, messages }: LimitsAndMessages,
): TypedHtml {
  const maxLength = limits.textLength + (original.length > limits.textLength ? original.length : 0);
  if (html.length > maxLength || isNestedDeeperThan(html, limits.depth))
    return { problems: [{ reason: 'limit', message: messages.sourceTooLarge }] };
  if (isUnfinished(html))
    return { problems: [{ reason: 'value', message: messages.sourceUnreadable }] };

  const read = readValue(html, 'html', schema)!;
  const { ops, ...losses } = conformLines(read.lines, schema);
  const isTooLarge = (image: string): boolean =>
    embeddedBytes(image) > limits.imageBytes && !original.includes(image);
  if (imagesOf(ops).some(isTooLarge))
    return { problems: [{ reason: 'limit', message: messages.imageTooLarge(limits.imageBytes) }] };
  return {
    lines: toLines(ops.length ? ops : [{ insert: '\n' }], schema.isBlockEmbed),
    problems: lossProblems({ ...losses, lost: [...read.lost, ...losses.lost] }, messages),
  };
}

/**
 * Whether HTML ends inside a tag, a comment or an element such as `script`. A parser drops all that
 * follows the start of one without a word.
 */
function isUnfinished(html: string): boolean {
  let done = 0;
  for (const { content, end } of tagsOf(html)) {
    const hasNoEndTag = end === html.length && !!content?.trim() && html.endsWith(content);
    if (hasNoEndTag) return !isPlainText(html);
    done = end;
  }
  return /<!--|<[a-z][^<>=]*=|<\/?[a-z][\w-]*\s*$/i.test(html.slice(done)) && !isPlainText(html);
}
