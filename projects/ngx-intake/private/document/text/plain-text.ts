import { lineRangeOfBox, sharedDepth, type Box, type NestedLine } from '../model/boxes';
import { markersOf } from '../model/list-markers';
import { embedOf, isBreak, type EditorOp } from '../model/ops';
import { tableFromLines } from '../model/table';
import { withScriptsAsText } from './sub-superscript';

/** The most tabs written before one cell, so that a huge `colspan` cannot produce a huge text. */
const MAX_TABS = 100;

/**
 * Converts lines to plain text, with a marker before each list item and tabs between the cells of a
 * row. Each row becomes one line of text, so that the cells stay in their columns.
 */
export function linesToText(
  lines: readonly NestedLine[],
  markers: ReadonlyMap<Box, string> = markersOf(lines),
): string {
  const columns = columnsByCell(lines);
  return lines
    .map((line, index) => {
      const before: NestedLine | undefined = lines[index - 1];
      const table = line.path.findIndex(({ box }) => box === 'table');
      const row = table >= 0 && line.path[table + 1].box === 'row' ? table + 1 : -1;
      const shared = sharedDepth(line, before);
      const marker = line.path
        .slice(shared)
        .map((box) => markers.get(box) ?? '')
        .join('');
      const text = withScriptsAsText(line.ops).map(textOf).join('');
      const start = index ? '\n' : '';
      if (row < 0) {
        const indent = ' '.repeat(markers.get(line.path.at(-1)!)?.length ?? 0);
        return start + (marker || (text && indent)) + text.replaceAll('\n', `\n${indent}`);
      }
      const content = marker.trimStart() + text.replaceAll('\n', ' ');
      if (shared > row + 1) return ` ${content}`;
      const column = columns.get(line.path[row + 1])!;
      const skipped =
        shared > row ? Math.max(column - columns.get(before.path[row + 1])!, 1) : column;
      return (shared > row ? '' : start) + '\t'.repeat(Math.min(skipped, MAX_TABS)) + content;
    })
    .join('');
}

/** Returns the column index of each cell in the outermost tables. */
function columnsByCell(lines: readonly NestedLine[]): Map<Box, number> {
  const columns = new Map<Box, number>();
  for (let index = 0; index < lines.length; index++) {
    const depth = lines[index].path.findIndex(({ box }) => box === 'table');
    if (depth < 0) continue;
    const [start, end] = lineRangeOfBox(lines, index, depth);
    for (const { box, column } of tableFromLines(lines.slice(start, end), depth).cells)
      columns.set(box, column);
    index = end - 1;
  }
  return columns;
}

/**
 * Returns an op as plain text: a break is a newline, a video its URL and a formula its source.
 * Other embeds are empty.
 */
export function textOf(op: EditorOp): string {
  if (isBreak(op)) return '\n';
  const [name, value] = embedOf(op);
  return typeof value === 'string' && ['', 'video', 'formula'].includes(name) ? value : '';
}
