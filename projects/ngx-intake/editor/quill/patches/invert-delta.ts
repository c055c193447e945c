import type Quill from 'quill';
import type { Delta } from 'quill';
import { compactChange, type ChangeOp } from '../../editing/diff-lines';
import { createDelta, deltaClassOf } from '../internals';

/**
 * Returns a copy of `change` whose `invert` walks the document once. Delta's own walks it from the
 * start for each op, which takes quadratic time for a change to every line.
 */
export function withLinearInvert(quill: Quill, change: Delta): Delta {
  // Only the handler that an app has registered can invert a change inside an embed.
  const changesEmbed = change.ops.some(({ retain }) => typeof retain === 'object');
  if (changesEmbed) return change;
  const invert = (base: Delta): Delta => invertInOnePass(quill, change, base);
  return Object.assign(createDelta(quill, change.ops), { invert });
}

function invertInOnePass(quill: Quill, change: Delta, base: Delta): Delta {
  const { AttributeMap, Op, OpIterator } = deltaClassOf(quill);
  const pieces = new OpIterator(base.ops);
  const inverse: object[] = [];
  for (const op of change.ops) {
    let left = Op.length(op);
    if (op.insert) {
      inverse.push({ delete: left });
      continue;
    }
    const isUnchanged = op.retain && !op.attributes;
    if (isUnchanged) inverse.push(op);
    while (left > 0 && pieces.hasNext()) {
      const piece = pieces.next(left);
      const retain = Op.length(piece);
      left -= retain;
      if (op.delete) inverse.push(piece);
      else if (!isUnchanged)
        inverse.push({ retain, attributes: AttributeMap.invert(op.attributes, piece.attributes) });
    }
  }
  return createDelta(quill, compactChange(inverse as ChangeOp[])).chop();
}
