import {
  decodePaths,
  encodePaths,
  flattenUnsupported,
  type Schema,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { editAndCountOn } from '../../editing/counting-on';
import { compactChange, diffLines } from '../../editing/diff-lines';
import {
  createState,
  documentLength,
  indexOfPosition,
  type EditorState,
  type EditResult,
} from '../../editing/editor-state';
import { editAndSettleMarkup } from '../../editing/settle-markup';
import { lineBlots, readLine } from '../blots/line-blots';
import { createDelta } from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { schemaOf } from '../schema/quill-schema';

/** A pure edit from `editing/`. It returns nothing if it has nothing to do. */
export type Command = (state: EditorState, schema: Schema) => EditResult | undefined;

/** A command's result in Quill's terms: the change to apply, and where the caret goes. */
export interface PlannedChange {
  readonly change: Delta;
  readonly caret?: number;
}

/** Works out the change that a command makes at `range`, without making it. */
export function commandToDelta(quill: Quill, range: Range, command: Command): PlannedChange {
  const schema = schemaOf(quill);
  const before = lineBlots(quill).map(readLine);
  const edit = (state: EditorState): EditResult | undefined => command(state, schema);
  const edited = editAndCountOn(createState(decodePaths(before), range), (state) =>
    schema.markup ? editAndSettleMarkup(state, edit) : edit(state),
  );
  if (!edited) return { change: createDelta(quill) };
  const after = encodePaths(flattenUnsupported(edited.lines, schema).lines, schema);
  const change = createDelta(quill, compactChange(diffLines(before, after, range)));
  // Flattening changes only what was inserted, which lies before the caret.
  const caret =
    edited.caret &&
    indexOfPosition(edited.lines, edited.caret) +
      documentLength(after) -
      documentLength(edited.lines);
  return { change: change.chop(), caret };
}

/** Runs a command for the person, and brings the caret into view. Like typing, it may join the last undo step. */
export function runCommand(quill: Quill, range: Range, command: Command): void {
  const { change, caret } = commandToDelta(quill, range, command);
  if (change.ops.length) quill.updateContents(markAsCommand(change), 'user');
  if (caret !== undefined) quill.setSelection(caret, 0, 'user');
}

const editorsInStep = new WeakSet<Quill>();

/** Makes all that `edit` changes one undo step, apart from the typing before and after it. Steps inside it join it. */
export function asUndoStep(quill: Quill, edit: () => void): void {
  if (editorsInStep.has(quill)) return edit();
  editorsInStep.add(quill);
  quill.history.cutoff();
  try {
    edit();
  } finally {
    editorsInStep.delete(quill);
    quill.history.cutoff();
  }
}

/** Runs a command as an undo step of its own. */
export function runAsUndoStep(quill: Quill, range: Range, command: Command): void {
  asUndoStep(quill, () => runCommand(quill, range, command));
}

/** Applies a change as the person's, and as an undo step of its own. */
export function applyAsUndoStep(quill: Quill, change: Delta): void {
  asUndoStep(quill, () => quill.updateContents(markAsCommand(change), 'user'));
}
