import { decodePaths, type Formats, type NestedLine } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment, Range } from 'quill';
import { figureAround } from '../../editing/align-lines';
import { boxFormatsOf } from '../../editing/line-formats';
import { bubbleFormats } from '../blots/line-blots';
import { isLineBlot, isTextLineBlot } from '../internals';
import { blotsIn, sharedFormats } from '../patches/get-format';
import { schemaOf } from '../schema/quill-schema';
import { tableRangesOf } from '../selection/table-ranges';

/** The formats that text typed over `range` would get. */
export function typingFormatsAt(quill: Quill, { index, length }: Range): Formats {
  const schema = schemaOf(quill);
  const here = Object.entries(quill.getFormat(index, Math.min(length, 1)));
  return Object.fromEntries(here.filter(([name]) => schema.kindOf(name) === 'inline'));
}

/**
 * The formats that all of a selection has, plus the `list` and `blockquote` of the boxes that it
 * starts in. A button is pressed, and takes its format away, exactly when the format is among these.
 */
export function formatsAt(quill: Quill, range: Range): Formats {
  const here = withFigureAlignment(quill.getFormat(range.index));
  const formats = range.length ? formatsOfSelection(quill, range) : here;
  return here['within'] ? { ...formats, ...boxFormatsOf(lineWith(here)) } : formats;
}

/** What cannot take a format does not count. Otherwise one empty line would keep Bold from ever being pressed. */
function formatsOfSelection(quill: Quill, range: Range): Formats {
  const { lines, leaves } = blotsIn(quill, tableRangesOf(quill, range) ?? [range]);
  const textLines = lines.filter(isTextLineBlot);
  const content = leaves.filter((leaf) => leaf.length() && !isLineBlot(leaf) && !isInCode(leaf));
  return {
    ...sharedFormats(textLines.length ? textLines : lines, (line) =>
      withFigureAlignment(bubbleFormats(line)),
    ),
    ...sharedFormats(content),
  };
}

function isInCode(leaf: Parchment.Blot): boolean {
  let line = leaf;
  while (!isLineBlot(line)) line = line.parent;
  return line.statics.blotName === 'code-block';
}

function withFigureAlignment(formats: Formats): Formats {
  const align = formats['within'] && !formats['align'] && figureAround(lineWith(formats))?.align;
  return align ? { ...formats, align } : formats;
}

function lineWith(formats: Formats): NestedLine {
  return decodePaths([{ ops: [], formats }])[0];
}
