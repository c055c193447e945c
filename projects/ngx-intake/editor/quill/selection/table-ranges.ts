import type Quill from 'quill';
import type { Range } from 'quill';
import { createState } from '../../editing/editor-state';
import { rangesInTable } from '../../editing/selected-ranges';
import { readDocument } from '../blots/line-blots';

/** The `rangesInTable` of a range. The document is read only if the range crosses the edge of a cell. */
export function tableRangesOf(quill: Quill, range: Range): Range[] | undefined {
  if (!range.length) return undefined;
  const [first, last] = [range.index, range.index + range.length].map((index) =>
    cellAt(quill, index),
  );
  return first === last ? undefined : rangesInTable(createState(readDocument(quill), range));
}

/** The innermost cell or table caption around a position. */
export function cellAt(quill: Quill, index: number): Element | undefined {
  const line = quill.getLine(index)[0]?.domNode as Element | undefined;
  const cell = line?.closest('td, th, caption');
  return cell && quill.root.contains(cell) ? cell : undefined;
}
