import { itemOf, type Box, type NestedLine } from 'ngx-intake/private/document';
import type { EditorState } from './editor-state';

/** Some neighbouring lines of a document, by their indexes. The end is exclusive. */
export type LineRange = readonly [start: number, end: number];

/** Returns the lines that a selection touches. A line at whose very start it ends is not among them. */
export function touchedLines({ from, to }: EditorState): LineRange {
  return [from.line, to.line > from.line && !to.offset ? to.line : to.line + 1];
}

export function mapRange(
  lines: readonly NestedLine[],
  [start, end]: LineRange,
  change: (line: NestedLine, index: number) => NestedLine | NestedLine[],
): NestedLine[] {
  return lines.flatMap((line, index) =>
    index >= start && index < end ? change(line, index) : line,
  );
}

/** Returns the list items that are the innermost box of a line in the range. */
export function itemsIn(lines: readonly NestedLine[], range: LineRange): Set<Box> {
  return new Set(lines.slice(...range).flatMap((line) => itemOf(line) ?? []));
}
