import {
  emptyLine,
  idsOf,
  isCode,
  isInSameIsolatingBox,
  itemOf,
  lengthOf,
  mergeOps,
  sharedDepth,
  sliceOps,
  withIds,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import {
  isAllSelected,
  isCollapsed,
  spliceLines,
  type EditorState,
  type EditWithCaret,
} from './editor-state';

/**
 * Why a range is deleted, which decides the formats of the line that remains. `key` keeps those of
 * the first line. `text` makes way for text that takes on the formats around it. `content` makes
 * way for content with its own formats, which includes the paste that follows a cut.
 */
export type DeletePurpose = 'key' | 'text' | 'content';

/**
 * Deletes the selection. A table is removed only if it is selected whole along with something
 * outside it, or is selected whole and already empty. Otherwise its cells are emptied.
 */
export function deleteRange(state: EditorState, purpose: DeletePurpose): EditWithCaret {
  const { lines, from, to } = state;
  if (isCollapsed(state)) return { lines, caret: from };
  if (isAllSelected(state) && purpose === 'content') return { lines: [emptyLine([])], caret: from };

  const touched = lines.slice(from.line, to.line + 1);
  const gone = boxesTakenWhole(state);
  const outside = (line: NestedLine): NestedLine => {
    const depth = line.path.findIndex((box) => gone.has(box));
    return depth < 0 ? line : emptyLine(line.path.slice(0, depth));
  };
  const first = outside(sliceLine(touched[0], 0, from.offset));
  const last = outside(sliceLine(touched.at(-1)!, to.offset));
  const rest = (left: NestedLine[]): EditWithCaret => ({
    lines: spliceLines(lines, from.line, to.line + 1, left),
    caret: from,
  });

  if (from.line === to.line) return rest([joinLines(first, last)]);
  if (!isInSameIsolatingBox(first, last))
    return rest([first, ...emptiedCells(touched.map(outside)), last]);
  if (touched[0].isEmbed) return rest([last]);
  const [hasHead, hasTail] = [first.ops.length > 0, last.ops.length > 0];
  // The lines stay separate, because joining code and prose would strip the prose of its formats.
  if (last.isEmbed || (hasHead && hasTail && isCode(first) !== isCode(last)))
    return rest([first, last]);
  if (hasHead) return rest([joinLines(first, last)]);
  if (hasTail) return rest([last]);
  // A paste adapts to the list or code at the caret. After a cut of mixed lines, the remaining line
  // must be neither, or pasting the content back would change it.
  const isUniform = touched.every(itemOf) || touched.every(isCode);
  return rest([
    purpose === 'key' || isUniform
      ? first
      : emptyLine(first.path.slice(0, sharedDepth(first, last))),
  ]);
}

/** Joins two lines. The result has the formats and path of the first. */
export function joinLines(first: NestedLine, second: NestedLine): NestedLine {
  const line = { ...first, ops: mergeOps([...first.ops, ...second.ops]) };
  return withIds(line, [...idsOf(first), ...(second.ops.length ? idsOf(second) : [])]);
}

/**
 * Returns the part of a line between two offsets. A block embed outside them leaves an empty
 * paragraph.
 */
export function sliceLine(line: NestedLine, start: number, end?: number): NestedLine {
  const ops = sliceOps(line.ops, start, end);
  if (line.isEmbed) return ops.length ? line : emptyLine(line.path);
  return { ...line, ops };
}

function boxesTakenWhole({ lines, from, to }: EditorState): Set<Box> {
  const [first, last] = [lines[from.line], lines[to.line]];
  const touched = lines.slice(from.line, to.line + 1);
  const hasText = to.offset < lengthOf(last.ops);
  const cut = new Set([
    ...first.path.slice(0, from.offset ? Infinity : sharedDepth(first, lines[from.line - 1])),
    ...last.path.slice(0, hasText ? Infinity : sharedDepth(last, lines[to.line + 1])),
    // Deleting all of a table's cells empties them. Deleting them again removes the table.
    ...(touched.some(({ ops }) => ops.length) ? first.path.slice(0, sharedDepth(first, last)) : []),
  ]);
  const gone = new Set<Box>();
  for (const { path } of touched)
    for (const box of path)
      if ((box.box === 'table' || box.box === 'figure') && !cut.has(box)) gone.add(box);
  return gone;
}

/** Returns an empty line for each cell that lies entirely between the first line and the last. */
function emptiedCells(touched: readonly NestedLine[]): NestedLine[] {
  const filled = new Set([...touched[0].path, ...touched.at(-1)!.path]);
  return touched.flatMap((line) => {
    const path = line.path.slice(0, line.path.findLastIndex(({ box }) => box === 'cell') + 1);
    if (!path.length || filled.has(path.at(-1)!)) return [];
    filled.add(path.at(-1)!);
    return emptyLine(path);
  });
}
