import { replaceBoxes, type Box, type NestedLine } from '../model/boxes';
import { decodeMarkup, encodeMarkup, LINE_MARKUP } from '../model/kept-markup';
import { isPlainParagraph } from '../model/line-kinds';
import { embedOf } from '../model/ops';
import { inlineTags } from '../model/safe-markup';
import type { Schema } from '../model/schema';
import { reconcileLine } from './kept-boxes';

/** Whether a line that was stored with no element of its own can still do without one. */
export function isWrittenLoose(
  lines: readonly NestedLine[],
  index: number,
  schema: Schema,
): boolean {
  const line = lines[index];
  return (
    isLooseText(line, schema) &&
    !followsLooseText(lines, index, schema) &&
    !schema.attributesFor(reconcileLine(line.formats, line.path).unsaid)
  );
}

/** Whether a line was stored with no element of its own, and is still a plain paragraph. */
function isLooseText(line: NestedLine, schema: Schema): boolean {
  const kept = decodeMarkup(line.formats[LINE_MARKUP]);
  return !!kept && !kept.tag && isPlainParagraph(line, schema);
}

/** Two lines of loose text would run together, so the second needs a `p`. */
function followsLooseText(lines: readonly NestedLine[], index: number, schema: Schema): boolean {
  const before: NestedLine | undefined = lines[index - 1];
  return !!before && before.path.at(-1) === lines[index].path.at(-1) && isLooseText(before, schema);
}

/** Makes a `div` of each kept `p` around a video that edits have put a block in, since a parser would end it there. */
export function withoutBlocksInParagraphs(
  lines: readonly NestedLine[],
  schema: Schema,
): readonly NestedLine[] {
  const tagOf = ({ box, markup }: Box): string =>
    (box === 'element' && decodeMarkup(markup)?.tag) || '';
  const replacements = new Map<Box, Box>();
  lines.forEach((line, index) => {
    const { path } = line;
    path.forEach((box, depth) => {
      if (tagOf(box) !== 'p' || replacements.has(box)) return;
      const isInline =
        (line.isEmbed
          ? embedOf(line.ops[0])[0] === 'video'
          : isWrittenLoose(lines, index, schema)) &&
        path.slice(depth + 1).every((inner) => inlineTags.has(tagOf(inner)));
      if (!isInline)
        replacements.set(box, {
          ...box,
          markup: encodeMarkup({ ...decodeMarkup(box.markup), tag: 'div' }),
        });
    });
  });
  return replacements.size ? replaceBoxes(lines, replacements) : lines;
}
