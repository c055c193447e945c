import { applyEdit } from '../filters/apply-filter';
import type {
  FilterChange,
  FilterContext,
  FilterProblem,
  InputFilter,
  MaskEdit,
} from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { timeLocale, type TimeLocale } from './calendar-locale';
import type { CalendarFilterOptions } from './date-filter';
import { editKeyByKey, insertedText, pasteLimitProblem } from './edit-mask';
import { editParts, partsGuide, splitParts, zeroPad } from './edit-parts';

/** A time on the locale's clock. The model is such as `14:30`, or `null` while there is no time. */
export function timeFilter(options: CalendarFilterOptions = {}): InputFilter<string | null> {
  const clockIn = (context: FilterContext): TimeLocale =>
    timeLocale(options.locale ?? context.locale);
  return {
    // A keypad has no letters for AM and PM.
    inputModeFor: (context) => (clockIn(context).periods ? 'text' : 'numeric'),
    format: (value, context) => write(value, clockIn(context)),
    check: (value) => (/^(\d\d:\d\d(:00)?)?$/.test(String(value)) ? undefined : { reason: 'time' }),
    parse(text, context) {
      const time = text.trim() ? read(text, clockIn(context)) : null;
      return time && typeof time === 'object' ? { value: null, problem: time } : { value: time };
    },
    edit: (edit, context) =>
      pasteLimitProblem(edit, context) ??
      editTime({ ...edit, text: insertedText(edit) }, clockIn(context)),
    finish(text, context) {
      const clock = clockIn(context);
      const time = read(text, clock);
      return typeof time === 'string' ? write(time, clock) : text;
    },
    guide: options.guide ? (text, context) => partsGuide(text, clockIn(context)) : undefined,
  };
}

function write(value: string, { separator, periods }: TimeLocale): string {
  const [, hour, minute] = /^([01]\d|2[0-3]):(\d\d)(:00)?$/.exec(value) ?? [];
  if (!hour) return String(value);
  return periods
    ? `${zeroPad(+hour % 12 || 12)}${separator}${minute} ${periods[+hour < 12 ? 0 : 1]}`
    : hour + separator + minute;
}

/** 0 before noon, 1 after, and -1 for a word that is neither. */
function periodOf(word: string, { periods = [] }: TimeLocale): number {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s.]/g, '');
  const index = [...periods, 'am', 'pm', 'a', 'p'].findIndex((each) => bare(each) === bare(word));
  return index < 0 ? index : index % 2;
}

function read(given: string, clock: TimeLocale): string | FilterProblem {
  const text = withPlainDigits(given).trim();
  const [, lead, hours, typed, trail] =
    /^(\D*)(\d{1,2}?(?=\d\d)|\d{0,2})(?:(?:[:.]| ?h ?)?(\d{1,2})(?::00)?|[:.])?(\D*)$/.exec(text) ??
    [];
  if (hours === undefined) return { reason: 'time' };
  const word = (lead + trail).replace(/[:]|^ ?(h|uhr)$/i, '').trim();
  const period = word ? periodOf(word, clock) : undefined;
  if (period === -1) return { reason: 'time' };
  const minutes = typed ?? (word && !/\d[:.]/.test(text) ? '00' : '');
  // One digit may be the first of two.
  if (!hours || minutes.length < 2) return { reason: 'incomplete' };
  const hour = Number(hours);
  if (+minutes > 59 || hour > (word ? 12 : 23) || (period === 1 && !hour))
    return { reason: 'time' };
  if (period !== undefined) return `${zeroPad((hour % 12) + 12 * period)}:${minutes}`;
  return clock.periods && hour >= 1 && hour <= 12
    ? { reason: 'incomplete' }
    : `${zeroPad(hour)}:${minutes}`;
}

/**
 * Applies an edit to a time. The digits are edited as parts. AM or PM is set by typing its first
 * letter, and is deleted as a whole.
 */
function editTime(edit: MaskEdit, clock: TimeLocale): FilterChange | FilterProblem {
  const { kind, before, text, replaced, after } = edit;
  if (kind === 'paste' && !before && !after) {
    const time = read(text, clock);
    return applyEdit(edit, typeof time === 'string' ? write(time, clock) : text);
  }
  const { periods = [] } = clock;
  if (kind === 'type' && text.length > 1) return editKeyByKey(edit, (key) => editTime(key, clock));
  const old = before + replaced + after;
  const word = periods.map((each) => ` ${each}`).find((each) => old.endsWith(each)) ?? '';
  const digits = old.slice(0, old.length - word.length);
  if (!periods.length || !splitParts(digits, clock)) return editParts(edit, clock);

  const replacesAll = !before && !after;
  const initials = periods.map((each) => each[0].toLowerCase());
  const period =
    kind !== 'type'
      ? -1
      : initials[0] !== initials[1] && initials.includes(text.toLowerCase())
        ? initials.indexOf(text.toLowerCase())
        : periodOf(text, clock);
  if (period >= 0 && digits && !replacesAll)
    return applyEdit({ ...edit, before: `${digits} `, after: '' }, periods[period]);
  // The mask fills in the rest of AM or PM and the space before it, so typing those changes
  // nothing.
  const isRest =
    kind === 'type' &&
    !replaced &&
    !after &&
    (word
      ? `${word}m`.toLowerCase().includes(text.toLowerCase())
      : text === ' ' && digits.length > 3);
  if (isRest) return applyEdit(edit, '');

  const kept = (before + replaced).length > digits.length && replaced ? '' : word;
  const digitsEdit = {
    ...edit,
    before: before.slice(0, digits.length),
    replaced: digits.slice(before.length, (before + replaced).length),
    after: digits.slice((before + replaced).length),
  };
  const change = editParts(digitsEdit, clock);
  return 'reason' in change || !change.text ? change : { ...change, text: change.text + kept };
}
