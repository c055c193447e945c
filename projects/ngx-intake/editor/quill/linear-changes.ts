import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { append, lengthOf, type EditorOp } from '../document/lines';
import { deltaOf, lineBlots } from './document-lines';
import { isReplaying } from './history';

/** The changes that came through `applyChange`, known by their lists of ops. */
const ownChanges = new WeakSet<object>();

/**
 * Quill 2.0 takes quadratic time to list its document and to apply a long change: minutes for a
 * paste of 20,000 lines. This shadows a few methods on one editor's own objects, and
 * returns a function that takes that back.
 */
export function makeChangesLinear(quill: Quill): () => void {
  const { editor, scroll } = quill;
  const { applyDelta, getDelta } = editor;
  const { create } = scroll;
  skipSearch(scroll);
  scroll.create = (...args) => {
    const blot = create.apply(scroll, args);
    if ('checkMerge' in blot) skipSearch(blot as Parchment.ContainerBlot);
    return blot;
  };
  editor.getDelta = () => {
    const ops: EditorOp[] = [];
    for (const blot of lineBlots(quill))
      for (const op of blot.delta().ops) append(ops, op as EditorOp);
    return deltaOf(quill, ops);
  };
  editor.applyDelta = (change) => {
    const isOurs = ownChanges.has(change.ops) || isReplaying(quill);
    return isOurs && reshapesLines(quill, change)
      ? replaceLines(quill, change)
      : applyDelta.call(editor, change);
  };
  return () => {
    Object.assign(editor, { applyDelta, getDelta });
    scroll.create = create;
  };
}

/** Adding a line to the document, a list or a table first searches all its lines for that one. */
function skipSearch(parent: Parchment.Parent): void {
  const { children } = parent;
  children.contains = (child) =>
    child === children.head || (child.parent === parent && child.prev?.next === child);
}

/** Applies a change of the person's as an undo step of its own. */
export function applyChange(quill: Quill, change: Delta): void {
  ownChanges.add(change.ops);
  quill.history.cutoff();
  quill.updateContents(change, 'user');
  quill.history.cutoff();
}

function reshapesLines(quill: Quill, { ops }: Delta): boolean {
  const isLineLevel = ({ insert, retain, attributes }: Delta['ops'][number]): boolean =>
    typeof insert === 'string'
      ? insert.includes('\n')
      : !!(retain && attributes) || (!!insert && !('image' in insert));
  const start = typeof ops[0]?.retain === 'number' ? ops[0].retain : 0;
  return (
    ops.some(({ insert }) => insert) &&
    // Quill strips what it inserts into code, even if the same change then ends the code.
    (ops.some(isLineLevel) || quill.getLine(start)[0]?.statics.blotName === 'code-block')
  );
}

/** Builds the lines that a change touches anew, after the old ones, and then removes those. */
function replaceLines(quill: Quill, change: Delta): Delta {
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
  scroll.insertContents(end, deltaOf(quill, [{ insert: '\n' }, ...lines.ops]));
  scroll.deleteAt(start, scroll.length() - total - lines.length() + end - start);
  return editor.update(change);
}
