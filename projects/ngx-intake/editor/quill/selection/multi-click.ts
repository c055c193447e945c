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
    if (detail > 2) keepInCell(quill);
    const range = detail > 1 && quill.getSelection();
    if (range) clicks.set(quill, { range, unit: detail > 2 ? 'line' : 'word' });
  };
  quill.root.addEventListener('click', onClick);
  return () => quill.root.removeEventListener('click', onClick);
}

/** A triple click in a cell can select up to the start of the next, which would make both cells selected. */
function keepInCell(quill: Quill): void {
  const range = crossesCells(quill) && quill.getSelection();
  if (range && quill.getLine(range.index)[0]?.length() === range.length)
    quill.setSelection(range.index, range.length - 1, 'user');
}
