import {
  blankLine,
  conformLines,
  MarkupAudit,
  toOps,
  type DroppedMarkup,
  type EditorOp,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { EditorMessages } from '../../reporting/messages';
import { lossProblems, type EditorProblem } from '../../reporting/problem';
import { readValue } from '../../sources/stored-value';
import { insertLineBlots, lineBlotFactory, linesOfOps } from '../blots/build-lines';
import { createDelta, internalsOf } from '../internals';
import { withNewHistory } from '../patches/history';
import { schemaOf } from '../schema/quill-schema';
import { lastRange, saveRange } from '../selection/ranges';
import { trackedRangesOf } from '../selection/tracked-ranges';

/** What loading a value needs from the component. */
export interface LoadHost {
  readonly messages: Required<EditorMessages>;
  format(): 'html' | 'delta';
  /** The value is in the editor, apart from what these problems name. */
  onLoaded(problems: readonly EditorProblem[]): void;
  /** The value has markup that the next edit would drop. */
  onMarkupDropped?(dropped: DroppedMarkup): void;
}

/**
 * The way of a write: replaces the editor's document with a value of the form's. The whole document
 * is in the page when this returns, and Quill's listeners have heard of it as one change.
 */
export function loadValue(quill: Quill, value: unknown, host: LoadHost): void {
  const { editor, scroll, emitter } = internalsOf(quill);
  cancelPendingEdits(quill);
  // Quill holds changes back during a composition, and would hold this one back too.
  scroll.batchEnd();
  scroll.update();
  if (quill.hasFocus()) quill.getSelection();
  const selection = quill.hasFocus() ? lastRange(quill) : null;
  const before = editor.delta;

  const { problems, dropped } = showValue(quill, value, host);
  host.onLoaded(problems);

  const change = createDelta(quill, [...editor.delta.ops, { delete: before.length() }]);
  withNewHistory(quill, () => {
    emitter.emit('editor-change', 'text-change', change, before, 'api');
    emitter.emit('text-change', change, before, 'api');
  });
  if (selection) quill.setSelection(Math.min(selection.index, quill.getLength() - 1), 0, 'silent');
  // What was selected in the last document must not be selected in this one.
  else saveRange(quill, { index: 0, length: 0 });
  // This comes last, because the app may answer it with new rules or another value.
  if (dropped) host.onMarkupDropped?.(dropped);
}

/** What a value lacks once it is in the editor: for the person, and for the app's developer. */
interface Losses {
  readonly problems: EditorProblem[];
  readonly dropped?: DroppedMarkup;
}

/** Puts a value into the page, and returns what went wrong. A value that cannot be shown leaves the editor empty. */
function showValue(quill: Quill, value: unknown, { format, messages }: LoadHost): Losses {
  const schema = schemaOf(quill);
  const unreadable = { reason: 'value', message: messages.valueUnreadable } as const;
  try {
    const audit = new MarkupAudit(schema);
    const read = readValue(value, format(), schema, audit.inspect);
    const { ops, ...losses } = conformLines(read?.lines ?? [], schema);
    replaceDocument(quill, ops);
    if (!read) return { problems: [unreadable] };
    return {
      problems: lossProblems({ ...losses, lost: [...read.lost, ...losses.lost] }, messages),
      dropped: audit.dropped(read.lines, ops),
    };
  } catch (cause) {
    // One of the app's blots has thrown. If the old document stayed, the next key would save it over the new value.
    replaceDocument(quill, []);
    return { problems: [{ ...unreadable, cause }] };
  }
}

/** Quill's `setContents` without its events. That method also clones and compares the whole document three times. */
function replaceDocument(quill: Quill, ops: readonly EditorOp[]): void {
  const { scroll, editor } = internalsOf(quill);
  const content = ops.length ? ops : toOps([blankLine]);
  // A blot that has thrown can leave a batch open.
  scroll.batch = false;
  while (scroll.children.head) scroll.children.head.remove();
  if (schemaOf(quill).supportsNesting) {
    insertLineBlots(scroll, linesOfOps(scroll, content).map(lineBlotFactory(scroll)), null);
    scroll.optimize();
  } else {
    // Quill fills an empty document with a blank line, and inserts before that.
    scroll.optimize();
    scroll.insertContents(0, createDelta(quill, content));
    scroll.deleteAt(scroll.length() - 1, 1);
  }
  editor.delta = editor.getDelta();
}

/** Cancels the pastes, drags and composition of the document that a written value is about to replace. */
export function cancelPendingEdits(quill: Quill): void {
  trackedRangesOf(quill).invalidateAll();
  // A browser drops a composition whose text is taken away, and sends no event. Quill would wait for ever.
  const { composition } = internalsOf(quill);
  if (composition.isComposing) composition.handleCompositionEnd(new Event('compositionend'));
}
