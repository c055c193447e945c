import { isAloneInBox, lineRangeOfBox, sharedDepth, type NestedLine } from '../model/boxes';
import { isPlainParagraph } from '../model/line-kinds';
import { idsOf, type Line } from '../model/lines';
import { checkBoxOf } from '../model/list-markers';
import { omit, textIn } from '../model/ops';
import type { Schema } from '../model/schema';
import { isPlainCell } from '../model/validate-boxes';
import { escapeText, joinAttributes, serializeAttributes, serializeStyle } from './attributes';
import { codeWrapper, lineWrapper, wrappersOf, type Wrapper } from './block-tags';
import { serializeEmbed, serializeInline, type SerializeOptions } from './inline';

/** A document's HTML without the content of its lines. Typing within a line does not change it. */
export interface Skeleton {
  /** The tags before each line, followed by one more entry for the tags after the last line. */
  readonly tagsBetweenLines: readonly string[];
  /** The HTML to write for each line if it is empty. */
  readonly fillers: readonly string[];
}

export function serializeLines(lines: readonly NestedLine[], options: SerializeOptions): string {
  return fillSkeleton(skeletonOf(lines, options), (index) => {
    const line = lines[index];
    const startsItem = options.forCopy && sharedDepth(line, lines[index - 1]) < line.path.length;
    const box = startsItem && checkBoxOf(line.path.at(-1)!.list);
    const content = serializeLineContent(line, options);
    return box ? `<span class="intake-check">${box} </span>${content || '<br>'}` : content;
  });
}

/** Serializes a line's content. The result does not depend on other lines, so it can be cached. */
export function serializeLineContent(
  { ops, formats, isEmbed }: Line,
  options: SerializeOptions,
): string {
  if (isEmbed) return serializeEmbed(ops[0], options);
  return formats['code-block'] ? `${escapeText(textIn(ops))}\n` : serializeInline(ops, options);
}

/**
 * Returns the HTML of a skeleton with each line's content filled in. It uses `+` and not `join`,
 * because engines concatenate without copying, which matters for large embedded images.
 */
export function fillSkeleton(
  { tagsBetweenLines, fillers }: Skeleton,
  contentAt: (index: number) => string,
): string {
  let html = tagsBetweenLines[0];
  for (let index = 0; index < fillers.length; index++)
    html += (contentAt(index) || fillers[index]) + tagsBetweenLines[index + 1];
  return html;
}

export function skeletonOf(lines: readonly NestedLine[], options: SerializeOptions): Skeleton {
  const tagsBetweenLines: string[] = [];
  const fillers: string[] = [];
  // This holds the wrappers for each box of the previous line, followed by those of the line
  // itself.
  let levels: Wrapper[][] = [];
  let cellAlign: unknown;

  lines.forEach((line, index) => {
    const { path } = line;
    const shared = sharedDepth(line, lines[index - 1]);
    const next = levels.slice(0, shared);
    if (path.at(-1)?.box !== 'cell') cellAlign = undefined;
    else if (shared < path.length) cellAlign = alignOfCell(lines, index);
    // The line follows a table inside its cell, whose last cell may have had an alignment.
    else if (lines[index - 1].path.length > shared) cellAlign = undefined;
    const formats = omit(line.formats, 'ids', cellAlign ? 'align' : '');
    const isCode = !!formats['code-block'];
    const omitsTag = omitsParagraphTag(lines, index, options.schema);
    const ids = idsOf(line);
    const id = isCode ? '' : serializeAttributes({ id: ids.shift() });

    for (let depth = shared; depth < path.length; depth++) {
      const isInnermost = depth === path.length - 1;
      const lineAttributes =
        isInnermost && omitsTag ? id + options.schema.attributesFor(formats) : '';
      const align = isInnermost
        ? serializeAttributes({ style: serializeStyle({ 'text-align': cellAlign }) })
        : '';
      next.push(
        wrappersOf(
          path,
          depth,
          joinAttributes(align, lineAttributes),
          (depth === shared && levels[depth]) || [],
          options,
        ),
      );
    }
    const before = path.length === shared ? levels[shared]?.[0] : undefined;
    next.push(
      omitsTag || line.isEmbed
        ? []
        : [isCode ? codeWrapper(formats, before, options) : lineWrapper(formats, id, options)],
    );
    tagsBetweenLines.push(
      tagsBetween(levels.flat(), next.flat()) +
        ids.map((each) => `<span${serializeAttributes({ id: each })}></span>`).join(''),
    );
    fillers.push(omitsTag && path.at(-1)!.box === 'cell' ? '' : '<br>');
    levels = next;
  });
  return { tagsBetweenLines: [...tagsBetweenLines, tagsBetween(levels.flat(), [])], fillers };
}

function tagsBetween(from: Wrapper[], to: Wrapper[]): string {
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  const ends = from
    .slice(shared)
    .map(({ end }) => end)
    .reverse();
  return [...ends, ...to.slice(shared).map(({ start }) => start)].join('');
}

/**
 * Whether a line is written directly into its box, without a `p`. That is the case for a plain
 * paragraph that is alone in its box, or alone in a figure apart from the caption.
 */
function omitsParagraphTag(lines: readonly NestedLine[], index: number, schema: Schema): boolean {
  const line = lines[index];
  const depth = line.path.length;
  if (!depth || !isPlainParagraph(line, schema)) return false;
  if (line.path[depth - 1].box !== 'figure') return isAloneInBox(lines, index);
  const isBeside = (other?: NestedLine): boolean =>
    sharedDepth(line, other) === depth && other!.path[depth]?.box !== 'caption';
  return (
    !Object.keys(line.formats).length && !isBeside(lines[index - 1]) && !isBeside(lines[index + 1])
  );
}

/**
 * Returns the alignment shared by all lines of a cell, to be written as a style on the cell. A
 * plain cell of one line returns `undefined`, because it uses Quill's class.
 */
function alignOfCell(lines: readonly NestedLine[], index: number): unknown {
  const { path, formats } = lines[index];
  const content = lines.slice(...lineRangeOfBox(lines, index, path.length - 1));
  if (content.length === 1 && isPlainCell(path.at(-1)!)) return undefined;
  return content.every(
    (line) => line.path.length === path.length && line.formats['align'] === formats['align'],
  )
    ? formats['align']
    : undefined;
}
