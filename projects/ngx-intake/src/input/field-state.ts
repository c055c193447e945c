import {
  formatValue,
  isBlocking,
  isSameValue,
  parseText,
  pastedSpelling,
  textForNewFilter,
  type FieldConfig,
} from '../filters/apply-filter';
import { digitsOf, toCanonical } from '../filters/digits';
import type { FilterProblem, InputFilter } from '../filters/input-filter';

/** A field's text, the model value that goes with it, and any problem with them. */
export interface FieldState {
  /** The editable text, without display formatting. */
  readonly text: string;
  readonly model: unknown;
  readonly problem?: FilterProblem;
  /**
   * Where the state came from: the user's edit, a value that the app wrote, or an autocomplete
   * option. An option's label is not validated.
   */
  readonly source: 'user' | 'model' | 'option';
  /**
   * The text as it was when it became invalid, usually by a paste. It stays while the user repairs
   * the text, until that is valid and spelled as the filter spells it.
   */
  readonly mending?: string;
}

/** The state for a value that the app wrote. */
export function stateFromModel(model: unknown, field: FieldConfig): FieldState {
  const { text, problem } = formatValue(model, field);
  return { text, model, problem, source: 'model', mending: isBlocking(problem) ? text : undefined };
}

/** The state for text that the user entered. A paste does not inherit `mending` from `previous`. */
export function stateFromText(
  text: string,
  field: FieldConfig,
  previous?: FieldState,
  pasted = false,
): FieldState {
  const mending = pasted ? undefined : previous?.mending;
  const { context } = field;
  const { value, problem } = parseText(
    text,
    mending === context.mending ? field : { ...field, context: { ...context, mending } },
  );
  const isMending =
    isBlocking(problem) ||
    ((mending || field.acceptsBadKey) && pastedSpelling(text, field) !== text);
  return {
    text,
    model: value,
    problem,
    source: 'user',
    mending: isMending ? mending || text : undefined,
  };
}

/** The text once the user has left the field: tidied by the filter, or else as a paste would be. */
export function finishedText(state: FieldState, field: FieldConfig): string {
  const { text, problem, source, mending } = state;
  if (source !== 'user') return text;
  const pasted = problem || mending ? pastedSpelling(text, field) : text;
  const best = parseText(pasted, field).problem ? text : pasted;
  return field.filter.finish?.(best, field.context) || best;
}

/**
 * The state for the `[value]` input. A string counts as text, unless a number filter can take it as
 * a model.
 */
export function stateFromValueInput(value: unknown, field: FieldConfig): FieldState {
  const { numeric, check } = field.filter;
  const isText = typeof value === 'string' && (!numeric || !value || !!check?.(value));
  return isText ? stateFromText(value, field) : stateFromModel(value, field);
}

/** The state after the field's filter has changed. */
export function stateForNewFilter(
  state: FieldState,
  from: InputFilter<unknown>,
  field: FieldConfig,
): FieldState {
  if (state.source === 'option') return state;
  if (state.source === 'model') return stateFromModel(state.model, field);
  return stateFromText(textForNewFilter(state.text, from, field), field, state);
}

/** The state for an autocomplete option. It is validated only if its label is the value itself. */
export function stateFromOption(value: unknown, label: string, field: FieldConfig): FieldState {
  const isPlain = label === String(value ?? '');
  return isPlain ? stateFromModel(value, field) : { text: label, model: value, source: 'option' };
}

/** Whether the state's text is valid, and means `value`. */
export function standsFor(state: FieldState, value: unknown, field: FieldConfig): boolean {
  const { text, model, problem, source } = state;
  // The app may have changed an object that it wrote before, so there the text decides.
  const meaning = source === 'model' ? parseText(text, field).value : model;
  return !problem && isSameValue(value, meaning, field);
}

/**
 * What a native form submits: a valid number as `1234.5` in every locale, and otherwise the text.
 */
export function submittedValue(
  { text, model, problem }: FieldState,
  { numeric }: InputFilter<unknown>,
): string {
  const digits = numeric && !problem && digitsOf(model);
  return digits ? toCanonical(digits) : text;
}
