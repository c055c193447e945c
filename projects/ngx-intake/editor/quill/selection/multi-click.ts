import { isBreak, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { crossesCells } from './ranges';

/** What the last double or triple click in an editor selected. */
const clicks = new WeakMap<Quill, { readonly range: Range; readonly unit: 'word' | 'line' }>();

/**
 * Tells whether a range was selected by a double click or by a triple click. For a line of one word,
 * both can select the same range, and only Chromium's triple click takes the line's break along.
 */
export function selectionUnitOf(
  quill: Quill,
  { index, length }: Range,
): 'word' | 'line' | undefined {
  const click = clicks.get(quill);
  return click?.range.index === index && click.range.length === length ? click.unit : undefined;
}

/** Notes double and triple clicks for `selectionUnitOf`, and returns a function that stops that. */
export function watchMultiClicks(quill: Quill): () => void {
  const onClick = ({ detail }: MouseEvent): void => {
    clicks.delete(quill);
    if (detail > 2) dropStrayBreak(quill);
    const range = detail > 1 && quill.getSelection();
    if (range) clicks.set(quill, { range, unit: detail > 2 ? 'line' : 'word' });
  };
  quill.root.addEventListener('click', onClick);
  return () => quill.root.removeEventListener('click', onClick);
}

/**
 * Chromium's triple click selects a row of text with the break after it. That is right for a whole
 * line. But after part of a line, it would join the next line to it, and in a cell it would select
 * the next cell too.
 */
function dropStrayBreak(quill: Quill): void {
  const range = quill.getSelection();
  if (!range || range.length < 2) return;
  const [line, offset] = quill.getLine(range.index);
  const end = range.index + range.length;
  const takesLineEnd = offset + range.length === line?.length();
  const takesBr =
    offset + range.length < line!.length() &&
    quill.getContents(end - 1, 1).ops.some((op) => isBreak(op as EditorOp));
  if (takesBr || (takesLineEnd && (offset > 0 || crossesCells(quill))))
    quill.setSelection(range.index, range.length - 1, 'user');
}
