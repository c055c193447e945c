import type { FilterProblem, FilterReason } from './input-filter';

/** The value of the `filterInput` error key, and what `filterInputRejected` emits. */
export interface FilterInputError {
  readonly reason: FilterReason;
  /** The field's text; for a refusal, the text that was refused. */
  readonly text: string;
  /** What to tell the user. */
  readonly message: string;
}

/**
 * Messages by reason. A key such as `detail.year` is for one `FilterDetail`, and wins over the
 * reason. `skipped` is the hint that follows a refused separator or sign, and `other` is for a
 * reason of your own that has no message.
 */
export type FilterMessages = Readonly<
  Partial<Record<FilterReason, string | ((problem: FilterProblem & { text: string }) => string)>>
>;

const like = ({ expected }: FilterProblem): string => `Write it like this: ${expected}.`;
const withExample =
  (message: string) =>
  (problem: FilterProblem): string =>
    problem.expected ? `${message} ${like(problem)}` : message;

export const english: FilterMessages = {
  syntax: 'Enter one number, in digits, with nothing else beside it.',
  ambiguous: ({ about, expected }) =>
    about
      ? `The day and the month could be either way round. Enter the date as ${expected}.`
      : 'The separator could mark thousands or decimals. Delete it, or type the number.',
  checksum: 'This number has a mistake in it. Check each digit.',
  date: /* @__PURE__ */ withExample('Enter a date that exists.'),
  time: /* @__PURE__ */ withExample('Enter a time that exists.'),
  phone: 'Enter a phone number that exists. For another country, start with + and its code.',
  currency: ({ expected }) =>
    expected ? `Enter an amount in ${expected}.` : 'Enter the number without a currency.',
  negative: 'Enter a number that is not negative.',
  fraction: ({ max }) =>
    max ? `Use at most ${max} decimal ${max > 1 ? 'places' : 'place'}.` : 'Enter a whole number.',
  precision: 'Use fewer digits. This many cannot be kept exactly.',
  incomplete: /* @__PURE__ */ withExample('Finish the entry, or clear it.'),
  character: ({ character = '' }) =>
    /[^\s\p{C}]/u.test(character)
      ? `“${character}” is not allowed here.`
      : 'Remove spaces, line breaks and invisible characters.',
  length: ({ max }) => `Use at most ${max} characters.`,
  limit: ({ max }) => `Paste at most ${max} characters.`,
  skipped: ({ character, text }) => `“${character}” was left out, so the field now reads ${text}.`,
  'detail.cells': 'This is more than one cell or line. Enter a single value.',
  'detail.decimal': ({ character, expected }) =>
    `“${character}” is not allowed here. For decimals, use “${expected}”.`,
  'detail.format': like,
  'detail.year': ({ expected }) => `Write the year with four digits: ${expected}.`,
  'detail.calendar': ({ expected }) => `Enter the date in the Gregorian calendar, as ${expected}.`,
  'detail.weekday': 'The weekday does not match the date. Check the date, and delete the weekday.',
  'detail.clock': 'Enter only the date, without a time of day.',
  'detail.period': ({ expected }) => `Add AM or PM, as in ${expected}.`,
  'detail.seconds': 'Enter only hours and minutes, without seconds.',
  'detail.country': 'Start with + and the country code.',
  'detail.extension': 'Enter only the phone number, without an extension.',
};

/** Builds the form error for a problem, from the first of `sources` with a message for it. */
export function toFilterError(
  problem: FilterProblem,
  text: string,
  ...sources: FilterMessages[]
): FilterInputError {
  const { reason, detail } = problem;
  const message =
    problem.message ??
    [
      ...[...sources, english].map((each) => each[`detail.${detail}`] ?? each[reason]),
      ...sources.map((each) => each['other']),
    ].find((each) => each !== undefined) ??
    'Check this entry.';
  return {
    reason,
    text,
    message: typeof message === 'string' ? message : message({ ...problem, text }),
  };
}
