import {
  columnCount,
  countItems,
  emptyLine,
  lengthOf,
  padTable,
  replaceBoxes,
  sharedDepth,
  tableFromLines,
  tableToLines,
  validateNumbering,
  withWidths,
  type Box,
  type NestedLine,
  type Table,
} from 'ngx-intake/private/document';
import { sliceLine } from './delete-range';
import { isAllSelected, spliceLines, type EditorState } from './editor-state';

/**
 * Returns the selected content as a document of its own. If the selection ends just after a line's
 * end, the last line is empty.
 */
export function sliceDocument(
  state: EditorState,
  renumbers = true,
): { lines: NestedLine[]; endsWithBreak: boolean } {
  const { from, to } = state;
  const all = renumbers ? withOwnNumbers(state) : state.lines;
  const selected = all
    .slice(from.line, to.line + 1)
    .map((line, index) =>
      sliceLine(
        line,
        index ? 0 : from.offset,
        from.line + index === to.line ? to.offset : undefined,
      ),
    );
  const endsWithBreak = to.line > from.line && !to.offset && all[to.line].ops.length > 0;
  if (endsWithBreak) selected.pop();

  const [first, last] = [selected[0], selected.at(-1)!];
  const lastLine = from.line + selected.length - 1;
  const isLastWhole = lengthOf(last.ops) === lengthOf(all[lastLine].ops);
  if (selected.length === 1 && !endsWithBreak && !first.isEmbed && !isLastWhole)
    return { lines: [{ ...emptyLine([]), ops: first.ops }], endsWithBreak };

  // A selection within a cell, or of part of an item, gives only the lines, without the table or
  // list.
  const isWhole = (depth: number): boolean =>
    sharedDepth(first, all[from.line - 1]) <= depth &&
    sharedDepth(last, all[lastLine + 1]) <= depth;
  const shared = first.path.slice(0, sharedDepth(first, last));
  const depth = isAllSelected(state)
    ? 0
    : 1 +
      shared.findLastIndex(
        ({ box }, at) => box === 'cell' || box === 'caption' || (box === 'item' && !isWhole(at)),
      );
  const lines = cropTables(
    selected.map((line) => ({ ...line, path: line.path.slice(depth) })),
    all,
  );
  return { lines: endsWithBreak ? [...lines, emptyLine([])] : lines, endsWithBreak };
}

/**
 * Gives each item of a list with a custom start or type its own number as `start`, so that item 7
 * is still numbered 7 when it is copied alone.
 */
function withOwnNumbers({ lines }: EditorState): readonly NestedLine[] {
  const numbered = [...countItems(lines)].filter(
    ([, { numbering }]) => numbering?.start !== undefined || numbering?.type,
  );
  return replaceBoxes(
    lines,
    new Map(
      numbered.map(([item, { number, numbering }]) => [
        item,
        { ...item, numbering: validateNumbering({ ...numbering, start: number }) },
      ]),
    ),
  );
}

function tableAround(lines: readonly NestedLine[], box: Box): Table {
  const own = lines.filter(({ path }) => path.includes(box));
  return tableFromLines(own, own[0].path.indexOf(box));
}

/** Makes each table that the selection starts or ends in rectangular again. */
function cropTables(selected: NestedLine[], all: readonly NestedLine[]): NestedLine[] {
  const ends = [...selected[0].path, ...selected.at(-1)!.path];
  let lines = selected;
  // Inner tables first, since cropping the one around them adds cells before and after them.
  for (const box of [...new Set(ends)].filter((each) => each.box === 'table').reverse()) {
    const start = lines.findIndex(({ path }) => path.includes(box));
    const part = tableAround(lines, box);
    const end = lines.findLastIndex(({ path }) => path.includes(box)) + 1;
    lines = spliceLines(lines, start, end, tableToLines(crop(part, tableAround(all, box))));
  }
  return lines;
}

function crop(part: Table, whole: Table): Table {
  if (!part.cells.length || part.cells.length === whole.cells.length) return part;
  const places = new Map(whole.cells.map((cell) => [cell.box, cell]));
  const placed = part.cells.map((cell) => ({ ...places.get(cell.box)!, lines: cell.lines }));
  const top = placed[0].row;
  const left = placed.reduce((least, { column }) => Math.min(least, column), Infinity);
  const cropped = padTable({
    ...part,
    cells: placed.map((cell) => ({ ...cell, row: cell.row - top, column: cell.column - left })),
  });
  return withWidths(cropped, part.path.at(-1)!.widths?.slice(left, left + columnCount(cropped)));
}
