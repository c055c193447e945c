import { extentOf, isAlone, sharedDepth, type NestedLine } from '../model/boxes';
import { isBare } from '../model/line-kinds';
import { idsOf, type Line } from '../model/lines';
import { checkBoxOf } from '../model/list-markers';
import { textIn, without } from '../model/ops';
import type { Schema } from '../model/schema';
import { isPlainCell } from '../model/validate-boxes';
import { attributesOf, cssOf, escapeText, joinAttributes } from './attributes';
import { codeWrapper, lineWrapper, wrappersOf, type Wrapper } from './block-tags';
import { writeEmbed, writeInline, type Writer } from './inline';

/** All of a document's HTML but the content of its lines. Typing leaves it as it is. */
export interface Frame {
  /** What goes before each line, and at last what follows them all. */
  readonly joints: readonly string[];
  /** What stands for each line's content when it has none. */
  readonly fillers: readonly string[];
}

export function writeHtml(lines: readonly NestedLine[], writer: Writer): string {
  return fillFrame(frameOf(lines, writer), (index) => {
    const line = lines[index];
    const startsItem = writer.forCopy && sharedDepth(line, lines[index - 1]) < line.path.length;
    const box = startsItem && checkBoxOf(line.path.at(-1)!.list);
    const content = writeContent(line, writer);
    return box ? `<span class="intake-check">${box} </span>${content || '<br>'}` : content;
  });
}

/** Writes what a line holds with no regard to its neighbours, so that the result can be kept. */
export function writeContent({ ops, formats, isEmbed }: Line, writer: Writer): string {
  if (isEmbed) return writeEmbed(ops[0], writer);
  return formats['code-block'] ? `${escapeText(textIn(ops))}\n` : writeInline(ops, writer);
}

/** It uses `+` and not `join`: engines link such strings without copying them, however large the images. */
export function fillFrame(
  { joints, fillers }: Frame,
  contentAt: (index: number) => string,
): string {
  let html = joints[0];
  for (let index = 0; index < fillers.length; index++)
    html += (contentAt(index) || fillers[index]) + joints[index + 1];
  return html;
}

export function frameOf(lines: readonly NestedLine[], writer: Writer): Frame {
  const joints: string[] = [];
  const fillers: string[] = [];
  // The wrappers for each box of the last line, and then for that line itself.
  let levels: Wrapper[][] = [];
  let cellAlign: unknown;

  lines.forEach((line, index) => {
    const { path } = line;
    const shared = sharedDepth(line, lines[index - 1]);
    const next = levels.slice(0, shared);
    if (path.at(-1)?.box !== 'cell') cellAlign = undefined;
    else if (shared < path.length) cellAlign = alignOfCell(lines, index);
    const formats = without(line.formats, 'ids', cellAlign ? 'align' : '');
    const isCode = !!formats['code-block'];
    const lends = lendsElement(lines, index, writer.schema);
    const ids = idsOf(line);
    const id = isCode ? '' : attributesOf({ id: ids.shift() });

    for (let depth = shared; depth < path.length; depth++) {
      const isInnermost = depth === path.length - 1;
      const lent = isInnermost && lends ? id + writer.schema.attributesFor(formats) : '';
      const align = isInnermost ? attributesOf({ style: cssOf({ 'text-align': cellAlign }) }) : '';
      next.push(
        wrappersOf(
          path,
          depth,
          joinAttributes(align, lent),
          (depth === shared && levels[depth]) || [],
          writer,
        ),
      );
    }
    const before = path.length === shared ? levels[shared]?.[0] : undefined;
    next.push(
      lends || line.isEmbed
        ? []
        : [isCode ? codeWrapper(formats, before, writer) : lineWrapper(formats, id, writer)],
    );
    joints.push(
      jointOf(levels.flat(), next.flat()) +
        ids.map((each) => `<span${attributesOf({ id: each })}></span>`).join(''),
    );
    fillers.push(lends && path.at(-1)!.box === 'cell' ? '' : '<br>');
    levels = next;
  });
  return { joints: [...joints, jointOf(levels.flat(), [])], fillers };
}

function jointOf(from: Wrapper[], to: Wrapper[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const ends = from
    .slice(shared)
    .map(({ end }) => end)
    .reverse();
  return [...ends, ...to.slice(shared).map(({ start }) => start)].join('');
}

/** Whether a line stands in its box with no `p` of its own. A figure's picture does so beside its caption. */
function lendsElement(lines: readonly NestedLine[], index: number, schema: Schema): boolean {
  const line = lines[index];
  const depth = line.path.length;
  if (!depth || !isBare(line, schema)) return false;
  if (line.path[depth - 1].box !== 'figure') return isAlone(lines, index);
  const isBeside = (other?: NestedLine): boolean =>
    sharedDepth(line, other) === depth && other!.path[depth]?.box !== 'caption';
  return (
    !Object.keys(line.formats).length && !isBeside(lines[index - 1]) && !isBeside(lines[index + 1])
  );
}

/** The alignment that all the paragraphs of a cell share. A cell that Quill alone can hold has a class for it. */
function alignOfCell(lines: readonly NestedLine[], index: number): unknown {
  const { path, formats } = lines[index];
  const content = lines.slice(...extentOf(lines, index, path.length - 1));
  if (content.length === 1 && isPlainCell(path.at(-1)!)) return undefined;
  return content.every(
    (line) => line.path.length === path.length && line.formats['align'] === formats['align'],
  )
    ? formats['align']
    : undefined;
}
