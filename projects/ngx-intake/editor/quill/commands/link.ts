import { decodeLinkAttributes, linkFormats, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { internalsOf, replaceMethod } from '../internals';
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
    const formats = linkFormatsAt(quill, { index, length }, address);
    if (length) return formatLink(quill, { index, length }, formats);
    quill.insertText(index, text, formats, 'user');
    quill.setSelection(index + text.length, 'user');
  });
}

/** Takes the link off the selection, or off the whole link around the caret. */
export function removeLink(quill: Quill): void {
  const { index, length } = expandToLink(quill, restoreFocus(quill));
  if (length) asUndoStep(quill, () => formatLink(quill, { index, length }, { link: null }));
}

/** Makes a link that an app's code sets by Quill's API open where one from the link form would. */
export function routeLinksThroughSettings(quill: Quill): void {
  const { editor } = internalsOf(quill);
  const completed = (range: Range, formats: Formats = {}): Formats =>
    formats['link'] && typeof formats['link'] === 'string' && !('linkAttributes' in formats)
      ? { ...formats, ...linkFormatsAt(quill, range, formats['link']) }
      : formats;
  replaceMethod(
    editor,
    'formatText',
    (formatText) => (index, length, formats) =>
      formatText(index, length, completed({ index, length }, formats)),
  );
  replaceMethod(
    editor,
    'insertText',
    (insertText) => (index, text, formats) =>
      insertText(index, text, completed({ index, length: 0 }, formats)),
  );
}

/** The formats that make `range` a link to `address`. If it is in a link already, that keeps its attributes. */
export function linkFormatsAt(quill: Quill, range: Range, address: string): Formats {
  const { link, linkAttributes } = range.length ? quill.getFormat(range) : ({} as Formats);
  const isOneLink = typeof link === 'string' && !Array.isArray(linkAttributes);
  return linkChange(quill, address, isOneLink ? { link, linkAttributes } : undefined);
}

/** The formats, as a change has them, for a new link or for another address of the link `old`. */
function linkChange(quill: Quill, address: string, old?: Formats): Formats {
  const schema = schemaOf(quill);
  if (!schema.kindOf('linkAttributes')) return { link: address };
  // A link that only opened a tab must not open one for a place in the same page.
  const isNew = !old || (!old['linkAttributes'] && address.startsWith('#'));
  const formats = isNew
    ? schema.newLink(address)
    : linkFormats(address, decodeLinkAttributes(old['linkAttributes'], String(old['link'])));
  return { link: address, linkAttributes: null, ...formats };
}

function formatLink(quill: Quill, range: Range, formats: Formats): void {
  const inTable = tableRangesOf(quill, range);
  if (inTable) formatRanges(quill, inTable, formats);
  else quill.formatText(range.index, range.length, formats, 'user');
}
