import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterProblem, MaskEdit } from '../filters/input-filter';
import type { TimeLocale } from './calendar-locale';
import { editParts, splitParts } from './edit-parts';
import { timeWords } from './time-words';

/**
 * Applies a key or a deletion to a time. The digits are edited as parts. On a twelve-hour clock, AM
 * or PM is set by typing its first letter, and is deleted as a whole.
 */
export function editTime(
  edit: MaskEdit,
  clock: TimeLocale,
  locale: string,
): FilterChange | FilterProblem {
  const { before, text, replaced, after } = edit;
  const { periods = [], separator } = clock;
  const old = before || after ? before + replaced + after : '';
  const word = periods.map((each) => ` ${each}`).find((each) => old.endsWith(each)) ?? '';
  const digits = old.slice(0, old.length - word.length);
  const key = text.toLowerCase();
  const isLetter = /\p{L}/u.test(key);
  if (!/^\d{3} ?$/.test(digits) && !splitParts(isLetter ? digits.trimEnd() : digits, clock))
    return applyEdit(edit, text);

  // The mask has filled in the rest of AM or PM, so typing that changes nothing.
  if (key && word && !replaced && !after && `${word.slice(2)} .m`.toLowerCase().includes(key))
    return applyEdit(edit, '');
  const period = isLetter && digits ? periodFor(key, periods) : undefined;
  if (period) {
    const laidOut = digits.trimEnd().replace(/^(\d)(\d\d)$/, `$1${separator}$2`);
    return applyEdit({ ...edit, before: `${laidOut} `, after: '' }, period);
  }
  // To refuse the letters of `2:30pm` on a clock of 24 hours would leave a valid 02:30. Some
  // languages put the period first.
  if (isLetter && (digits || !periods.length || key > 'z') && startsWord(key, locale))
    return applyEdit(edit, text);
  if (isLetter) return { reason: 'character', character: text };

  const end = (before + replaced).length;
  const change = editDigits(
    {
      ...edit,
      before: before.slice(0, digits.length),
      replaced: digits.slice(before.length, end),
      after: digits.slice(end),
    },
    clock,
  );
  if ('reason' in change || (replaced && end > digits.length)) return change;
  return { ...change, text: change.text + word };
}

/** Three digits get no separator yet, because `130` is 1:30 and also the start of 13:00. */
function editDigits(edit: MaskEdit, clock: TimeLocale): FilterChange | FilterProblem {
  const { before, text, after } = edit;
  if (/\d/.test(text) && !after) {
    if (/^\d\d$/.test(before)) return applyEdit(edit, text);
    if (/^\d{3}$/.test(before))
      return applyEdit({ ...edit, before: before.slice(0, 2) + clock.separator + before[2] }, text);
  }
  return editParts(edit, clock);
}

/** The period that a key stands for: by the locale's own initials, or else by A and P. */
function periodFor(key: string, periods: readonly string[]): string | undefined {
  const own = periods.filter((period) => period.toLowerCase().startsWith(key));
  // The Malay PG and PTG start alike, and must be spelled out.
  return own.length ? (own.length === 1 ? own[0] : undefined) : periods['ap'.indexOf(key)];
}

function startsWord(key: string, locale: string): boolean {
  return [...timeWords(locale).meanings.keys()].some((word) => word.startsWith(key));
}
