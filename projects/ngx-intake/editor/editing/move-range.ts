import type { NestedLine } from '../document/model/boxes';
import { removeSpan } from './delete-range';
import { indexOf, placeAt, sizeOfAll, type Place, type Placed, type Span } from './editor-state';
import { insertLines } from './insertion';

/** Puts dragged content at `target`, and takes it from its source. The later edit comes first, so that the earlier one's place stays true. */
export function moveSpan(
  source: Span,
  target: Place,
  content: readonly NestedLine[],
  plain: boolean,
): Placed {
  const { lines } = source;
  if (indexOf(lines, target) < indexOf(lines, source.from))
    return insertLines({ lines: removeSpan(source, 'text').lines, caret: target }, content, plain);
  const inserted = insertLines({ lines, caret: target }, content, plain);
  const left = removeSpan({ ...source, lines: inserted.lines }, 'text').lines;
  const removed = sizeOfAll(inserted.lines) - sizeOfAll(left);
  return { lines: left, caret: placeAt(left, indexOf(inserted.lines, inserted.caret) - removed) };
}
