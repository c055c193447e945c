import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { nest } from '../../document/delta/decode-paths';
import type { NestedLine } from '../../document/model/boxes';
import { kept } from '../../document/model/get-or-create';
import { embedOf, toLines, type EditorOp, type Line } from '../../document/model/lines';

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

const linesByDelta = new WeakMap<Delta, Line>();

/** What a blot holds. It is the same object until the line changes. */
export function lineOf(blot: LineBlot): Line {
  const delta = blot.delta();
  return kept(
    linesByDelta,
    delta,
    () => toLines((delta.ops as EditorOp[]).map(withPlainValue), () => !('children' in blot))[0],
  );
}

/** quill-mention's value is its element's live `dataset`, which a store can neither freeze nor clone. */
function withPlainValue(op: EditorOp): EditorOp {
  if (typeof op.insert === 'string') return op;
  const [name, value] = embedOf(op);
  return value instanceof DOMStringMap ? { ...op, insert: { [name]: { ...value } } } : op;
}

/** The whole document, with its boxes spelled out. */
export function linesIn(quill: Quill): NestedLine[] {
  return nest(lineBlots(quill).map(lineOf));
}

/** A Delta, made without importing Quill. */
export function deltaOf(quill: Quill, ops: readonly object[] = []): Delta {
  const DeltaClass = (quill.constructor as typeof Quill).import('delta');
  return new DeltaClass(ops as Delta['ops']);
}
