import type Quill from 'quill';
import type { Range } from 'quill';
import { formatsOfBlot } from '../blots/line-blots';

/** What is around the range that a paste replaces. */
export interface PastePlace {
  readonly isInItem: boolean;
  readonly isInCell: boolean;
  readonly isInCode: boolean;
  /** Whether the line has content before the range. */
  readonly hasHead: boolean;
  /** Whether the line has content after the range. */
  readonly hasTail: boolean;
}

/** Describes the place of a paste from the lines at its two ends, without reading the document. */
export function pastePlaceAt(quill: Quill, { index, length }: Range): PastePlace {
  const [first, start] = quill.getLine(index);
  const [last, end] = quill.getLine(index + length);
  // The editor itself may be in a list or a table of the page.
  const isIn = (selector: string): boolean =>
    [first, last].some((line) => quill.root.contains(line?.domNode.closest(selector) ?? null));
  return {
    isInItem: isIn('li'),
    isInCell: isIn('td, th'),
    isInCode: !!first && !!formatsOfBlot(first)?.['code-block'],
    hasHead: start > 0,
    hasTail: !!last && end < last.length() - 1,
  };
}
