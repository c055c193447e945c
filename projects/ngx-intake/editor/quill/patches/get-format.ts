import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { bubbleFormats } from '../blots/line-blots';
import { internalsOf, isLineBlot, isParentBlot, replaceMethod } from '../internals';
import { LONG_RANGE } from './apply-delta';

/** Makes `getFormat` of a long range take linear time. Quill copies its lists of blots and of values at every step. */
export function patchGetFormat(quill: Quill): void {
  const { editor, scroll } = internalsOf(quill);
  replaceMethod(editor, 'getFormat', (getFormat) => (index, length = 0) => {
    if (length < LONG_RANGE) return getFormat(index, length);
    const lines: Parchment.Blot[] = [];
    const leaves: Parchment.Blot[] = [];
    const visit = (blot: Parchment.Blot, from: number, count: number): void => {
      if (isLineBlot(blot)) lines.push(blot);
      if (isParentBlot(blot)) blot.children.forEachAt(from, count, visit);
      else leaves.push(blot);
    };
    visit(scroll, index, length);
    return { ...sharedFormats(lines), ...sharedFormats(leaves) };
  });
}

/** The formats that every one of `blots` has. As in Quill, one with several values gives a list of them. */
function sharedFormats(blots: readonly Parchment.Blot[]): Formats {
  const names = blots.length ? Object.keys(bubbleFormats(blots[0])) : [];
  const shared = new Map(names.map((name) => [name, new Set<unknown>()]));
  for (const blot of blots) {
    if (!shared.size) break;
    const formats = bubbleFormats(blot);
    for (const [name, values] of shared) {
      if (formats[name] === undefined || formats[name] === null) shared.delete(name);
      else values.add(formats[name]);
    }
  }
  return Object.fromEntries(
    [...shared].map(([name, [...values]]) => [name, values.length > 1 ? values : values[0]]),
  );
}
