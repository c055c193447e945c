import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterProblem, MaskEdit } from '../filters/input-filter';
import { isSeparator } from './edit-mask';

/** Runs of digits with a separator between them, as in a date. */
export interface PartsLayout {
  readonly widths: readonly number[];
  readonly separator: string;
}

/**
 * Splits a text into its parts, finished or not. Returns `undefined` if it does not follow the
 * layout.
 */
export function splitParts(text: string, { widths, separator }: PartsLayout): string[] | undefined {
  const parts = text.split(separator);
  return parts.every((part, index) => /^\d*$/.test(part) && part.length <= widths[index])
    ? parts
    : undefined;
}

/**
 * Applies a key or a deletion within one part, and changes no other part. Text that does not follow
 * the layout is edited as plain text. A digit with no room is refused as `length`.
 */
export function editParts(edit: MaskEdit, layout: PartsLayout): FilterChange | FilterProblem {
  const { kind, before, text, replaced } = edit;
  const { widths, separator } = layout;
  if ((before || edit.after) && !splitParts(before + replaced + edit.after, layout))
    return applyEdit(edit, text);
  // Separators stay while a digit follows them, or two parts would join.
  const kept = /\d/.test(edit.after) ? replaced.replace(/\d/g, '') : '';
  const after = kept + edit.after;
  if (!text) {
    if (!/\d/.test(before + after)) return { text: '', caret: 0 };
    return { text: before + after, caret: before.length + (kind === 'delete' ? kept.length : 0) };
  }

  const head = before.split(separator);
  const part = head.at(-1)!;
  const [own, next = ''] = after.split(separator);
  const canMoveOn = !own && head.length < widths.length;
  const inNextPart = { ...edit, before: before + separator, after: after.slice(1) };
  if (/\d/.test(text)) {
    if ((part + own).length < widths[head.length - 1]) return applyEdit({ ...edit, after }, text);
    if (canMoveOn && !next) return applyEdit(inNextPart, text);
    return { reason: 'length', max: widths.reduce((sum, width) => sum + width + 1, -1) };
  }
  // Many locales write a space after the separator.
  if (before && !part && (text === separator || text === ' '))
    return applyEdit({ ...edit, after }, '');
  if (text === separator && part && canMoveOn) return applyEdit(inNextPart, '');
  // Another separator may mean another order of the parts, so it stays for the reader to judge. So
  // does a sign such as 年.
  const isMark = isSeparator(text) || /\p{Lo}/u.test(text);
  return isMark && before && !after
    ? applyEdit(edit, text)
    : { reason: 'character', character: text };
}

/** What is still to be typed after a text, out of a whole such as `MM/DD/YYYY`. */
export function partsGuide(text: string, whole: string, layout: PartsLayout): string {
  const parts = splitParts(text, layout);
  return parts
    ? whole
        .split(layout.separator)
        .slice(parts.length - 1)
        .join(layout.separator)
        .slice(parts.at(-1)!.length)
    : '';
}

export function zeroPad(number: number | string, width = 2): string {
  return String(number).padStart(width, '0');
}
