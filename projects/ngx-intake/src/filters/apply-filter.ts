import type {
  FilterChange,
  FilterContext,
  FilterEdit,
  FilterProblem,
  FilterReading,
  InputFilter,
  MaskEdit,
} from './input-filter';

/** A filter, together with the settings and attributes of the field that it runs in. */
export interface FieldConfig {
  readonly filter: InputFilter<unknown>;
  readonly context: FilterContext;
  readonly maxLength: number;
  readonly multiline: boolean;
  readonly rejectsBadPaste: boolean;
  /** Whether a key that the filter refuses is inserted all the same. */
  readonly acceptsBadKey?: boolean;
}

/**
 * Parses a field's text into its model value and any problem. Text that the filter does not take as
 * it stands, such as a mended paste, means what a fresh paste of it would.
 */
export function parseText(text: string, field: FieldConfig): FilterReading<unknown> {
  const reading = parseAsIs(text, field);
  if (!isBlocking(reading.problem)) return reading;
  const pasted = parseAsIs(pastedSpelling(text, field), field);
  return isBlocking(pasted.problem) ? reading : pasted;
}

/** The text that a field holds after `text` is pasted into it while it is empty. */
export function pastedSpelling(text: string, field: FieldConfig): string {
  const change = applyFilter({ before: '', text, after: '', replaced: '', kind: 'paste' }, field);
  return 'reason' in change ? text : change.text;
}

function parseAsIs(
  text: string,
  { filter, context, maxLength }: FieldConfig,
): FilterReading<unknown> {
  const reading = filter.parse(text, context);
  if (text.length <= maxLength || isBlocking(reading.problem)) return reading;
  return {
    value: filter.numeric ? null : reading.value,
    problem: { reason: 'length', max: maxLength },
  };
}

/** The text for a model value, and what is wrong with that value. */
export function formatValue(
  value: unknown,
  { filter, context }: Pick<FieldConfig, 'filter' | 'context'>,
): { text: string; problem?: FilterProblem } {
  if (value === null || value === undefined) return { text: '' };
  const text = filter.format(value, context);
  return { text, problem: filter.check?.(value, context) ?? filter.parse(text, context).problem };
}

/**
 * Runs an edit through the filter. Returns the new text and caret, or the problem that rejects it.
 */
export function filterEdit(edit: MaskEdit, field: FieldConfig): FilterChange | FilterProblem {
  const { maxLength, acceptsBadKey } = field;
  const { kind, before, replaced, after } = edit;
  const change = applyFilter(edit, field);
  if ('reason' in change)
    return kind === 'type' && (acceptsBadKey || mendsNumber(edit, field))
      ? applyEdit(edit, edit.text)
      : change;
  if (kind === 'paste')
    return (field.rejectsBadPaste && blockingProblem(change.text, field)) || change;
  const tooLong =
    kind === 'type' && change.text.length > Math.max(maxLength, (before + replaced + after).length);
  return tooLong && !acceptsBadKey ? { reason: 'length', max: maxLength } : change;
}

function applyFilter(edit: MaskEdit, field: FieldConfig): FilterChange | FilterProblem {
  return (
    field.filter.edit?.(edit, field.context) ??
    applyEdit(edit, edit.kind === 'paste' ? pastedText(edit, field) : typedText(edit, field))
  );
}

/**
 * Whether a key puts a part of a number into flagged text. The result may be invalid too, or text
 * with two mistakes could not be repaired one at a time.
 */
function mendsNumber({ before, text, after }: MaskEdit, { filter, context }: FieldConfig): boolean {
  return !!(filter.numeric && context.mending && before + after) && /^[\p{Nd}.,٫-]+$/u.test(text);
}

/**
 * The text and caret after an edit that inserts `text`. A problem in its place is passed through.
 */
export function applyEdit(edit: FilterEdit, text: string): FilterChange;
export function applyEdit(
  edit: FilterEdit,
  text: string | FilterProblem,
): FilterChange | FilterProblem;
export function applyEdit(
  { before, after }: FilterEdit,
  text: string | FilterProblem,
): FilterChange | FilterProblem {
  return typeof text === 'string'
    ? { text: before + text + after, caret: (before + text).length }
    : text;
}

function typedText(edit: FilterEdit, field: FieldConfig): string | FilterProblem {
  const { filter, context } = field;
  if (!edit.text) return '';
  return filter.type
    ? filter.type(edit, context)
    : (blockingProblem(edit.before + edit.text + edit.after, field) ?? edit.text);
}

function pastedText(edit: FilterEdit, field: FieldConfig): string | FilterProblem {
  const pasted = field.filter.paste?.(edit, field.context) ?? edit.text;
  if (typeof pasted !== 'string') return pasted;
  const lines = pasted.replace(/\r\n?/g, '\n');
  return field.multiline || !lines.includes('\n') ? lines : replaceLineBreaks(edit, lines, field);
}

/**
 * An `input` cannot hold a line break. Each becomes a space, or a tab if the filter does not accept
 * the lines, because a space could join two numbers into one with a group separator.
 */
function replaceLineBreaks(edit: FilterEdit, lines: string, field: FieldConfig): string {
  const text = lines.replace(/^\n+|(?<!\n)\n+$/g, '');
  const { problem } = field.filter.parse(edit.before + text + edit.after, field.context);
  return text.replaceAll('\n', isBlocking(problem) ? '\t' : ' ');
}

function blockingProblem(text: string, field: FieldConfig): FilterProblem | undefined {
  const { problem } = parseAsIs(text, field);
  return isBlocking(problem) ? problem : undefined;
}

/** Whether a problem is a mistake, and not only that the text is unfinished. */
export function isBlocking(problem: FilterProblem | undefined): boolean {
  return !!problem && problem.reason !== 'incomplete';
}

/**
 * The text after a change of filter. It stays as it is, unless two number filters format
 * differently and so would read it as different numbers.
 */
export function textForNewFilter(
  text: string,
  from: InputFilter<unknown>,
  field: FieldConfig,
): string {
  const { filter, context } = field;
  if (!from.numeric || !filter.numeric) return text;
  const { value } = parseText(text, { ...field, filter: from });
  const formatsAlike = from.format(1000.505, context) === filter.format(1000.505, context);
  return formatsAlike || value === null ? text : formatValue(value, field).text;
}

/**
 * Whether two model values mean the same, such as `1.5` and the `'1.50'` that a server returns for
 * it.
 */
export function isSameValue(a: unknown, b: unknown, field: FieldConfig): boolean {
  const normalize = (value: unknown): unknown => {
    const { text, problem } = formatValue(value, field);
    const read = field.filter.parse(text, field.context).value;
    // An object that the filter cannot format, such as an autocomplete option, is compared by
    // identity.
    if (value && typeof value === 'object' && (problem || typeof read !== 'object')) return value;
    return problem ? text : formatValue(read, field).text;
  };
  return Object.is(a, b) || normalize(a) === normalize(b);
}
