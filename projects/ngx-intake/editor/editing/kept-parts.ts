import {
  decodeMarkup,
  encodeMarkup,
  sharedDepth,
  type KeptElement,
} from 'ngx-intake/private/document';
import { isSameCodeBlock } from './block-tree';
import type { DraftLine } from './draft-lines';
import { elementOfLine, withLineElement } from './kept-elements';
import { outerOf, runsIn, setOuter } from './kept-groups';

/** One kept element of the value. The model may hold it several times, as it does a list on each item. */
export interface Part {
  readonly element: KeptElement;
  /** The same for all the parts that an edit has made of one element. A new or a pasted one has none. */
  readonly source?: unknown;
  /** Whether it begins with an empty line, as the first half does after Enter at its start. */
  readonly startsEmpty?: boolean;
  change(change: (element: KeptElement) => KeptElement): void;
}

/** Returns the kept elements of lines, boxes, lists and groups of rows. */
export function blockParts(lines: readonly DraftLine[]): Part[] {
  const parts: Part[] = [];
  let block: DraftLine[] = [];
  lines.forEach((line, index) => {
    const startsEmpty = !line.ops.length;
    for (const box of line.path.slice(sharedDepth(line, lines[index - 1]))) {
      const element = decodeMarkup(box.markup);
      const change: Part['change'] = (changed) => {
        box.markup = encodeMarkup(changed(decodeMarkup(box.markup)!));
      };
      // The `outer` of an item or a row is a part of its own.
      if (element)
        parts.push({
          element: { ...element, outer: undefined },
          source: box.source,
          startsEmpty,
          change,
        });
    }
    if (isSameCodeBlock(lines[index - 1], line)) return void block.push(line);
    const own = (block = [line]);
    const element = elementOfLine(line);
    const change: Part['change'] = (changed) => {
      for (const each of own) Object.assign(each, withLineElement(each, changed));
    };
    if (element) parts.push({ element, source: line.source, startsEmpty, change });
  });
  return parts.concat(groupParts(lines));
}

function groupParts(lines: readonly DraftLine[]): Part[] {
  return runsIn(lines).flatMap((run): Part | [] => {
    const element = decodeMarkup(outerOf(run[0]));
    if (!element) return [];
    const change: Part['change'] = (changed) => {
      const outer = encodeMarkup(changed(decodeMarkup(outerOf(run[0]))!));
      for (const box of run) setOuter(box, outer);
    };
    return { element, source: run.find(({ sourceGroup }) => sourceGroup)?.sourceGroup, change };
  });
}
