import type Quill from 'quill';
import { blankLine, type EditorOp } from '../document/lines';
import type { Steps } from '../document/steps';
import { lineBuilder, linesOfOps, placeLines, type BuiltLine } from './build-lines';
import { deltaOfLine } from './delta-of-line';
import { optimizeNew } from './finished-lines';
import { holdLayout, stopLayout } from './late-layout';

/** The fewest lines to insert between two pauses. Each round has `arrange` pass over all lines, so their number is bounded. */
const ROUND = 4000;
const MAX_ROUNDS = 6;

/**
 * Quill's `setContents` without its events, which would list, clone and compare the whole document
 * three times. With `inRounds`, the page may show the first lines before it has the last.
 */
export function* writeContents(quill: Quill, ops: readonly EditorOp[], inRounds: boolean): Steps {
  const { scroll } = quill;
  const lines = linesOfOps(scroll, ops);
  const build = lineBuilder(scroll);
  const built: BuiltLine[] = [];
  for (const line of lines.length ? lines : [blankLine]) {
    built.push(build(line));
    yield;
  }
  stopLayout(quill);
  // Further down, lines of another height would cost the reader their place.
  const layOut = holdLayout(quill, built, () => showsStart(quill));
  const size =
    inRounds && showsStart(quill)
      ? Math.max(ROUND, Math.ceil(built.length / MAX_ROUNDS))
      : Infinity;
  scroll.update();
  for (let old = scroll.children.head; old; old = scroll.children.head) old.remove();
  for (let start = 0; start < built.length; start += size) {
    const round = built.slice(start, start + size);
    placeLines(scroll, round, null);
    optimizeNew(quill, round);
    for (const { blot } of round) deltaOfLine(quill, blot);
    if (start + size < built.length) yield;
  }
  quill.editor.delta = quill.editor.getDelta();
  layOut?.();
}

/** Whether the reader has not scrolled past the document's first line. */
export function showsStart({ root }: Quill): boolean {
  return !root.scrollTop && root.getBoundingClientRect().top >= 0;
}
