import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { toLines, type EditorOp, type Line } from '../document/lines';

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
