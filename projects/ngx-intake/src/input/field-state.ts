import { canonical, digitsOf } from '../filters/digits';
import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { carryOver, present, read, type Field } from '../filters/apply-filter';

/** What a field holds. */
export interface Entry {
  /** The text to edit. */
  readonly text: string;
  readonly model: unknown;
  readonly problem?: FilterProblem;
  /** Who it is from: the person, the model, or a list of suggestions, whose words are not judged. */
  readonly source: 'person' | 'model' | 'option';
  /** The flagged paste that the text is what is left of. */
  readonly mending?: string;
}

/** The entry for a model value. */
export function writtenEntry(model: unknown, field: Field): Entry {
  return { ...present(model, field), model, source: 'model' };
}

/** The entry for a text of the person's, after `previous`. A paste starts a mending of its own. */
export function editedEntry(text: string, field: Field, previous?: Entry, pasted = false): Entry {
  const mending = pasted ? undefined : previous?.mending;
  const { value, problem } = read(text, { ...field, context: { ...field.context, mending } });
  return { text, model: value, problem, source: 'person', mending: problem && (mending || text) };
}

/** The entry for a bound `[value]`: a model if it can be one, and else text. */
export function boundEntry(value: unknown, field: Field): Entry {
  const { numeric, check } = field.filter;
  const isText = typeof value === 'string' && (!numeric || !value || !!check?.(value));
  return isText ? editedEntry(value, field) : writtenEntry(value, field);
}

/** The same entry under another filter. */
export function refilteredEntry(entry: Entry, from: InputFilter<unknown>, field: Field): Entry {
  if (entry.source === 'option') return entry;
  if (entry.source === 'model') return writtenEntry(entry.model, field);
  return editedEntry(carryOver(entry.text, from, field), field, entry);
}

/** The entry for a value that a list of suggestions shows as `words`. */
export function optionEntry(value: unknown, words: string, field: Field): Entry {
  const isPlain = words === String(value ?? '');
  return isPlain ? writtenEntry(value, field) : { text: words, model: value, source: 'option' };
}

/** What a native form sends: a number in the one spelling that any server reads, and else the text. */
export function submitted(
  { text, model, problem }: Entry,
  { numeric }: InputFilter<unknown>,
): string {
  const digits = numeric && !problem && digitsOf(model);
  return digits ? canonical(digits) : text;
}
