import { appendOp, embedOf, lengthOf, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { useFastContains } from '../blots/build-lines';
import { cachedLineDelta, lineBlots } from '../blots/line-blots';
import { createDelta } from '../internals';
import { schemaOf } from '../schema/quill-schema';
import { isUndoOrRedo } from './history';
import { applyByRebuilding } from './rebuild-lines';

const FEW_OPS = 20;

/** The changes that came through `asOwn`, known by their lists of ops. */
const commandChanges = new WeakSet<object>();

/**
 * Quill 2.0 takes quadratic time to list its document and to apply a long change: minutes for a
 * paste of 20,000 lines. This shadows a few methods on one editor's own objects, and
 * returns a function that takes that back.
 */
export function patchDeltaMethods(quill: Quill): () => void {
  const { editor, scroll } = quill;
  const { applyDelta, getDelta } = editor;
  const { create } = scroll;
  useFastContains(scroll);
  scroll.create = (...args) => {
    const blot = create.apply(scroll, args);
    if ('checkMerge' in blot) useFastContains(blot as Parchment.ContainerBlot);
    return blot;
  };
  editor.getDelta = () => {
    const ops: EditorOp[] = [];
    for (const blot of lineBlots(quill))
      for (const op of cachedLineDelta(quill, blot).ops) appendOp(ops, op as EditorOp);
    return createDelta(quill, ops);
  };
  editor.applyDelta = (change) => {
    const isOurs = commandChanges.has(change.ops) || isUndoOrRedo(quill);
    if (!isOurs) return applyDelta.call(editor, change);
    if (staysInLine(quill, change)) return markAsCommand(applyDelta.call(editor, change));
    scroll.update();
    if (schemaOf(quill).supportsNesting) return markAsCommand(applyByRebuilding(quill, change));
    if (!change.ops.some(({ insert }) => insert)) return applyDelta.call(editor, change);
    replaceLines(quill, change);
    return markAsCommand(editor.update(change));
  };
  return () => {
    Object.assign(editor, { applyDelta, getDelta });
    scroll.create = create;
  };
}

/** Marks a change as one that may be made by building its lines anew. */
export function markAsCommand(change: Delta): Delta {
  commandChanges.add(change.ops);
  return change;
}

/** Whether a change is a command's or a paste's, and not plain typing. */
export function isCommand(change: Delta): boolean {
  return commandChanges.has(change.ops);
}

/** Whether a change is to the content of one line, which Quill makes well, and without building its images anew. */
function staysInLine(quill: Quill, change: Delta): boolean {
  const [first] = change.ops;
  const from = typeof first?.retain === 'number' && !first.attributes ? first.retain : 0;
  const [line, offset] = quill.getLine(from);
  const inserted = change.filter(({ insert }) => !!insert) as EditorOp[];
  const isInline = (op: EditorOp): boolean =>
    typeof op.insert === 'string'
      ? !op.insert.includes('\n')
      : !schemaOf(quill).isBlockEmbed(embedOf(op)[0]);
  const reach = change.length() - lengthOf(inserted) - from;
  return (
    // Quill searches the line anew for each piece.
    change.ops.length <= FEW_OPS &&
    !!line &&
    'children' in line &&
    from < quill.getLength() &&
    offset + reach < line.length() &&
    inserted.every(isInline)
  );
}

/** For an editor with Quill's own containers: has Quill build the touched lines anew, after the old ones, and then removes those. */
function replaceLines(quill: Quill, change: Delta): void {
  const { editor, scroll } = quill;
  const [{ retain, attributes }] = change.ops;
  const from = typeof retain === 'number' && !attributes ? retain : 0;
  const to = change.length() - lengthOf(change.filter((op) => !!op.insert) as EditorOp[]);
  const total = scroll.length();
  const start = from < total ? from - scroll.line(from)[1] : total;
  const [last, offset] = scroll.line(to);
  const end = to < total ? to - offset + last!.length() : total;
  const lines = editor.delta.compose(change).slice(start, end + change.changeLength());

  // Quill puts the first line that it is given into the one that is there, so that one is a spare.
  scroll.insertContents(end, createDelta(quill, [{ insert: '\n' }, ...lines.ops]));
  scroll.deleteAt(start, scroll.length() - total - lines.length() + end - start);
}
