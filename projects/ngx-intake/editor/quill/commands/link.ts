import type Quill from 'quill';
import type { Range } from 'quill';
import { schemaOf } from '../schema/quill-schema';
import { expandToLink, restoreFocus, savedRange } from '../selection/ranges';
import { tableRangesOf } from '../selection/table-ranges';
import { asUndoStep } from './run-command';
import { formatRanges } from './set-format';

/** The address of the link at the selection, or `''` if there is none. */
export function linkAddressAt(quill: Quill): string {
  const { link } = quill.getFormat(expandToLink(quill, savedRange(quill)));
  return (link ? schemaOf(quill).linkFor(link)?.href : undefined) ?? '';
}

/** Links the selection, or the whole link around the caret. At any other caret it inserts `text` as a link. */
export function setLink(quill: Quill, address: string, text: string): void {
  const { index, length } = expandToLink(quill, restoreFocus(quill));
  asUndoStep(quill, () => {
    if (length) return formatLink(quill, { index, length }, address);
    quill.insertText(index, text, 'link', address, 'user');
    quill.setSelection(index + text.length, 'user');
  });
}

/** Takes the link off the selection, or off the whole link around the caret. */
export function removeLink(quill: Quill): void {
  const { index, length } = expandToLink(quill, restoreFocus(quill));
  if (length) asUndoStep(quill, () => formatLink(quill, { index, length }, false));
}

function formatLink(quill: Quill, range: Range, link: string | false): void {
  const inTable = tableRangesOf(quill, range);
  if (inTable) formatRanges(quill, inTable, { link });
  else quill.formatText(range, 'link', link, 'user');
}
