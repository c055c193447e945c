import {
  emptyLine,
  getOrCreate,
  isolatingPath,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { fromTree, isMissingParent, toTree } from './block-tree';
import type { LineRange } from './line-range';
import { keepListNumbers } from './list-numbers';

/**
 * Adds or removes a quote around a range. A list item goes in whole, with its sub-items and its
 * number, and a quoted sub-item stays under its parent. A table or a figure that is selected whole
 * goes into the quote. In a partly selected table, each cell gets its own quote.
 */
export function setQuote(
  flat: readonly NestedLine[],
  [start, end]: LineRange,
  isOn: boolean,
): NestedLine[] {
  const lines = toTree(flat);
  const cut = new Set([
    ...lines[start].path.slice(0, sharedDepth(lines[start], lines[end - 1])),
    ...lines[start].path.slice(0, sharedDepth(lines[start], lines[start - 1])),
    ...lines[end - 1].path.slice(0, sharedDepth(lines[end - 1], lines[end])),
  ]);
  /** For a selected line, the depths between which a quote around it may stand. */
  const reachOf = ({ path }: NestedLine): [from: number, to: number] => {
    const whole = path.findIndex((box) => /^(table|figure)$/.test(box.box) && !cut.has(box));
    const outer = whole < 0 ? path : path.slice(0, whole);
    return [isolatingPath(emptyLine(outer)).length, outer.length];
  };
  const items = new Set<Box>();
  for (const line of lines.slice(start, end)) {
    const [from, to] = reachOf(line);
    const depth = line.path.findLastIndex(({ box }, at) => at < to && /^(item|quote)$/.test(box));
    if (depth >= from && line.path[depth].box === 'item') items.add(line.path[depth]);
  }

  const quotes = new Map<Box | undefined, Box>();
  const changed = lines.map((line, index) => {
    const { path } = line;
    const item = path.findIndex((box) => items.has(box));
    if (item < 0 && (index < start || index >= end)) return line;
    const [from, to] =
      item < 0 ? reachOf(line) : [isolatingPath(emptyLine(path.slice(0, item))).length, item];
    const at = path.findLastIndex(
      ({ box }, depth) => depth >= from && depth < to && box === 'quote',
    );
    if (!isOn) return at < 0 ? line : { ...line, path: path.toSpliced(at, 1) };
    if (at >= 0) return line;
    let depth = item < 0 ? from : item;
    // A quote around part of a kept element would split it.
    if (item < 0)
      depth = Math.max(
        from,
        path.findLastIndex((box, at) => at < to && box.box === 'element' && cut.has(box)) + 1,
      );
    // A skipped level is no item that could hold the quote.
    while (depth > from && isMissingParent(path[depth - 1])) depth--;
    const quote = getOrCreate(quotes, path[depth - 1], (): Box => ({ box: 'quote' }));
    return { ...line, path: path.toSpliced(depth, 0, quote) };
  });
  return fromTree(keepListNumbers(lines, changed));
}
