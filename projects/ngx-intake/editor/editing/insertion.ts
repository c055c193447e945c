import {
  copyWith,
  createOp,
  emptyLine,
  idsOf,
  isAloneInBox,
  isCode,
  isInSameIsolatingBox,
  isOrdered,
  itemOf,
  linesToText,
  MAX_DEPTH,
  omit,
  replaceBoxes,
  withIds,
  type EditorOp,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { deleteRange } from './delete-range';
import { endOf, spliceLines, startOf, type EditorState, type EditWithCaret } from './editor-state';
import { joinLines, sliceLine } from './line-pieces';
import { openItemAfter, withIndent } from './list-items';
import { keepListNumbers } from './list-numbers';

/** The ends of inserted content that are known to be part of a line, and so join the text at the caret. */
export interface OpenEnds {
  readonly start?: boolean;
  readonly end?: boolean;
}

/**
 * Inserts lines at the caret. With `plain`, they take on the formats there, as typed text would.
 * A first or last paragraph or heading joins the text at the caret. An item, a quote or code stands apart.
 */
export function insertLines(
  at: EditWithCaret,
  content: readonly NestedLine[],
  plain: boolean,
  open: OpenEnds = {},
): EditWithCaret {
  const { lines, caret } = at;
  const target = lines[caret.line];
  if (target.isEmbed) return insertBesideEmbed(at, content);

  const isItem = !!itemOf(target) && isAloneInBox(lines, caret.line);
  const added = adaptToTarget(content, target, isItem, plain);
  const [head, tail] = [sliceLine(target, 0, caret.offset), sliceLine(target, caret.offset)];
  const standsApart = (side: keyof OpenEnds): boolean => {
    const line = content.at(side === 'start' ? 0 : -1)!;
    if (isCode(target)) return false;
    if (line.isEmbed || line.path.some(({ box }) => box === 'figure')) return true;
    if (plain || content.length === 1) return false;
    const isClosed = isCode(line) || line.path.some(({ box }) => box === 'table');
    return isClosed || (!open[side] && line.path.length > 0);
  };

  // The existing text before and after the caret keeps the formats of its original line.
  const result = [...added];
  const last = added.at(-1)!;
  const isOneLine = added.length === 1 && !standsApart('start');
  const bringsNothing =
    !Object.keys(last.formats).length &&
    (isItem ? !content[0].path.length : !last.path[target.path.length]);
  if (isOneLine && (head.ops.length || tail.ops.length || bringsNothing))
    result[0] = joinLines(head, last);
  else if (head.ops.length && standsApart('start')) result.unshift(head);
  else if (head.ops.length) result[0] = joinLines(head, added[0]);

  const fillsDocument = lines.length === 1 && !target.ops.length;
  const after = withIds(
    { ...tail, path: isItem && head.ops.length ? openItemAfter(target.path) : target.path },
    head.ops.length ? [] : idsOf(target),
  );
  if (last.isEmbed ? !fillsDocument : tail.ops.length > 0 && standsApart('end'))
    result.push({ ...after, ops: [] });
  const end = endOf(result, result.length - 1);
  if (tail.ops.length) {
    const line = result.pop()!;
    result.push(
      isOneLine ? joinLines(line, tail) : joinLines({ ...after, ops: [] }, joinLines(line, tail)),
    );
  }
  if (!target.ops.length && !result[0].isEmbed)
    result[0] = withIds(result[0], [...idsOf(target), ...idsOf(result[0])]);

  const all = spliceLines(lines, caret.line, caret.line + 1, result);
  const newItems = isItem
    ? result
        .flatMap(({ path }) => path[target.path.length - 1] ?? [])
        .filter(
          (item) =>
            item !== itemOf(target) && item.indent === itemOf(target)!.indent && isOrdered(item),
        )
    : [];
  const { numbering } = itemOf(target) ?? {};
  const listed =
    isItem && isOrdered(itemOf(target)!)
      ? replaceBoxes(all, new Map(newItems.map((item) => [item, { ...item, numbering }])))
      : all;
  return {
    lines: isOneLine && result[0].path === target.path ? all : keepListNumbers(lines, listed),
    caret: { ...end, line: caret.line + end.line },
  };
}

/**
 * Inserts a table, a rule or a video between the two halves of a line, and puts the caret at its
 * start. At a line's end, it gets an empty line after it only if there is none to go on writing in.
 */
export function insertBlocks(
  { lines, caret }: EditWithCaret,
  blocks: readonly NestedLine[],
): EditWithCaret {
  const line = lines[caret.line];
  const head = caret.offset ? [sliceLine(line, 0, caret.offset)] : [];
  const tail = caret.offset ? withIds(sliceLine(line, caret.offset), []) : line;
  const next: NestedLine | undefined = lines[caret.line + 1];
  const hasNext = !!next && !next.isEmbed && isInSameIsolatingBox(line, next);
  const rest = head.length && !tail.ops.length && hasNext ? [] : [tail];
  const added = [...head, ...blocks.map((block) => within(line.path, block)), ...rest];
  return {
    lines: spliceLines(lines, caret.line, caret.line + 1, added),
    caret: startOf(caret.line + head.length),
  };
}

export function insertRule(state: EditorState): EditWithCaret {
  return insertBlockEmbed(state, createOp({ divider: true }));
}

/** Inserts a rule or a video in place of the selection, and puts the caret after it. */
export function insertBlockEmbed(state: EditorState, embed: EditorOp): EditWithCaret {
  const line = { ...emptyLine([]), ops: [embed], isEmbed: true };
  const { lines, caret } = insertBlocks(deleteRange(state, 'key'), [line]);
  return { lines, caret: startOf(caret.line + 1) };
}

/**
 * Inserts lines before or after a block embed. They stay separate, as there is no text to join them
 * with.
 */
function insertBesideEmbed(
  { lines, caret }: EditWithCaret,
  given: readonly NestedLine[],
): EditWithCaret {
  const index = caret.line + caret.offset;
  const endsWithBreak =
    !caret.offset && given.length > 1 && !given.at(-1)!.ops.length && !given.at(-1)!.path.length;
  const added = (endsWithBreak ? given.slice(0, -1) : given).map((line) =>
    within(lines[caret.line].path, line),
  );
  const all = spliceLines(lines, index, index, added);
  return { lines: all, caret: endOf(all, index + added.length - 1) };
}

/**
 * Adapts inserted lines to the target line, so that they stay inside its code block, list or other
 * boxes.
 */
function adaptToTarget(
  lines: readonly NestedLine[],
  target: NestedLine,
  isItem: boolean,
  plain: boolean,
): NestedLine[] {
  const formats = omit(target.formats, 'ids');
  // Only a line that takes the place of an empty task keeps that task's tick.
  const like = (ops: readonly EditorOp[]): NestedLine => ({
    ...target,
    ops,
    formats,
    path:
      !isItem || (ops === lines[0].ops && !target.ops.length)
        ? target.path
        : openItemAfter(target.path),
  });
  if (isCode(target))
    return linesToText(lines)
      .split('\n')
      .map((text) => ({ ...target, ops: text ? [createOp(text)] : [], formats }));
  if (plain)
    return lines.map((line) => (line.isEmbed ? within(target.path, line) : like(line.ops)));
  if (isItem) return adaptToList(lines, target.path, like);
  const isQuoted = target.path.at(-1)?.box === 'quote';
  return lines.map((line) =>
    within(
      target.path,
      isQuoted && line.path[0]?.box === 'quote' ? { ...line, path: line.path.slice(1) } : line,
    ),
  );
}

/**
 * Adapts lines that are inserted into a list. Items join it at the caret's level, and paragraphs
 * become items. Anything else goes inside the preceding item.
 */
function adaptToList(
  lines: readonly NestedLine[],
  path: Path,
  like: (ops: readonly EditorOp[]) => NestedLine,
): NestedLine[] {
  const items = lines.flatMap((line) => (line.path[0]?.box === 'item' ? line.path[0] : []));
  const shift = (path.at(-1)!.indent ?? 0) - (items[0]?.indent ?? 0);
  const shifted = new Map(
    items.map((item) => [item, withIndent(item, (item.indent ?? 0) + shift)]),
  );
  let open = path;
  return lines.map((line) => {
    const [outermost, ...inner] = line.path;
    if (shifted.has(outermost)) open = path.with(-1, shifted.get(outermost)!);
    else if (outermost || line.isEmbed || isCode(line)) return within(open, line);
    else open = like(line.ops).path;
    return outermost
      ? { ...line, path: [...open, ...inner] }
      : withIds({ ...like(line.ops), path: open }, idsOf(line));
  });
}

/** Puts a line inside the boxes of `path`. */
export function within(path: Path, line: NestedLine): NestedLine {
  const isTooDeep = path.length + line.path.length > MAX_DEPTH + 3;
  return copyWith(line, { path: isTooDeep ? path : [...path, ...line.path] });
}
