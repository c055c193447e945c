import type {
  FilterContext,
  FilterEdit,
  FilterProblem,
  FilterReading,
  InputFilter,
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

/** The text to insert for a key, or why it is refused. */
export function judgeTyping(edit: FilterEdit, field: Field): string | FilterProblem {
  const { filter, context, maxLength } = field;
  const text = filter.type ? filter.type(edit, context) : unlessBlocked(edit, edit.text, field);
  if (typeof text !== 'string') return text;
  const tooLong =
    (edit.before + text + edit.after).length > maxLength && text.length > edit.replaced.length;
  return tooLong ? { reason: 'length', max: maxLength } : text;
}

/** The text to insert for a paste, or why it is refused. */
export function judgePaste(edit: FilterEdit, field: Field): string | FilterProblem {
  const pasted = field.filter.paste?.(edit, field.context) ?? edit.text;
  if (typeof pasted !== 'string') return pasted;
  const lines = pasted.replace(/\r\n?/g, '\n');
  const text = field.multiline || !lines.includes('\n') ? lines : flatten(edit, lines, field);
  return field.rejectsBadPaste ? unlessBlocked(edit, text, field) : text;
}

/** An `input` cannot hold a line break. A space in its place could make one number of two. */
function flatten(edit: FilterEdit, lines: string, field: Field): string {
  const text = lines.replace(/^\n+|(?<!\n)\n+$/g, '');
  const { problem } = field.filter.parse(edit.before + text + edit.after, field.context);
  return text.replaceAll('\n', blocks(problem) ? '\t' : ' ');
}

function unlessBlocked(edit: FilterEdit, text: string, field: Field): string | FilterProblem {
  const { problem } = read(edit.before + text + edit.after, field);
  return problem && blocks(problem) ? problem : text;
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
