import type { FilterProblem } from '../filters/input-filter';

const cellBreak = /[\t-\r\x85\u2028\u2029]/;

/** What is wrong with a text that holds several cells or lines, which are never one value. */
export function cellsProblem(text: string): FilterProblem | undefined {
  return cellBreak.test(text) && cellBreak.test(text.replaceAll('"', '').trim())
    ? { reason: 'character', character: '\t', detail: 'cells' }
    : undefined;
}

/** Writes line breaks as tabs, because an `input` would drop them and so join the lines. */
export function withTabsForBreaks(text: string): string {
  return text.replace(/\r\n?|\n/g, '\t');
}
