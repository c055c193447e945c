import { createOp, getOrCreate, type EditorOp, type Line } from 'ngx-intake/private/document';
import { compactChange, type ChangeOp } from './diff-lines';
import { lineLength, type IndexRange } from './editor-state';
import { foldText, type FoldedText } from './fold-text';

/** A place where a search has found its words. It lies within one line and holds no embed. */
export interface Match extends IndexRange {
  /** The index of its line. */
  readonly line: number;
  /** Where it starts in that line. */
  readonly offset: number;
}

/** A line is the same object until it changes, so a key in the text folds only one line anew. */
const foldedLines = {
  withCase: new WeakMap<Line, FoldedText>(),
  withoutCase: new WeakMap<Line, FoldedText>(),
};

/** Finds plain text in a document. The matches are in order, and do not overlap. */
export function findMatches(lines: readonly Line[], query: string, matchCase: boolean): Match[] {
  const wanted = foldText(query, matchCase).text;
  if (!wanted || wanted.includes('\n')) return [];
  const cache = matchCase ? foldedLines.withCase : foldedLines.withoutCase;
  const matches: Match[] = [];
  let lineStart = 0;
  lines.forEach((each, line) => {
    const { text, offsets } = getOrCreate(cache, each, () => foldText(textOf(each.ops), matchCase));
    for (let at = text.indexOf(wanted); at >= 0;) {
      const after = at + wanted.length;
      const [offset, end] = offsets ? [offsets[at], offsets[after]] : [at, after];
      const isWhole = offset >= 0 && end >= 0;
      if (isWhole) matches.push({ index: lineStart + offset, length: end - offset, line, offset });
      at = text.indexOf(wanted, isWhole ? after : at + 1);
    }
    lineStart += lineLength(each);
  });
  return matches;
}

/**
 * Returns the change that puts `text` in the place of each match, with the formats of the match's
 * first character. A match that is that text already stays as it is.
 */
export function replaceMatches(
  lines: readonly Line[],
  matches: readonly Match[],
  text: string,
): ChangeOp[] {
  const change: ChangeOp[] = [];
  let [line, lineText, op, opEnd, done] = [-1, '', -1, 0, 0];
  for (const match of matches) {
    const { ops } = lines[match.line];
    if (match.line !== line) [line, lineText, op, opEnd] = [match.line, textOf(ops), -1, 0];
    if (match.length === text.length && lineText.startsWith(text, match.offset)) continue;
    while (opEnd <= match.offset) opEnd += textOf([ops[++op]]).length;
    change.push({ retain: match.index - done }, createOp(text, ops[op].attributes), {
      delete: match.length,
    });
    done = match.index + match.length;
  }
  return compactChange(change);
}

/** The text of ops, with a line end for each embed, which keeps the positions and matches no query. */
export function textOf(ops: readonly EditorOp[]): string {
  return ops.map(({ insert }) => (typeof insert === 'string' ? insert : '\n')).join('');
}

/** The index of the first match that passes a test which all later ones pass too, or else their number. */
export function firstMatchWhere(
  matches: readonly Match[],
  passes: (match: Match) => boolean,
): number {
  let [low, high] = [0, matches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(matches[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
