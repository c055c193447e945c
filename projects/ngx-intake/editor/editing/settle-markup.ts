import {
  copyWith,
  getOrCreate,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { isSameCodeBlock } from './block-tree';
import type { DraftLine, TracedBox } from './draft-lines';
import type { EditorState, EditResult } from './editor-state';
import { fitPastedElements } from './fit-pasted-elements';
import { withoutDoubledIds } from './kept-ids';
import { joinGroups, runsIn } from './kept-groups';
import { blockParts, type Part } from './kept-parts';

/**
 * Makes an edit in a document with kept markup, and then puts right what the edit has copied: a new
 * item gets the element of its list, pasted elements fit their place, and no id or comment is doubled.
 * So no command has to.
 */
export function editAndSettleMarkup(
  state: EditorState,
  edit: (state: EditorState) => EditResult | undefined,
): EditResult | undefined {
  const before = traced(state.lines);
  for (const run of runsIn(before)) for (const box of run) box.sourceGroup = run;
  const edited = edit({ ...state, lines: before });
  if (!edited) return undefined;
  const isElsewhere = edited.isPasted && !edited.isRestored;
  const lines = draftOf(isElsewhere ? fitPastedElements(edited.lines) : edited.lines);
  // What a cut leaves must stay as it is, so that a paste can restore the rest.
  if (!edited.isCut) joinGroups(lines, !!edited.isRestored);
  const parts = blockParts(lines);
  shareOutComments(parts);
  return { ...edited, lines: edited.repeatsIds ? lines : withoutDoubledIds(before, lines, parts) };
}

/** Returns lines and boxes that each name themselves as `source`. Edits copy them, and that goes along. */
function traced(lines: readonly NestedLine[]): DraftLine[] {
  const boxes = new Map<Box, TracedBox>();
  const trace = (box: Box): TracedBox =>
    getOrCreate(boxes, box, () => copyWith(box as TracedBox, { source: box }));
  let source: NestedLine;
  return lines.map((line, index) => {
    // The lines of a code block are one element.
    if (!isSameCodeBlock(lines[index - 1], line)) source = line;
    return copyWith(line as DraftLine, { source, path: line.path.map(trace) });
  });
}

/** Returns copies that may be changed in place. A box that the edit has split becomes two. */
function draftOf(lines: readonly NestedLine[]): DraftLine[] {
  let path: TracedBox[] = [];
  return lines.map((line, index) => {
    const shared = sharedDepth(line, lines[index - 1]);
    path = line.path.map((box, depth) => (depth < shared ? path[depth] : copyWith(box, {})));
    return copyWith(line as DraftLine, { path });
  });
}

/** Of the parts that one element has become, the first keeps what stood before it, and the last what stood after. */
function shareOutComments(parts: readonly Part[]): void {
  const bySource = new Map<unknown, Part[]>();
  for (const part of parts)
    if (part.source) getOrCreate(bySource, part.source, () => []).push(part);
  for (const pieces of bySource.values()) {
    if (pieces.length < 2) continue;
    for (const piece of pieces)
      piece.change((element) => ({
        ...element,
        ...(piece !== pieces[0] && { before: undefined }),
        ...(piece !== pieces.at(-1) && { after: undefined, lastBreak: undefined }),
        unfilled: undefined,
      }));
  }
}
