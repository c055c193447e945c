import {
  isStructuralFormat,
  tableToLines,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { alignLines, withLineAttribute } from './align-lines';
import { spliceLines, startOf, type EditorState, type EditResult } from './editor-state';
import { formatLines } from './line-formats';
import { selectedLines } from './selected-lines';
import { cellRectangle, cellsIn } from './table-area';

/** Sets a line format on a rectangle of cells, or on a selection with the whole rows that it takes. */
export function formatTableLines(
  state: EditorState,
  name: string,
  value: unknown,
  schema: Schema,
): EditResult {
  const format = (
    lines: readonly NestedLine[],
    start: number,
    end: number,
  ): readonly NestedLine[] => {
    if (name === 'align') return alignLines(lines, start, end, value);
    // The range ends at the start of a further line, so that an empty last line counts too.
    if (isStructuralFormat(name, schema))
      return formatLines({ lines, from: startOf(start), to: startOf(end) }, name, value, schema)
        .lines;
    return lines.map((line, index) =>
      index >= start && index < end ? withLineAttribute(line, name, value) : line,
    );
  };
  const rectangle = cellRectangle(state);
  if (!rectangle) {
    const { lines, from, to } = selectedLines(state);
    return { lines: format(lines, from.line, to.line + 1) };
  }
  const { table, area, start, end } = rectangle;
  const chosen = new Set(cellsIn(table, area));
  const cells = table.cells.map((cell) =>
    chosen.has(cell) ? { ...cell, lines: format(cell.lines, 0, cell.lines.length) } : cell,
  );
  return { lines: spliceLines(state.lines, start, end, tableToLines({ ...table, cells })) };
}
