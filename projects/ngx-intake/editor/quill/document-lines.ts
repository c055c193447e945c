import type Quill from 'quill';
import type { Delta, Parchment, Range } from 'quill';
import { toLines, type EditorOp, type Line } from '../document/lines';
import type { Span } from '../editing/span';

/** A line as Quill holds it. Its `delta()` is the same object until the line changes. */
export interface LineBlot extends Parchment.Blot {
  delta(): Delta;
}

/** Every line of the document. `getLines` copies its result once for each list and table row. */
export function lineBlots(quill: Quill): LineBlot[] {
  const lines: LineBlot[] = [];
  const collect = (parent: Parchment.Parent): void => {
    for (let child = parent.children.head; child; child = child.next) {
      if ('delta' in child) lines.push(child as LineBlot);
      else if ('children' in child) collect(child as Parchment.Parent);
    }
  };
  collect(quill.scroll);
  return lines;
}

export function lineOf(blot: LineBlot): Line {
  return toLines(blot.delta().ops as EditorOp[], () => !('children' in blot))[0];
}

/** A Delta, made without importing Quill. */
export function deltaOf(quill: Quill, ops: readonly object[] = []): Delta {
  const DeltaClass = (quill.constructor as typeof Quill).import('delta');
  return new DeltaClass(ops as Delta['ops']);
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
