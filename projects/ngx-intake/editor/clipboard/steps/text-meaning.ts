import { imagesOf, linesToText, textIn, withScriptsAsText } from 'ngx-intake/private/document';
import { lossProblems, type EditorProblem } from '../../reporting/problem';
import { isNestedDeeperThan } from '../../sources/nesting';
import { mapContent, type PasteContent, type Step } from './interceptor';
import { withOutsideHtml } from './read-outside';

/**
 * Matches HTML with content that plain text tends to get wrong or omit. Other HTML is not parsed.
 */
const suspect =
  /<(su[pb]|math|mjx-|svg|canvas|video|audio|iframe|object|o?embed|img)|vertical-align:\s*su|(font-family:|face=)\s*(["']|&quot;)?(symbol|w(ing|eb)dings)|katex|mathjax/i;

/**
 * Corrects a plain-text paste from another program, whose text may have `103` for 10³ or `mg` for
 * µg. In such cases the text is rebuilt from the HTML. Also reports content that text cannot hold.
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
    // Text that was lost in reading the HTML matters only if the pasted text is rebuilt from it.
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
