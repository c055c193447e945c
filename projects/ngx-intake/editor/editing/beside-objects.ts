import {
  embedOf,
  emptyLine,
  imageOf,
  INLINE_OBJECT,
  lineRangeOfBox,
  sharedDepth,
  sliceOps,
  type EditorOp,
  type NestedLine,
} from 'ngx-intake/private/document';
import { spliceLines, startOf, type EditorState, type EditWithCaret } from './editor-state';

/** Whether an op is a picture, or a kept element that stays whole. */
export function isInlineObject(op: EditorOp): boolean {
  return imageOf(op) !== undefined || embedOf(op)[0] === INLINE_OBJECT;
}

/** If one picture, video, rule or kept object is selected and nothing else, returns the state with the caret after it. */
export function pastSelectedObject(state: EditorState): EditorState {
  const { lines, from, to } = state;
  const line = lines[from.line];
  const after = { line: from.line, offset: from.offset + 1 };
  const isOne = to.line === from.line && to.offset === after.offset;
  // Quill has no position between a block embed and the next line.
  const isObject = line.isEmbed
    ? isOne || (!from.offset && to.line === from.line + 1 && !to.offset)
    : isOne && isInlineObject(sliceOps(line.ops, from.offset, after.offset)[0]);
  return isObject ? { lines, from: after, to: after } : state;
}

/** Whether a line is a figure's pictures, beside which text does not belong. */
export function isPictureLine({ ops, path }: NestedLine): boolean {
  return (
    path.at(-1)?.box === 'figure' && ops.length > 0 && ops.every((op) => imageOf(op) !== undefined)
  );
}

/**
 * Returns the place for text. For a caret beside a figure's picture, that is an empty paragraph
 * before or after the figure, which is added unless it is there.
 */
export function placeForText(at: EditWithCaret): EditWithCaret {
  const { lines, caret } = at;
  const line = lines[caret.line];
  if (!isPictureLine(line)) return at;
  const around = line.path.slice(0, -1);
  const [start, end] = lineRangeOfBox(lines, caret.line, around.length);
  const [index, beside] = !caret.offset && caret.line === start ? [start, start - 1] : [end, end];
  const other: NestedLine | undefined = lines[beside];
  const isFree =
    other?.ops.length === 0 &&
    other.path.length === around.length &&
    sharedDepth(line, other) === around.length;
  return isFree
    ? { lines, caret: startOf(beside) }
    : { lines: spliceLines(lines, index, index, [emptyLine(around)]), caret: startOf(index) };
}
