import {
  appendOp,
  embedOf,
  getOrCreate,
  isSameValue,
  lengthOf,
  sameFormats,
  type EditorOp,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { lineLength } from '../../editing/editor-state';
import { insertLineBlots, lineBlotFactory, linesOfOps, type BuiltLine } from '../blots/build-lines';
import { lineBlots } from '../blots/line-blots';
import { deltaClassOf, internalsOf, scrollOf, type LineBlot } from '../internals';

/** Applies a change and returns it as it was made. That differs from `change` if a blot altered a value. */
export function applyByRebuilding(quill: Quill, change: Delta): Delta {
  const { editor } = internalsOf(quill);
  const wanted = composeOps(quill, editor.delta, change);
  rebuildLines(quill, change, wanted);
  const made = editor.getDelta();
  const isAsWanted =
    made.ops.length === wanted.length &&
    wanted.every((op, index) => isSameOp(op, made.ops[index] as EditorOp));
  if (!isAsWanted) return editor.update(change);
  editor.delta = made;
  return change;
}

/** Builds anew only the lines that `change` touches. `ops` is the whole document after the change. */
function rebuildLines(quill: Quill, change: Delta, ops: readonly EditorOp[]): void {
  const scroll = scrollOf(quill);
  const blots = lineBlots(quill);
  const untouched = untouchedLines(blots, change);
  let [at, old] = [0, 0];
  const staying = new Set<LineBlot>();
  const build = lineBlotFactory(scroll);
  // A new line goes where the one that it replaces is, so that its containers can stay.
  const builtByPlace = new Map<LineBlot | undefined, BuiltLine[]>();
  for (const line of linesOfOps(scroll, ops)) {
    const index = untouched.get(at);
    at += lineLength(line);
    if (index !== undefined) {
      staying.add(blots[index]);
      old = index + 1;
    } else {
      getOrCreate(builtByPlace, blots[old], () => []).push(build(line));
    }
  }
  const { parent, next: after } = blots.at(-1)!;
  for (const [place, lines] of builtByPlace)
    insertLineBlots(place?.parent ?? parent, lines, place ?? after);
  removeLines(blots.filter((blot) => !staying.has(blot)));
  scroll.optimize();
}

/**
 * Removes the first and the last line after the others, since the selection usually ends in them.
 * Once it has moved out into their parent, Chromium counts the earlier siblings of each removed line.
 */
function removeLines(lines: readonly LineBlot[]): void {
  const ends = new Set([lines[0], lines.at(-1)]);
  for (const line of lines) if (!ends.has(line)) line.remove();
  for (const line of ends) line?.remove();
}

/** The index of each line that a change leaves as it is, by the position at which that line starts afterwards. */
function untouchedLines(blots: readonly LineBlot[], { ops }: Delta): Map<number, number> {
  const untouched = new Map<number, number>();
  let [from, shift, index, start] = [0, 0, 0, 0];
  for (const op of [...ops, { retain: Infinity }] as Delta['ops']) {
    if (op.insert) {
      shift += lengthOf([op as EditorOp]);
      continue;
    }
    const to = from + (op.delete ?? (typeof op.retain === 'number' ? op.retain : 1));
    const isKept = typeof op.retain === 'number' && !op.attributes;
    for (
      ;
      index < blots.length && start + blots[index].length() <= to;
      start += blots[index++].length()
    )
      if (isKept && start >= from) untouched.set(start + shift, index);
    shift -= op.delete ?? 0;
    from = to;
  }
  return untouched;
}

/** The document after a change. Delta's `compose` clones every op deeply, so it is used only where formats change. */
function composeOps(quill: Quill, before: Delta, change: Delta): EditorOp[] {
  if (
    change.ops.some(
      ({ retain, attributes }) => retain && (attributes || typeof retain !== 'number'),
    )
  )
    return before.compose(change).ops as EditorOp[];
  const old = new (deltaClassOf(quill).OpIterator)(before.ops);
  const ops: EditorOp[] = [];
  for (const op of [...change.ops, { retain: Infinity }] as Delta['ops']) {
    if (op.insert) appendOp(ops, op as EditorOp);
    for (let left = op.delete ?? Number(op.retain ?? 0); left > 0 && old.hasNext();) {
      const piece = old.next(left) as EditorOp;
      left -= lengthOf([piece]);
      if (op.retain) appendOp(ops, piece);
    }
  }
  return ops;
}

function isSameOp(a: EditorOp, b: EditorOp): boolean {
  if (a.insert === b.insert) return sameFormats(a.attributes, b.attributes);
  const [[name, value], [otherName, otherValue]] = [embedOf(a), embedOf(b)];
  return (
    name === otherName && isSameValue(value, otherValue) && sameFormats(a.attributes, b.attributes)
  );
}
