import {
  formatValue,
  parseText,
  textForNewFilter,
  type FieldConfig,
} from '../filters/apply-filter';
import { digitsOf, toCanonical } from '../filters/digits';
import type { FilterProblem, InputFilter } from '../filters/input-filter';

/** What a field holds. */
export interface FieldState {
  /** The text to edit. */
  readonly text: string;
  readonly model: unknown;
  readonly problem?: FilterProblem;
  /** Who it is from: the person, the model, or a list of suggestions, whose words are not judged. */
  readonly source: 'user' | 'model' | 'option';
  /** The flagged paste that the text is what is left of. */
  readonly mending?: string;
}

/** The entry for a model value. */
export function stateFromModel(model: unknown, field: FieldConfig): FieldState {
  return { ...formatValue(model, field), model, source: 'model' };
}

/** The entry for a text of the person's, after `previous`. A paste starts a mending of its own. */
export function stateFromText(
  text: string,
  field: FieldConfig,
  previous?: FieldState,
  pasted = false,
): FieldState {
  const mending = pasted ? undefined : previous?.mending;
  const { value, problem } = parseText(text, { ...field, context: { ...field.context, mending } });
  return { text, model: value, problem, source: 'user', mending: problem && (mending || text) };
}

/** The entry for a bound `[value]`: a model if it can be one, and else text. */
export function stateFromValueInput(value: unknown, field: FieldConfig): FieldState {
  const { numeric, check } = field.filter;
  const isText = typeof value === 'string' && (!numeric || !value || !!check?.(value));
  return isText ? stateFromText(value, field) : stateFromModel(value, field);
}

/** The same entry under another filter. */
export function stateForNewFilter(
  state: FieldState,
  from: InputFilter<unknown>,
  field: FieldConfig,
): FieldState {
  if (state.source === 'option') return state;
  if (state.source === 'model') return stateFromModel(state.model, field);
  return stateFromText(textForNewFilter(state.text, from, field), field, state);
}

/** The entry for a value that a list of suggestions shows as `words`. */
export function stateFromOption(value: unknown, label: string, field: FieldConfig): FieldState {
  const isPlain = label === String(value ?? '');
  return isPlain ? stateFromModel(value, field) : { text: label, model: value, source: 'option' };
}

/** What a native form sends: a number in the one spelling that any server reads, and else the text. */
export function submittedValue(
  { text, model, problem }: FieldState,
  { numeric }: InputFilter<unknown>,
): string {
  const digits = numeric && !problem && digitsOf(model);
  return digits ? toCanonical(digits) : text;
}
