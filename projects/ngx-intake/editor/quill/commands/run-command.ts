import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { flatten } from '../../document/conform/flatten-boxes';
import { nest } from '../../document/delta/decode-paths';
import { stow } from '../../document/delta/encode-paths';
import type { Schema } from '../../document/model/schema';
import { compact, differenceOf } from '../../editing/diff-lines';
import { indexOf, sizeOfAll, spanOf, type Edited, type Span } from '../../editing/editor-state';
import { lineBlots, lineOf } from '../blots/line-blots';
import { deltaOf } from '../internals';
import { asOwn } from '../patches/apply-delta';
import { schemaOf } from '../schema/quill-schema';

/** One of the pure edits. It gives nothing if it has nothing to do. */
export type Command = (span: Span, schema: Schema) => Edited | undefined;

/** What a command comes to in one editor. */
export interface Plan {
  readonly change: Delta;
  readonly caret?: number;
}

/** Works out the change that a command makes at `range`, without making it. */
export function planOf(quill: Quill, range: Range, command: Command): Plan {
  const schema = schemaOf(quill);
  const before = lineBlots(quill).map(lineOf);
  const edited = command(spanOf(nest(before), range), schema);
  if (!edited) return { change: deltaOf(quill) };
  const after = stow(flatten(edited.lines, schema).lines, schema);
  const change = deltaOf(quill, compact(differenceOf(before, after, range)));
  // Flattening changes only what was inserted, which lies before the caret.
  const caret =
    edited.caret &&
    indexOf(edited.lines, edited.caret) + sizeOfAll(after) - sizeOfAll(edited.lines);
  return { change: change.chop(), caret };
}

/** Runs a command for the person, and brings the caret into view. Like typing, it may join the last undo step. */
export function runCommand(quill: Quill, range: Range, command: Command): void {
  const { change, caret } = planOf(quill, range, command);
  if (change.ops.length) quill.updateContents(asOwn(change), 'user');
  if (caret !== undefined) quill.setSelection(caret, 0, 'user');
}

/** Runs a command as an undo step of its own. */
export function runStep(quill: Quill, range: Range, command: Command): void {
  quill.history.cutoff();
  runCommand(quill, range, command);
  quill.history.cutoff();
}

/** Applies a change of the person's as an undo step of its own. */
export function applyChange(quill: Quill, change: Delta): void {
  quill.history.cutoff();
  quill.updateContents(asOwn(change), 'user');
  quill.history.cutoff();
}
