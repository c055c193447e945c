import { isStructuralFormat, structuralFormats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { formatLines } from '../../editing/line-formats';
import { allowsFormat, schemaOf } from '../schema/quill-schema';
import { elementAt } from '../selection/elements';
import { formatsAt } from './active-formats';
import { runCommand } from './run-command';

/** Sets a format on the selection, by Quill's name. `false` takes it away. */
export function setFormat(quill: Quill, name: string, value: unknown): void {
  if (isStructuralFormat(name, schemaOf(quill)))
    runCommand(quill, quill.getSelection(true), (state, schema) =>
      formatLines(state, name, value, schema),
    );
  else quill.format(name, value, 'user');
}

/** Takes all formats off the selection. Quill's `removeFormat` would also delete images and break up tables. */
export function clearFormats(quill: Quill): void {
  const range = quill.getSelection(true);
  const { ops } = quill.getContents(range.index, range.length);
  const last = formatsAt(quill, { index: range.index + range.length, length: 0 });
  const boxed = ops.some(({ attributes }) => attributes?.['within']) ? ['list', 'blockquote'] : [];
  const names = new Set([
    ...ops.flatMap(({ attributes }) => Object.keys(attributes ?? {})),
    ...boxed,
    ...Object.keys(last),
  ]);
  for (const name of names)
    if (allowsFormat(quill, name) && name !== 'table' && !structuralFormats.includes(name))
      setFormat(quill, name, false);
}

/** Aligns the selected lines to the left. Only right-to-left text needs a format for that. */
export function alignLeft(quill: Quill): void {
  setFormat(quill, 'align', isRightToLeft(quill) && 'left');
}

/** Reverses the direction of the selected lines. Lines that then run as the page does need no format. */
export function toggleDirection(quill: Quill): void {
  const direction = isRightToLeft(quill) ? 'ltr' : 'rtl';
  setFormat(quill, 'direction', direction !== getComputedStyle(quill.root).direction && direction);
}

function isRightToLeft(quill: Quill): boolean {
  const line = elementAt(
    quill,
    quill.getSelection(true).index,
    'p, li, td, th, h1, h2, h3, h4, h5, h6, blockquote, div',
  );
  return getComputedStyle(line ?? quill.root).direction === 'rtl';
}
