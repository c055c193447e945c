import type Quill from 'quill';
import type { Range } from 'quill';
import type { Line } from '../document/lines';
import { lineBlots, lineOf } from '../quill/document-lines';

/** A range of a document, with the lines that it touches. */
export interface Span extends Range {
  /** From the line of the start to the line of the end. */
  readonly lines: readonly Line[];
  /** How much of the first line stands before the range. */
  readonly head: number;
  /** How much of the last line stands after it, without the line break. */
  readonly tail: number;
  /** The range takes in a video that ends the document, so it ends in no line. */
  readonly pastEnd: boolean;
  readonly before?: Line;
  readonly after?: Line;
}

export function spanOf(quill: Quill, { index, length }: Range): Span {
  const blots = lineBlots(quill);
  const locate = (position: number): [line: number, offset: number] => {
    let line = 0;
    while (line < blots.length - 1 && position >= blots[line].length())
      position -= blots[line++].length();
    return [line, position];
  };
  const [first, head] = locate(index);
  const [last, offset] = locate(index + length);
  const tail = blots[last].length() - 1 - offset;
  return {
    index,
    length,
    lines: blots.slice(first, last + 1).map(lineOf),
    head,
    tail: Math.max(tail, 0),
    pastEnd: tail < 0,
    before: blots[first - 1] && lineOf(blots[first - 1]),
    after: blots[last + 1] && lineOf(blots[last + 1]),
  };
}
