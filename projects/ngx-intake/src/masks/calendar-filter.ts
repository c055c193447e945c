import { applyEdit } from '../filters/apply-filter';
import { warnOnce } from '../filters/dev-warnings';
import type {
  FilterChange,
  FilterContext,
  FilterProblem,
  InputFilter,
  MaskEdit,
} from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { cellsProblem } from './cells';
import { editKeyByKey, insertedText, pasteLimitProblem } from './edit-mask';

declare const ngDevMode: unknown;

/** How a date or a time is shown. */
export interface CalendarFilterOptions {
  /** Default: the app's locale. */
  readonly locale?: string;
  /** Shows what is still to be typed behind the text. */
  readonly guide?: boolean;
}

/** What sets one filter for dates or times apart from the others. */
export interface CalendarFormat {
  /** The `reason` of its problems. */
  readonly reason: 'date' | 'time';
  /** The model for a text that is trimmed, not empty, and has ASCII digits. */
  read(text: string, locale: string): string | FilterProblem;
  /** The model in its proper shape for one in any shape, if that has one meaning in all locales. */
  readModel(text: string): string | FilterProblem;
  /** The text for a model in its proper shape. `read` gives that model back. */
  write(model: string, locale: string): string;
  /** Applies one key or one deletion. */
  editKey(edit: MaskEdit, locale: string): FilterChange | FilterProblem;
  /** Tidies a text that has a problem, without changing what it means. */
  tidy?(text: string, locale: string): string;
  /** What messages show as the way to write a value. */
  expected(locale: string, language: string): string;
  /** What is still to be typed after a text. */
  guide(text: string, locale: string, language: string): string;
}

/**
 * Builds a filter for dates or times. All text goes through the one `read`, so it means the same
 * whether it was typed, pasted or mended.
 */
export function calendarFilter(
  format: CalendarFormat,
  options: CalendarFilterOptions,
): InputFilter<string | null> {
  const { reason } = format;
  const localeIn = (context: FilterContext): string => options.locale ?? context.locale;
  const languageIn = (context: FilterContext): string => context.language ?? context.locale;
  const explain = (problem: FilterProblem, context: FilterContext): FilterProblem => ({
    ...problem,
    expected: format.expected(localeIn(context), languageIn(context)),
  });
  const read = (given: string, context: FilterContext): string | FilterProblem => {
    if (cellsProblem(given)) return { reason, detail: 'cells' };
    const text = cellText(given);
    return text ? format.read(text, localeIn(context)) : { reason, detail: 'format' };
  };

  return {
    parse(text, context) {
      const model = text.trim() ? read(text, context) : null;
      return model && typeof model === 'object'
        ? { value: null, problem: explain(model, context) }
        : { value: model };
    },
    format(value: unknown, context) {
      const text = modelText(value);
      const model = text === undefined ? undefined : format.readModel(text);
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && value !== '' && model !== value)
        warnAboutModel(reason, typeof model === 'string');
      return typeof model === 'string'
        ? format.write(model, localeIn(context))
        : (text ?? String(value));
    },
    // `parse` finds every other fault in the text.
    check(value, context) {
      const text = modelText(value);
      const found = text === undefined ? { reason, detail: 'format' } : format.readModel(text);
      if (typeof found === 'string' || (text !== undefined && found.reason !== 'ambiguous'))
        return undefined;
      return context ? explain(found, context) : found;
    },
    edit(given, context) {
      const tooLong = pasteLimitProblem(given, context);
      if (tooLong) return tooLong;
      const locale = localeIn(context);
      const edit = { ...given, text: withPlainMarks(insertedText(given)) };
      const { kind, before, text, replaced, after } = edit;
      if (!before && !after && (kind === 'paste' || text.length > 1)) {
        const model = read(text, context);
        if (typeof model === 'string') return applyEdit(edit, format.write(model, locale));
        if (kind === 'paste') return applyEdit(edit, text);
      }
      const change = text
        ? editKeyByKey(edit, (key) => format.editKey(key, locale))
        : format.editKey(edit, locale);
      // A paste is laid out only if that adds separators and nothing else.
      if (kind === 'paste' && ('reason' in change || /[^\d./:-]/.test(text)))
        return applyEdit(edit, text);
      if (!('reason' in change) || change.reason !== 'length') return change;
      // When only one part is full, the length of the whole is not what is wrong.
      const isFull =
        (before + replaced + after).length === change.max &&
        format.expected(locale, languageIn(context)).length === change.max;
      return isFull && !replaced ? change : explain({ reason, detail: 'format' }, context);
    },
    finish(text, context) {
      const model = read(text, context);
      return typeof model === 'string'
        ? format.write(model, localeIn(context))
        : (format.tidy?.(text, localeIn(context)) ?? text);
    },
    guide: options.guide
      ? (text, context) => format.guide(text, localeIn(context), languageIn(context))
      : undefined,
  };
}

/** A text with ASCII digits, and without the quote marks that a spreadsheet puts around a cell. */
function cellText(text: string): string {
  return withPlainMarks(withPlainDigits(text))
    .trim()
    .replace(/^"([^"]*)"$/, '$1')
    .trim();
}

/** Input methods for Chinese and Japanese give wide colons and slashes. */
function withPlainMarks(text: string): string {
  return text.replace(/[：／]/g, (mark) => mark.normalize('NFKC'));
}

/**
 * A model as text, if it is a string or a `Date`. A `Date` at midnight, on the device's clock or in
 * UTC, is the usual way to hold a day.
 */
function modelText(value: unknown): string | undefined {
  if (!(value instanceof Date)) return typeof value === 'string' ? value : undefined;
  const local = new Date(+value - value.getTimezoneOffset() * 60_000).toJSON();
  return local?.includes('T00:00:00.000') ? local : (value.toJSON() ?? undefined);
}

function warnAboutModel(kind: CalendarFormat['reason'], isRead: boolean): void {
  warnOnce(
    `the model of a ${kind} must be a string such as '${kind === 'date' ? '2026-12-24' : '14:30'}', or null. ` +
      (isRead
        ? 'A value of another shape was read, and stays in the form as it was written.'
        : `A value that is not exactly one ${kind} was written, and is shown as it is.`),
  );
}
