import {
  blankIn,
  extentOf,
  isAlone,
  itemOf,
  sharedDepth,
  type NestedLine,
  type Path,
} from '../document/model/boxes';
import { isCode, kindOf } from '../document/model/line-kinds';
import { idsOf, withIds } from '../document/model/lines';
import { breakOp, without, type Formats } from '../document/model/ops';
import type { Schema } from '../document/model/schema';
import { partOf, removeSpan } from './delete-range';
import { isCollapsed, spliced, startOf, type Placed, type Span } from './editor-state';
import { insertLines } from './insertion';
import { nextItem, unlist } from './list-items';

/** What Enter does. */
export function splitLine(span: Span, schema: Schema): Placed {
  const { lines, caret } = removeSpan(span, 'key');
  const index = caret.line;
  const line = lines[index];
  if (line.isEmbed) return addParagraph(lines, index + caret.offset, line.path);
  const left = !line.ops.length && isCollapsed(span) ? leaveBox(lines, index) : undefined;
  if (left) return left;

  const [head, tail] = [partOf(line, 0, caret.offset), partOf(line, caret.offset)];
  const figure = figureDepthOf(line);
  if (figure >= 0 && (!head.ops.length || !tail.ops.length) && !kindOf(line.formats, schema)) {
    const [start, end] = extentOf(lines, index, figure);
    const around = line.path.slice(0, figure);
    // A picture and its caption stay together.
    if (!tail.ops.length) return addParagraph(lines, end, around);
    if (index === start)
      return { ...addParagraph(lines, start, around), caret: startOf(index + 1) };
  }

  const item = itemOf(line);
  const endsItem =
    !!item && !isCode(line) && sharedDepth(line, lines[index + 1]) < line.path.length;
  const path = endsItem
    ? nextItem(line.path.with(-1, item.list === 'checked' ? { ...item, list: 'unchecked' } : item))
    : line.path;
  const formats = tail.ops.length ? tail.formats : without(tail.formats, 'header');
  const movesOn = !head.ops.length && tail.ops.length > 0;
  const halves = [
    movesOn ? withIds(head, []) : head,
    withIds({ ...tail, formats, path }, movesOn ? idsOf(line) : []),
  ];
  return { lines: spliced(lines, index, index + 1, halves), caret: startOf(index + 1) };
}

/** What Shift+Enter does. The break carries `formats`, so that the text after it goes on in them. */
export function insertBreak(span: Span, formats: Formats): Placed {
  return insertLines(removeSpan(span, 'key'), [{ ...blankIn([]), ops: [breakOp(formats)] }], false);
}

export function addParagraph(lines: readonly NestedLine[], index: number, path: Path): Placed {
  return { lines: spliced(lines, index, index, [blankIn(path)]), caret: startOf(index) };
}

/** Enter on an empty line leaves code, a list or a quote. It never leaves a cell. */
function leaveBox(lines: readonly NestedLine[], index: number): Placed | undefined {
  const [before, line] = [lines[index - 1], lines[index]];
  const becomes = (next: NestedLine, start = index): Placed => ({
    lines: spliced(lines, start, index + 1, [next]),
    caret: startOf(start),
  });
  const item = itemOf(line);
  if (isCode(line)) {
    const follows =
      before && isCode(before) && !before.ops.length && before.path.at(-1) === line.path.at(-1);
    return follows
      ? becomes({ ...line, formats: without(line.formats, 'code-block') }, index - 1)
      : undefined;
  }
  if (item && isAlone(lines, index))
    return { lines: unlist(lines, new Set([item])), caret: startOf(index) };
  if (item && sharedDepth(line, lines[index + 1]) < line.path.length)
    return becomes({ ...line, path: nextItem(line.path) });
  return line.path.at(-1)?.box === 'quote'
    ? becomes({ ...line, path: line.path.slice(0, -1) })
    : undefined;
}

/** The depth of the figure whose picture or caption a line is, or -1. */
function figureDepthOf({ path }: NestedLine): number {
  const depth = path.length - (path.at(-1)?.box === 'caption' ? 2 : 1);
  return path[depth]?.box === 'figure' ? depth : -1;
}
