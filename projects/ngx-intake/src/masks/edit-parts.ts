import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterProblem, MaskEdit } from '../filters/input-filter';
import { editKeyByKey, isSeparator } from './edit-mask';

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
 * Applies an edit within one part, without moving digits between parts. Text that does not follow
 * the layout can be edited freely.
 */
export function editParts(edit: MaskEdit, layout: PartsLayout): FilterChange | FilterProblem {
  const { kind, text } = edit;
  if (text.length > 1 || kind === 'paste') {
    const typed = editKeyByKey(edit, (key) => editParts(key, layout));
    return kind === 'paste' && ('reason' in typed || !text) ? applyEdit(edit, text) : typed;
  }
  const replacesAll = !edit.before && !edit.after;
  if (!replacesAll && !splitParts(edit.before + edit.replaced + edit.after, layout))
    return applyEdit(edit, text);
  const { before, after } = replacesAll ? edit : withoutDeleted(edit, layout.separator);
  if (!text) return trimTrailingSeparators(before, after, layout.separator);

  const { widths, separator } = layout;
  const head = before.split(separator);
  const [own, ...later] = after.split(separator);
  const isLast = head.length === widths.length;
  const isAtEnd = !own && !isLast;
  const inNextPart = { before: before + separator, after: after.slice(1) };
  if (!/\d/.test(text)) {
    if (isSeparator(text) && head.length > 1 && !head.at(-1))
      return { text: before + after, caret: before.length };
    return isSeparator(text) && isAtEnd && head.at(-1)
      ? applyEdit({ ...edit, ...inNextPart }, '')
      : { reason: 'character', character: text };
  }
  if ((head.at(-1) + own).length < widths[head.length - 1])
    return applyEdit({ ...edit, before, after }, text);
  if (isAtEnd && (later[0] ?? '').length < widths[head.length])
    return applyEdit({ ...edit, ...inNextPart }, text);
  return { reason: 'length', max: widths[head.length - 1] };
}

/**
 * The text around a deletion. Separators stay as long as anything follows them, and Backspace or
 * Delete on one removes the digit beyond it.
 */
function withoutDeleted(
  { kind, before, replaced, after }: MaskEdit,
  separator: string,
): { before: string; after: string } {
  const kept = replaced.replace(/\d/g, '');
  if (replaced === separator && kind === 'backspace')
    return { before: before.replace(/\d$/, ''), after: separator + after };
  if (replaced === separator && kind === 'delete')
    return { before: before + separator, after: after.replace(/^\d/, '') };
  return { before, after: after && kept + after };
}

function trimTrailingSeparators(before: string, after: string, separator: string): FilterChange {
  let text = before + after;
  while (text.endsWith(separator)) text = text.slice(0, -1);
  return { text, caret: Math.min(before.length, text.length) };
}

/** What is still to be typed after a text. */
export function partsGuide(text: string, layout: PartsLayout): string {
  const parts = splitParts(text, layout);
  return parts
    ? layout.widths
        .map((width) => '_'.repeat(width))
        .slice(parts.length - 1)
        .join(layout.separator)
        .slice(parts.at(-1)!.length)
    : '';
}

export function zeroPad(number: number | string, width = 2): string {
  return String(number).padStart(width, '0');
}
