import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { imagesOf, opOf, toLines, type EditorOp } from '../document/lines';
import { insertionOf } from '../editing/insertion';
import { removalOf, type ChangeOp } from '../editing/removal';
import { deltaOf, spanOf } from './document-lines';
import { schemaOf } from './schema-of';

/** The change that a cut of `range` makes. */
export function cutChange(quill: Quill, range: Range): Delta {
  return toDelta(quill, removalOf(spanOf(quill, range), true).ops);
}

/** The change that a paste makes, where its content ends, and the images that code has no place for. */
export function pasteChange(
  quill: Quill,
  range: Range,
  { ops, plain = false }: { readonly ops: readonly EditorOp[]; readonly plain?: boolean },
): { change: Delta; end: number; imagesLost: number } {
  const removal = removalOf(spanOf(quill, range), !plain);
  const lines = toLines(
    plain ? withFormatsAt(quill, range, ops) : ops,
    schemaOf(quill).isBlockEmbed,
  );
  const insertion = insertionOf(lines, removal.caret, plain);
  const imagesLost = removal.caret.formats?.['code-block'] ? imagesOf(ops).length : 0;
  const inserts = insertion.ops.some(({ insert }) => insert);
  // What cannot be put here must not cost the selection.
  const change = inserts
    ? toDelta(quill, removal.ops).compose(toDelta(quill, insertion.ops))
    : deltaOf(quill);
  return { change, end: insertion.end, imagesLost };
}

/** Text takes the formats that typing would get, but does not lengthen a link. */
function withFormatsAt(
  quill: Quill,
  { index, length }: Range,
  ops: readonly EditorOp[],
): readonly EditorOp[] {
  if (length >= quill.getLength() - 1 && length > 0) return ops;
  const schema = schemaOf(quill);
  const here = Object.entries(quill.getFormat(index, Math.min(length, 1)));
  const inherited = Object.fromEntries(
    here.filter(([name]) => name !== 'link' && schema.kindOf(name) === 'inline'),
  );
  return ops.map((op) => opOf(op.insert, { ...inherited, ...op.attributes }));
}

function toDelta(quill: Quill, ops: readonly ChangeOp[]): Delta {
  const delta = deltaOf(quill);
  for (const op of ops) {
    if (op.insert) delta.insert(op.insert as string, op.attributes);
    else if (op.retain) delta.retain(op.retain, op.attributes);
    else if (op.delete) delta.delete(op.delete);
  }
  return delta.chop();
}
