import { imagesOf, linesToText, textIn, withScriptsAsText } from 'ngx-intake/private/document';
import { lossProblems, type EditorProblem } from '../../reporting/problem';
import { isNestedDeeperThan } from '../../sources/nesting';
import { mapContent, type PasteContent, type Step } from './interceptor';
import { withOutsideHtml } from './read-outside';

/** Signs of what a program's plain text gets wrong or leaves out. HTML with none is not parsed. */
const suspect =
  /<(su[pb]|math|mjx-|svg|canvas|video|audio|iframe|object|o?embed|img)|vertical-align:\s*su|(font-family:|face=)\s*(["']|&quot;)?(symbol|w(ing|eb)dings)|katex|mathjax/i;

/**
 * A program's plain text has `103` for 10³ and `mg` for µg. Where the HTML shows such a thing, the
 * text is made from the HTML. This also tells of what text has no place for.
 */
export const keepMeaningOfText: Step = (paste, next, { limits, messages }) => {
  const { as, origin, html, text } = paste;
  if (as !== 'text' || origin === 'internal' || !text || !suspect.test(html)) return next(paste);
  if (html.length > limits.textLength || isNestedDeeperThan(html, limits.depth)) {
    const unchecked = { reason: 'content-lost', message: messages.contentUnchecked } as const;
    return mapContent(next(paste), (content) => withLosses(content, 0, [unchecked]));
  }
  return withOutsideHtml(paste, ({ lines, lost, isReworded }) => {
    const ops = lines.flatMap((line) => line.ops);
    const isWrong = isReworded || textIn(withScriptsAsText(ops)) !== textIn(ops);
    // The words of the plain text are the program's own, so only the HTML's can have gone missing.
    const missed = lost.filter(({ kind }) => isWrong || kind !== 'text');
    return mapContent(
      next(isWrong ? { ...paste, text: linesToText(lines).replace(/\n$/, '') } : paste),
      (content) =>
        content.plain
          ? withLosses(content, imagesOf(ops).length, lossProblems({ lost: missed }, messages))
          : content,
    );
  });
};

function withLosses(
  content: PasteContent,
  images: number,
  problems: readonly EditorProblem[],
): PasteContent {
  return {
    ...content,
    imagesLost: (content.imagesLost ?? 0) + images,
    problems: [...(content.problems ?? []), ...problems],
  };
}
