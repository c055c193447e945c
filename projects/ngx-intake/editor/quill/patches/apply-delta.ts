import { appendOp, embedOf, lengthOf, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { cachedLineDelta, lineBlots } from '../blots/line-blots';
import {
  createDelta,
  internalsOf,
  isTextLineBlot,
  parchmentOf,
  replaceMethod,
  useFastContains,
} from '../internals';
import { schemaOf } from '../schema/quill-schema';
import { isUndoOrRedo } from './history';
import { applyByRebuilding } from './rebuild-lines';

const FEW_OPS = 20;

/** From this length on, a range can hold so many pieces that Quill's own way of formatting it is slow. */
export const LONG_RANGE = 500;

/** The changes that were passed to `markAsCommand`. Quill wraps a change anew, but keeps its list of ops. */
const commandChanges = new WeakSet<object>();

/**
 * Makes an editor list its document and apply commands, pastes, undo and redo in linear time.
 * Quill 2.0 takes quadratic time for each, which is minutes for a paste of 20,000 lines.
 */
export function patchDeltaMethods(quill: Quill): void {
  const { editor, scroll } = internalsOf(quill);
  const { ContainerBlot } = parchmentOf(quill);
  useFastContains(scroll);
  replaceMethod(scroll, 'create', (create) => (...args: Parameters<Parchment.Root['create']>) => {
    const blot = create(...args);
    if (blot instanceof ContainerBlot) useFastContains(blot);
    return blot;
  });
  replaceMethod(editor, 'getDelta', () => () => {
    const ops: EditorOp[] = [];
    for (const blot of lineBlots(quill))
      for (const op of cachedLineDelta(quill, blot).ops) appendOp(ops, op as EditorOp);
    return createDelta(quill, ops);
  });
  replaceMethod(editor, 'applyDelta', (applyDelta) => (change) => {
    if (!isCommand(change) && !isUndoOrRedo(quill)) return applyDelta(change);
    if (staysInLine(quill, change)) return markAsCommand(applyDelta(change));
    scroll.update();
    if (schemaOf(quill).supportsNesting) return markAsCommand(applyByRebuilding(quill, change));
    if (!change.ops.some(({ insert }) => insert)) return applyDelta(change);
    replaceLines(quill, change);
    return markAsCommand(editor.update(change));
  });
}

/** Marks a change as a command's or a paste's, which may be applied by building its lines anew. */
export function markAsCommand(change: Delta): Delta {
  commandChanges.add(change.ops);
  return change;
}

/** Whether a change is a command's or a paste's, and not plain typing. */
export function isCommand(change: Delta): boolean {
  return commandChanges.has(change.ops);
}

/** Whether a change is a small one inside one line. Quill applies those well, and without reloading the line's images. */
function staysInLine(quill: Quill, change: Delta): boolean {
  const [first] = change.ops;
  const from = typeof first?.retain === 'number' && !first.attributes ? first.retain : 0;
  const [line, offset] = quill.getLine(from);
  const inserted = change.filter(({ insert }) => !!insert) as EditorOp[];
  const formatted = createDelta(
    quill,
    change.filter((op) => !!op.retain && !!op.attributes),
  );
  const isInline = (op: EditorOp): boolean =>
    typeof op.insert === 'string'
      ? !op.insert.includes('\n')
      : !schemaOf(quill).isBlockEmbed(embedOf(op)[0]);
  const reach = change.length() - lengthOf(inserted) - from;
  return (
    // Quill searches the line anew for each piece.
    change.ops.length <= FEW_OPS &&
    formatted.length() < LONG_RANGE &&
    isTextLineBlot(line) &&
    from < quill.getLength() &&
    offset + reach < line.length() &&
    inserted.every(isInline)
  );
}

/**
 * Applies a change in an editor with Quill's own containers. Quill builds the changed lines anew
 * after the old ones, and the old ones are then deleted.
 */
function replaceLines(quill: Quill, change: Delta): void {
  const { editor, scroll } = internalsOf(quill);
  const [{ retain, attributes }] = change.ops;
  const from = typeof retain === 'number' && !attributes ? retain : 0;
  const to = change.length() - lengthOf(change.filter((op) => !!op.insert) as EditorOp[]);
  const total = scroll.length();
  const start = from < total ? from - scroll.line(from)[1] : total;
  const [last, offset] = scroll.line(to);
  const end = to < total ? to - offset + last!.length() : total;
  const lines = editor.delta.compose(change).slice(start, end + change.changeLength());

  // Quill merges the first inserted line into the existing one, so a blank line goes first.
  scroll.insertContents(end, createDelta(quill, [{ insert: '\n' }, ...lines.ops]));
  scroll.deleteAt(start, scroll.length() - total - lines.length() + end - start);
}
