import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { flatten } from '../../document/conform/flatten-boxes';
import { nest } from '../../document/delta/decode-paths';
import { stow } from '../../document/delta/encode-paths';
import type { Formats } from '../../document/model/lines';
import type { Schema } from '../../document/model/schema';
import { compact, differenceOf } from '../../editing/diff-lines';
import { indexOf, sizeOfAll, spanOf, type Edited, type Span } from '../../editing/editor-state';
import { boxFormatsOf } from '../../editing/line-formats';
import { deltaOf, lineBlots, lineOf } from '../blots/line-blots';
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

/** The formats that text typed over `range` would get. */
export function typingFormatsAt(quill: Quill, { index, length }: Range): Formats {
  const schema = schemaOf(quill);
  const here = Object.entries(quill.getFormat(index, Math.min(length, 1)));
  return Object.fromEntries(here.filter(([name]) => schema.kindOf(name) === 'inline'));
}

/** Quill's formats of a range, with the list and the quote that the boxes at its start amount to. */
export function formatsAt(quill: Quill, { index, length }: Range): Formats {
  const formats = quill.getFormat(index, length);
  const here = length ? quill.getFormat(index) : formats;
  return here['within']
    ? { ...formats, ...boxFormatsOf(nest([{ ops: [], formats: here }])[0]) }
    : formats;
}
