import type { NestedLine } from 'ngx-intake/private/document';
import { deleteRange } from './delete-range';
import {
  documentLength,
  indexOfPosition,
  positionAt,
  type EditorState,
  type EditWithCaret,
  type Position,
} from './editor-state';
import { insertLines } from './insertion';

/**
 * Moves dragged content from the selection in `source` to `target`. The edit that is later in the
 * document is made first, so that it does not shift the position of the other.
 */
export function moveRange(
  source: EditorState,
  target: Position,
  content: readonly NestedLine[],
  plain: boolean,
): EditWithCaret {
  const { lines } = source;
  if (indexOfPosition(lines, target) < indexOfPosition(lines, source.from))
    return insertLines({ lines: deleteRange(source, 'text').lines, caret: target }, content, plain);
  const inserted = insertLines({ lines, caret: target }, content, plain);
  const left = deleteRange({ ...source, lines: inserted.lines }, 'text').lines;
  const removed = documentLength(inserted.lines) - documentLength(left);
  return {
    lines: left,
    caret: positionAt(left, indexOfPosition(inserted.lines, inserted.caret) - removed),
  };
}
