import type Quill from 'quill';
import type { Delta } from 'quill';
import {
  append,
  embedOf,
  isSameValue,
  lengthOf,
  sameFormats,
  type EditorOp,
} from '../document/lines';
import { rebuildLines } from './build-lines';
import { deltaOf } from './document-lines';
import { schemaOf } from './schema-of';

/** Quill's `setContents`, which would list, clone and compare the whole document three times. */
export function writeContents(quill: Quill, ops: readonly EditorOp[]): void {
  const end = ops.at(-1)?.insert;
  if (!schemaOf(quill).nests || typeof end !== 'string' || !end.endsWith('\n'))
    return void quill.setContents(deltaOf(quill, ops), 'api');
  // `updateContents` would put the selection back, and with it the focus.
  quill.scroll.update();
  const before = quill.editor.delta;
  const change = rebuild(quill, deltaOf(quill, [...ops, { delete: quill.getLength() }]));
  quill.emitter.emit('editor-change', 'text-change', change, before, 'api');
  quill.emitter.emit('text-change', change, before, 'api');
}

/** Makes a change, and gives what it came to. That differs if a blot did not take a value as it was. */
export function rebuild(quill: Quill, change: Delta): Delta {
  const { editor } = quill;
  const wanted = composed(editor.delta, change);
  rebuildLines(quill, change, wanted);
  const made = editor.getDelta();
  const isAsWanted =
    made.ops.length === wanted.length &&
    wanted.every((op, index) => isSameOp(op, made.ops[index] as EditorOp));
  if (!isAsWanted) return editor.update(change);
  editor.delta = made;
  return change;
}

/** `compose`, without its deep clone of every op where no format changes. */
function composed(before: Delta, change: Delta): EditorOp[] {
  if (
    change.ops.some(
      ({ retain, attributes }) => retain && (attributes || typeof retain !== 'number'),
    )
  )
    return before.compose(change).ops as EditorOp[];
  const old = new (before.constructor as typeof Delta).OpIterator(before.ops);
  const ops: EditorOp[] = [];
  for (const op of [...change.ops, { retain: Infinity }] as Delta['ops']) {
    if (op.insert) append(ops, op as EditorOp);
    for (let left = op.delete ?? Number(op.retain ?? 0); left > 0 && old.hasNext();) {
      const piece = old.next(left) as EditorOp;
      left -= lengthOf([piece]);
      if (op.retain) append(ops, piece);
    }
  }
  return ops;
}

function isSameOp(a: EditorOp, b: EditorOp): boolean {
  const [[name, value], [otherName, otherValue]] = [embedOf(a), embedOf(b)];
  return (
    name === otherName && isSameValue(value, otherValue) && sameFormats(a.attributes, b.attributes)
  );
}
