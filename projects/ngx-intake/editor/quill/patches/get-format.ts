import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment, Range } from 'quill';
import { bubbleFormats, lineBlots } from '../blots/line-blots';
import { internalsOf, isLineBlot, isParentBlot, replaceMethod } from '../internals';
import { LONG_RANGE } from './apply-delta';

/** Makes `getFormat` of a long range take linear time. Quill copies its lists of blots and of values at every step. */
export function patchGetFormat(quill: Quill): void {
  replaceMethod(
    internalsOf(quill).editor,
    'getFormat',
    (getFormat) =>
      (index, length = 0) =>
        length < LONG_RANGE
          ? getFormat(index, length)
          : formatsOfRanges(quill, [{ index, length }]),
  );
}

/** The formats that all the lines, and all the text, of some ranges have. */
function formatsOfRanges(quill: Quill, ranges: readonly Range[]): Formats {
  const { lines, leaves } = blotsIn(quill, ranges);
  return { ...sharedFormats(lines), ...sharedFormats(leaves) };
}

/** The lines and the leaves that some ranges touch. The ranges are in order. */
export function blotsIn(
  quill: Quill,
  ranges: readonly Range[],
): Record<'lines' | 'leaves', Parchment.Blot[]> {
  const lines: Parchment.Blot[] = [];
  const leaves: Parchment.Blot[] = [];
  const visit = (blot: Parchment.Blot, from: number, count: number): void => {
    if (isLineBlot(blot)) lines.push(blot);
    if (isParentBlot(blot)) blot.children.forEachAt(from, count, visit);
    else leaves.push(blot);
  };
  let [start, next] = [0, 0];
  for (const line of lineBlots(quill)) {
    while (ranges[next] && ranges[next].index + Math.max(ranges[next].length, 1) <= start) next++;
    if (!ranges[next]) break;
    const { index, length } = ranges[next];
    const from = Math.max(index - start, 0);
    // An empty cell has no text whose formats could count.
    if (from < line.length() && !length) lines.push(line);
    else if (from < line.length())
      visit(line, from, Math.min(index + length - start, line.length()) - from);
    start += line.length();
  }
  return { lines, leaves };
}

/** The formats that every one of `blots` has. As in Quill, one with several values gives a list of them. */
export function sharedFormats(
  blots: readonly Parchment.Blot[],
  formatsOf = bubbleFormats,
): Formats {
  const names = blots.length ? Object.keys(formatsOf(blots[0])) : [];
  const shared = new Map(names.map((name) => [name, new Set<unknown>()]));
  for (const blot of blots) {
    if (!shared.size) break;
    const formats = formatsOf(blot);
    for (const [name, values] of shared) {
      if (formats[name] === undefined || formats[name] === null) shared.delete(name);
      else values.add(formats[name]);
    }
  }
  return Object.fromEntries(
    [...shared].map(([name, [...values]]) => [name, values.length > 1 ? values : values[0]]),
  );
}
