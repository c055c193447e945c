import { isAloneInBox, lineRangeOfBox, sharedDepth, type NestedLine } from '../model/boxes';
import { inheritedLayout, layoutDefaults } from '../model/inherited-layout';
import { decodeMarkup, LINE_MARKUP, type KeptElement } from '../model/kept-markup';
import { isPlainParagraph } from '../model/line-kinds';
import { idsOf, type Line } from '../model/lines';
import { checkBoxOf } from '../model/list-markers';
import { hasAny, omit } from '../model/ops';
import type { Schema } from '../model/schema';
import { isPlainCell } from '../model/validate-boxes';
import { joinAttributes, serializeAttributes, serializeStyle } from './attributes';
import { codeWrapper, commentsWrapper, lineWrapper, wrappersOf, type Wrapper } from './block-tags';
import { serializeCode, serializeEmbed, serializeInline, type SerializeOptions } from './inline';
import { reconcileLine } from './kept-boxes';
import { lastBreakOf } from './kept-inline';
import { isWrittenLoose, withoutBlocksInParagraphs } from './loose-text';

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
export function serializeLineContent(line: Line, options: SerializeOptions): string {
  const { ops, formats, isEmbed } = line;
  if (isEmbed) return serializeEmbed(ops[0], options);
  if (!formats['code-block']) return serializeInline(ops, options, lastBreakOf(line));
  // Kept code may have no line end after its last line, so its line ends are in the skeleton.
  return serializeCode(ops, options) + (decodeMarkup(formats[LINE_MARKUP]) ? '' : '\n');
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

export function skeletonOf(given: readonly NestedLine[], options: SerializeOptions): Skeleton {
  const lines = withoutBlocksInParagraphs(given, options.schema);
  const tagsBetweenLines: string[] = [];
  const fillers: string[] = [];
  // This holds the wrappers for each box of the previous line, followed by those of the line
  // itself.
  let levels: Wrapper[][] = [];
  let cellAlign: unknown;
  /** The kept element of the previous line, if that is code. */
  let keptCode: KeptElement | undefined;
  /** Returns the line end of kept code, given whether its block goes on. */
  const endCode = (goesOn: boolean): string => {
    if (!keptCode) return '';
    if (goesOn || !keptCode.unfilled) return '\n';
    // An empty last line would vanish without a line end.
    if (tagsBetweenLines.at(-1) === '\n') fillers[fillers.length - 1] = '\n';
    return '';
  };

  lines.forEach((line, index) => {
    const { path } = line;
    const shared = sharedDepth(line, lines[index - 1]);
    const next = levels.slice(0, shared);
    if (path.at(-1)?.box !== 'cell') cellAlign = undefined;
    else if (shared < path.length) cellAlign = alignOfCell(lines, index);
    // The line follows a table inside its cell, whose last cell may have had an alignment.
    else if (lines[index - 1].path.length > shared) cellAlign = undefined;
    const { element: kept, unsaid: formats } = reconcileLine(
      omit(line.formats, 'ids', cellAlign ? 'align' : ''),
      line.isEmbed ? [] : path,
    );
    const isCode = !!formats['code-block'];
    const isOnBox =
      !kept?.tag && isWrittenOnBox(lines, index, hasAny(line.formats), options.schema);
    const isLoose = !isOnBox && isWrittenLoose(lines, index, options.schema);
    const ids = idsOf(line);
    const hasNoPlaceForId =
      isCode || isLoose || (isOnBox && !!decodeMarkup(path.at(-1)!.markup)?.attrs?.['id']);
    const id = hasNoPlaceForId ? '' : serializeAttributes({ id: ids.shift() });

    for (let depth = shared; depth < path.length; depth++) {
      const isInnermost = depth === path.length - 1;
      const hasLine = isInnermost && isOnBox;
      const align = isInnermost
        ? serializeAttributes({ style: serializeStyle({ 'text-align': cellAlign }) })
        : '';
      next.push(
        wrappersOf(
          path,
          depth,
          joinAttributes(align, hasLine ? id + options.schema.attributesFor(formats) : ''),
          hasLine && path[depth].markup
            ? Object.keys(layoutDefaults).filter((name) => formats[name])
            : [],
          (depth === shared && levels[depth]) || [],
          options,
        ),
      );
    }
    const before = path.length === shared ? levels[shared]?.[0] : undefined;
    if (isCode) next.push([codeWrapper(formats, kept, before, options)]);
    else if (isOnBox || isLoose || line.isEmbed) next.push(kept ? [commentsWrapper(kept)] : []);
    else next.push([lineWrapper(formats, kept, id, options)]);
    const goesOn = isCode && next.at(-1)![0] === before;
    tagsBetweenLines.push(
      endCode(goesOn) +
        tagsBetween(levels.flat(), next.flat()) +
        ids.map((each) => `<span${serializeAttributes({ id: each })}></span>`).join(''),
    );
    // The parser drops a line end directly after `<pre>`.
    if (isCode) fillers.push(goesOn || kept?.inner ? '' : '\n');
    else fillers.push(kept?.unfilled || (isOnBox && path.at(-1)!.box === 'cell') ? '' : '<br>');
    keptCode = isCode ? kept : undefined;
    levels = next;
  });
  const end = endCode(false) + tagsBetween(levels.flat(), []);
  return { tagsBetweenLines: [...tagsBetweenLines, end], fillers };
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
 * Whether a line is written directly into its box, without a `p`, if nothing kept says otherwise.
 * That is the case for a plain paragraph that is alone in one of the editor's own boxes, or alone in
 * a figure apart from the caption.
 */
export function isWrittenOnBox(
  lines: readonly NestedLine[],
  index: number,
  hasFormats: boolean,
  schema: Schema,
): boolean {
  const line = lines[index];
  const depth = line.path.length;
  if (!depth || line.path[depth - 1].box === 'element' || !isPlainParagraph(line, schema))
    return false;
  if (line.path[depth - 1].box !== 'figure') return isAloneInBox(lines, index);
  const isBeside = (other?: NestedLine): boolean =>
    sharedDepth(line, other) === depth && other!.path[depth]?.box !== 'caption';
  return !hasFormats && !isBeside(lines[index - 1]) && !isBeside(lines[index + 1]);
}

/**
 * Returns the alignment shared by all lines of a cell, to be written as a style on the cell. A
 * plain cell of one line returns `undefined`, because it uses Quill's class. So does a cell
 * with kept markup, which has the alignment where it was.
 */
function alignOfCell(lines: readonly NestedLine[], index: number): unknown {
  const { path, formats } = lines[index];
  const content = lines.slice(...lineRangeOfBox(lines, index, path.length - 1));
  if (
    path.at(-1)!.markup ||
    inheritedLayout(path) ||
    content.some((line) => line.formats[LINE_MARKUP])
  )
    return undefined;
  if (content.length === 1 && isPlainCell(path.at(-1)!)) return undefined;
  return content.every(
    (line) => line.path.length === path.length && line.formats['align'] === formats['align'],
  )
    ? formats['align']
    : undefined;
}
