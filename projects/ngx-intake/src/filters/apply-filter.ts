import type {
  FilterChange,
  FilterContext,
  FilterEdit,
  FilterProblem,
  FilterReading,
  InputFilter,
  MaskEdit,
} from './input-filter';

/** A filter, with all that bears on it in one field. */
export interface Field {
  readonly filter: InputFilter<unknown>;
  readonly context: FilterContext;
  readonly maxLength: number;
  readonly multiline: boolean;
  readonly rejectsBadPaste: boolean;
}

/** What the text that stands in a field means. */
export function read(text: string, { filter, context, maxLength }: Field): FilterReading<unknown> {
  const reading = filter.parse(text, context);
  if (text.length <= maxLength || blocks(reading.problem)) return reading;
  return {
    value: filter.numeric ? null : reading.value,
    problem: { reason: 'length', max: maxLength },
  };
}

/** The text for a model value, and what is wrong with that value. */
export function present(
  value: unknown,
  { filter, context }: Pick<Field, 'filter' | 'context'>,
): { text: string; problem?: FilterProblem } {
  if (value === null || value === undefined) return { text: '' };
  const text = filter.format(value, context);
  return { text, problem: filter.check?.(value) ?? filter.parse(text, context).problem };
}

/** What an edit makes of the field, or why it is refused. */
export function judge(edit: MaskEdit, field: Field): FilterChange | FilterProblem {
  const { filter, context, maxLength } = field;
  const { kind, before, replaced, after } = edit;
  const change = filter.edit
    ? filter.edit(edit, context)
    : changeBy(edit, kind === 'paste' ? pastedText(edit, field) : typedText(edit, field));
  if ('reason' in change) return change;
  if (kind === 'paste') return (field.rejectsBadPaste && blockerOf(change.text, field)) || change;
  const tooLong =
    kind === 'type' && change.text.length > Math.max(maxLength, (before + replaced + after).length);
  return tooLong ? { reason: 'length', max: maxLength } : change;
}

/** An edit that is made as it is, or with other text. */
export function changeBy(edit: FilterEdit, text: string): FilterChange;
export function changeBy(
  edit: FilterEdit,
  text: string | FilterProblem,
): FilterChange | FilterProblem;
export function changeBy(
  { before, after }: FilterEdit,
  text: string | FilterProblem,
): FilterChange | FilterProblem {
  return typeof text === 'string'
    ? { text: before + text + after, caret: (before + text).length }
    : text;
}

function typedText(edit: FilterEdit, field: Field): string | FilterProblem {
  const { filter, context } = field;
  if (!edit.text) return '';
  return filter.type
    ? filter.type(edit, context)
    : (blockerOf(edit.before + edit.text + edit.after, field) ?? edit.text);
}

function pastedText(edit: FilterEdit, field: Field): string | FilterProblem {
  const pasted = field.filter.paste?.(edit, field.context) ?? edit.text;
  if (typeof pasted !== 'string') return pasted;
  const lines = pasted.replace(/\r\n?/g, '\n');
  return field.multiline || !lines.includes('\n') ? lines : flatten(edit, lines, field);
}

/** An `input` cannot hold a line break. A space in its place could make one number of two. */
function flatten(edit: FilterEdit, lines: string, field: Field): string {
  const text = lines.replace(/^\n+|(?<!\n)\n+$/g, '');
  const { problem } = field.filter.parse(edit.before + text + edit.after, field.context);
  return text.replaceAll('\n', blocks(problem) ? '\t' : ' ');
}

function blockerOf(text: string, field: Field): FilterProblem | undefined {
  const { problem } = read(text, field);
  return blocks(problem) ? problem : undefined;
}

function blocks(problem: FilterProblem | undefined): boolean {
  return !!problem && problem.reason !== 'incomplete';
}

/** The text after a change of filter. It stays, unless a number would then read as another. */
export function carryOver(text: string, from: InputFilter<unknown>, field: Field): string {
  const { filter, context } = field;
  if (!from.numeric || !filter.numeric) return text;
  const { value } = from.parse(text, context);
  const spellAlike = from.format(1000.505, context) === filter.format(1000.505, context);
  return spellAlike || value === null ? text : present(value, field).text;
}

/** Whether two models say the same, as `1.5` and the `'1.50'` that a server makes of it do. */
export function isSameValue(a: unknown, b: unknown, field: Field): boolean {
  const spelling = (value: unknown): unknown => {
    const { text, problem } = present(value, field);
    const read = field.filter.parse(text, field.context).value;
    // An object that the filter cannot write, such as an option of a list, is the same only as itself.
    if (value && typeof value === 'object' && (problem || typeof read !== 'object')) return value;
    return problem ? text : present(read, field).text;
  };
  return Object.is(a, b) || spelling(a) === spelling(b);
}
