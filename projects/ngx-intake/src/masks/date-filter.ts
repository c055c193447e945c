import { applyEdit } from '../filters/apply-filter';
import type { FilterContext, FilterProblem, InputFilter } from '../filters/input-filter';
import { dateLocale } from './calendar-locale';
import { insertedText, pasteLimitProblem } from './edit-mask';
import { editParts, partsGuide, splitParts, zeroPad } from './edit-parts';
import { dateInOrder, readDate } from './read-date';

/** How a date or a time is shown. */
export interface CalendarFilterOptions {
  /** Default: the app's locale. */
  readonly locale?: string;
  /** Shows what is still to be typed behind the text. */
  readonly guide?: boolean;
}

/** A date in the locale's order. The model is such as `2026-12-24`, or `null` while there is no date. */
export function dateFilter(options: CalendarFilterOptions = {}): InputFilter<string | null> {
  const localeIn = (context: FilterContext): string => options.locale ?? context.locale;

  const format = (value: string, context: FilterContext): string => {
    const { order, separator } = dateLocale(localeIn(context));
    const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(value);
    return parts
      ? [...order].map((part) => parts['ymd'.indexOf(part) + 1]).join(separator)
      : String(value);
  };

  return {
    inputMode: 'numeric',
    format,
    check: (value) => (/^(\d{4}-\d\d-\d\d)?$/.test(String(value)) ? undefined : { reason: 'date' }),
    parse(text, context) {
      if (!text.trim()) return { value: null };
      const layout = dateLocale(localeIn(context));
      const parts = splitParts(text, layout);
      const date = parts ? typedDate(parts, layout.order) : readDate(text, localeIn(context));
      return typeof date === 'string' ? { value: date } : { value: null, problem: date };
    },
    edit(given, context) {
      const problem = pasteLimitProblem(given, context);
      if (problem) return problem;
      const edit = { ...given, text: insertedText(given) };
      if (edit.kind !== 'paste' || edit.before || edit.after)
        return editParts(edit, dateLocale(localeIn(context)));
      const date = readDate(edit.text, localeIn(context));
      return applyEdit(edit, typeof date === 'string' ? format(date, context) : edit.text);
    },
    finish(text, context) {
      const layout = dateLocale(localeIn(context));
      const parts = splitParts(text, layout)?.map((part, index) =>
        part && layout.order[index] !== 'y' ? zeroPad(part) : part,
      );
      return parts?.join(layout.separator) ?? text;
    },
    guide: options.guide
      ? (text, context) => partsGuide(text, dateLocale(localeIn(context)))
      : undefined,
  };
}

function typedDate(parts: readonly string[], order: string): string | FilterProblem {
  const isFinished =
    parts.length === 3 &&
    parts.every((part, index) => (order[index] === 'y' ? part.length === 4 : part && part !== '0'));
  return (
    (isFinished && dateInOrder(parts, order)) || { reason: isFinished ? 'date' : 'incomplete' }
  );
}
