import type { FilterProblem, FilterReason } from './input-filter';

/** The value of the `filterInput` error key, and what `filterInputRejected` emits. */
export interface FilterInputError {
  readonly reason: FilterReason;
  /** The field's text; for a refusal, the text that was refused. */
  readonly text: string;
  /** What to tell the user. */
  readonly message: string;
}

/** Messages by reason. `other` is for a reason of your own that has no message. */
export type FilterMessages = Readonly<
  Partial<Record<FilterReason, string | ((problem: FilterProblem & { text: string }) => string)>>
>;

export const english: FilterMessages = {
  syntax: 'Enter one number, in digits, with nothing else beside it.',
  ambiguous: ({ about }) =>
    about
      ? 'The day and the month could be either way round. Type the date.'
      : 'The separator could mark thousands or decimals. Delete it, or type the number.',
  checksum: 'This number has a mistake in it. Check each digit.',
  date: 'Enter a date that exists.',
  time: 'Enter a time that exists, in hours and minutes.',
  phone: 'Enter a phone number that exists.',
  currency: 'This field does not take that currency.',
  negative: 'Enter a number that is not negative.',
  fraction: ({ max }) =>
    max ? `Use at most ${max} decimal ${max > 1 ? 'places' : 'place'}.` : 'Enter a whole number.',
  precision: 'Use fewer digits. This many cannot be kept exactly.',
  incomplete: 'Finish the entry, or clear it.',
  character: ({ character = '' }) =>
    /[^\s\p{C}]/u.test(character)
      ? `“${character}” is not allowed here.`
      : 'Remove spaces, line breaks and invisible characters.',
  length: ({ max }) => `Use at most ${max} characters.`,
  limit: ({ max }) => `Paste at most ${max} characters.`,
};

/** Builds the form error for a problem, with the most specific message that there is for it. */
export function toFilterError(
  problem: FilterProblem,
  text: string,
  messages: FilterMessages,
): FilterInputError {
  const { reason } = problem;
  const message =
    problem.message ??
    messages[reason] ??
    english[reason] ??
    messages['other'] ??
    'Check this entry.';
  return {
    reason,
    text,
    message: typeof message === 'string' ? message : message({ ...problem, text }),
  };
}
