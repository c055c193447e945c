import { editKeyByKey } from '../masks/edit-mask';
import { applyEdit } from './apply-filter';
import type {
  FilterChange,
  FilterContext,
  FilterEdit,
  FilterProblem,
  InputFilter,
  MaskEdit,
} from './input-filter';
import { toLocal, toPlain, type NumberLocale } from './number-locale';

const formats = new Map<string, Intl.NumberFormat>();

/**
 * Wraps a number filter so that its text shows the locale's group separators while the user types.
 */
export function withGrouping(
  plain: InputFilter<unknown>,
  localeIn: (context: FilterContext) => NumberLocale,
): InputFilter<unknown> {
  return {
    ...plain,
    format: (value, context) => addGrouping(plain.format(value, context), localeIn(context)),
    parse(text, context) {
      const reading = plain.parse(text, context);
      return reading.problem && endsInIncompleteGroup(text, localeIn(context))
        ? { value: null, problem: { reason: 'incomplete' } }
        : reading;
    },
    edit: (edit, context) => editGrouped(edit, plain, localeIn(context), context),
  };
}

/**
 * Adds group separators to a plain number. A number that starts with a zero gets none, because
 * `0,123` reads as a fraction in other locales.
 */
function addGrouping(text: string, locale: NumberLocale): string {
  const { id, symbols, plain } = locale;
  const [, sign, whole, rest] =
    /^(-?)([1-9]\d{0,400})((?:[.,]\d*)?)$/.exec(toPlain(text, locale)) ?? [];
  if (!whole || (rest && rest[0] !== plain.decimal)) return text;
  if (!formats.has(id)) formats.set(id, new Intl.NumberFormat(id));
  const digits = formats.get(id)!.format(BigInt(whole));
  return sign + (symbols ? digits.replaceAll(',', symbols.group) : digits) + toLocal(rest, locale);
}

function isGroupSeparator(character: string, locale: NumberLocale): boolean {
  return locale.plain.groups.includes(toPlain(character, locale));
}

function removeGrouping(text: string, locale: NumberLocale): string {
  return [...text].filter((character) => !isGroupSeparator(character, locale)).join('');
}

/**
 * Whether the text ends in a group that is not full yet. A separator that the user typed stays
 * until then, so that `1,5` is never read as 15.
 */
function endsInIncompleteGroup(text: string, locale: NumberLocale): boolean {
  const shape = [...toPlain(text, locale)].map((character) =>
    isGroupSeparator(character, locale) ? '#' : character,
  );
  return /^-?[1-9]\d{0,2}(#\d{2,3})*#\d{0,2}$/.test(shape.join(''));
}

function editGrouped(
  edit: MaskEdit,
  plain: InputFilter<unknown>,
  locale: NumberLocale,
  context: FilterContext,
): FilterChange | FilterProblem {
  const { kind, text } = edit;
  if (kind === 'type' && [...text].length > 1)
    return editKeyByKey(edit, (key) => editGrouped(key, plain, locale, context));
  const old = edit.before + edit.replaced + edit.after;
  const insertion = (into: FilterEdit): string | FilterProblem =>
    text && (kind === 'type' ? plain.type! : plain.paste!)(into, context);
  const isSeparatorKey = kind === 'type' && !edit.decimalKey && isGroupSeparator(text, locale);
  // No group follows a zero, so `0,99` has decimals, as a paste of it does.
  if (
    isSeparatorKey &&
    !edit.after &&
    /[.,]/.test(text) &&
    /^-?0$/.test(toPlain(edit.before, locale))
  )
    return editGrouped({ ...edit, decimalKey: true }, plain, locale, context);
  const separator = addGrouping('1000000', locale).match(/\P{Nd}/u)![0];
  const typed = edit.before + (isSeparatorKey ? separator : toLocal(toPlain(text, locale), locale));
  if (
    kind === 'type' &&
    !edit.after &&
    (isSeparatorKey || endsInIncompleteGroup(old, locale)) &&
    endsInIncompleteGroup(typed, locale)
  )
    return { text: typed, caret: typed.length };
  if (isSeparatorKey && isGroupSeparator(edit.after.slice(0, 1), locale))
    return { text: old, caret: edit.before.length + 1 };

  const isLaidOut = addGrouping(removeGrouping(old, locale), locale) === old;
  // Regrouping a paste while its faults are deleted could put a digit under the next Backspace.
  if (!isLaidOut && !text) return applyEdit(edit, '');
  const isWellFormed = isLaidOut || !plain.parse(old, context).problem;
  const plainEdit = isWellFormed ? ungroupEdit(edit, locale) : edit;
  const change = applyEdit(plainEdit, insertion(plainEdit));
  if ('reason' in change) return change;
  const { problem } = plain.parse(change.text, context);
  // Invalid text that was pasted or was already malformed is not regrouped, so that the user sees
  // it as it came. A deletion in well-formed text leaves only digits, which are safe to regroup.
  if (problem && (!isWellFormed || kind === 'paste'))
    return { ...change, text: change.text.replace(/\r\n?|\n/g, '\t') };
  const result = addGrouping(removeGrouping(change.text, locale), locale);
  let [caret, left] = [0, removeGrouping(change.text.slice(0, change.caret), locale).length];
  for (; left > 0 && caret < result.length; caret++)
    if (!isGroupSeparator(result[caret], locale)) left--;
  return { text: result, caret };
}

/**
 * The same edit on the text without group separators. Backspace or Delete on a separator removes
 * the digit beyond it.
 */
function ungroupEdit(edit: MaskEdit, locale: NumberLocale): MaskEdit {
  const [before, replaced, after] = [edit.before, edit.replaced, edit.after].map((part) =>
    removeGrouping(part, locale),
  );
  return {
    ...edit,
    replaced,
    before: !replaced && edit.kind === 'backspace' ? before.slice(0, -1) : before,
    after: !replaced && edit.kind === 'delete' ? after.slice(1) : after,
  };
}
