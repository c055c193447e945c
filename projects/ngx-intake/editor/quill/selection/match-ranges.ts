import type { Parchment } from 'quill';
import type { Match } from '../../editing/find-matches';
import { isParentBlot, type LineBlot } from '../internals';

/**
 * Returns the DOM range of each match, in one pass over their lines. The ranges are static, because
 * a browser updates every live range at each change of the page.
 */
export function rangesOfMatches(
  blots: readonly LineBlot[],
  matches: readonly Match[],
): StaticRange[] {
  let [line, leaves, at, start] = [-1, [] as Parchment.Blot[], 0, 0];
  /** The leaf that holds the character at an offset in the line. The offsets must not go back. */
  const leafAt = (offset: number): Node => {
    while (start + leaves[at].length() <= offset) start += leaves[at++].length();
    return leaves[at].domNode;
  };
  return matches.map(({ offset, length, ...match }) => {
    if (match.line !== line)
      [line, leaves, at, start] = [match.line, leavesOf(blots[match.line]), 0, 0];
    const startContainer = leafAt(offset);
    const startOffset = offset - start;
    const endContainer = leafAt(offset + length - 1);
    const endOffset = offset + length - start;
    return new StaticRange({ startContainer, startOffset, endContainer, endOffset });
  });
}

function leavesOf(blot: Parchment.Blot, leaves: Parchment.Blot[] = []): Parchment.Blot[] {
  if (!isParentBlot(blot)) leaves.push(blot);
  else for (let child = blot.children.head; child; child = child.next) leavesOf(child, leaves);
  return leaves;
}

/** A range that can be measured. During a composition, a text node can be shorter than Quill believes. */
export function toLiveRange(range: StaticRange): Range {
  const { startContainer: start, endContainer: end } = range;
  const live = start.ownerDocument!.createRange();
  live.setStart(start, Math.min(range.startOffset, start.textContent!.length));
  live.setEnd(end, Math.min(range.endOffset, end.textContent!.length));
  return live;
}
