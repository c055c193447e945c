import {
  createOp,
  idsOf,
  imageOf,
  lineRangeOfBox,
  omit,
  pixelsOf,
  sliceOps,
  withIds,
  type Box,
  type Formats,
  type NestedLine,
} from 'ngx-intake/private/document';
import { captionText, withCaptionText } from './cell-commands';
import { sliceLine } from './line-pieces';
import { spliceLines, startOf, type EditorState, type EditWithCaret } from './editor-state';

/** The properties of an image that the user can edit. */
export interface Picture {
  readonly alt: string;
  readonly caption: string;
  /** `left` and `right` let the text flow around it. */
  readonly align: '' | 'left' | 'center' | 'right';
  readonly link: unknown;
  /** The width in pixels, or `undefined` for the image's natural size. */
  readonly width?: number;
}

/** Returns the properties of the image at the start of the selection, if there is one. */
export function pictureAt({ lines, from }: EditorState): Picture | undefined {
  const line = lines[from.line];
  const [op] = sliceOps(line.ops, from.offset, from.offset + 1);
  if (!op || imageOf(op) === undefined) return undefined;
  const { alt = '', float, link, width } = op.attributes ?? {};
  const figure = figureOf(line);
  const isCentred =
    (figure?.align ?? (line.ops.length === 1 && line.formats['align'])) === 'center';
  return {
    alt: String(alt),
    caption: captionText(figure ? lines.filter((each) => isCaptionOf(each, figure)) : []),
    align: (figure?.float ?? float ?? (isCentred ? 'center' : '')) as Picture['align'],
    link,
    width: pixelsOf(String(width)) || undefined,
  };
}

/** Changes the image at the start of the selection, and puts the caret before it. */
export function editPicture(
  state: EditorState,
  changes: Partial<Picture>,
): EditWithCaret | undefined {
  const before = pictureAt(state);
  if (!before) return undefined;
  const { lines, from } = state;
  const { alt, caption, align, link, width } = { ...before, ...changes };
  const line = lines[from.line];
  const old = figureOf(line);
  const [op] = sliceOps(line.ops, from.offset, from.offset + 1);
  const [start, end] = old
    ? lineRangeOfBox(lines, from.line, line.path.length - 1)
    : [from.line, from.line + 1];
  const hasFigure = !!caption || (!!old && !before.caption);
  const float = align === 'left' || align === 'right' ? align : undefined;
  const sized = width === before.width ? op.attributes : resized(op.attributes ?? {}, width);
  const given = Object.entries({ ...sized, alt, link, float: hasFigure ? undefined : float });
  const image = createOp(op.insert, Object.fromEntries(given.filter(([, value]) => value)));
  const [head, tail] = [
    sliceLine(line, 0, from.offset),
    withIds(sliceLine(line, from.offset + 1), []),
  ];
  const withImage = { ...line, ops: [...head.ops, image, ...tail.ops] };

  const around = old ? line.path.slice(0, -1) : line.path;
  const figure: Box = {
    ...old,
    box: 'figure',
    float,
    align: align === 'center' ? align : undefined,
    width: width === before.width ? old?.width : undefined,
  };
  const path = hasFigure ? [...around, figure] : around;
  const centred = !hasFigure && align === 'center' ? { align } : {};
  const oldCaption = old ? lines.slice(start, end).filter((each) => isCaptionOf(each, old)) : [];
  const captioned = withCaptionText(oldCaption, caption, path);
  const moved = (each: NestedLine): NestedLine =>
    old && each.path.includes(old)
      ? { ...each, path: [...path, ...each.path.slice(line.path.length)] }
      : each;

  if (old) {
    const own = { ...withImage, formats: { ...line.formats, ...centred } };
    const all = lines.slice(start, end).with(from.line - start, own);
    const kept =
      captioned === oldCaption
        ? all
        : [...all.filter((each) => !isCaptionOf(each, old)), ...captioned];
    return {
      lines: spliceLines(lines, start, end, kept.map(moved)),
      caret: { ...from, line: start + kept.indexOf(own) },
    };
  }
  if (!hasFigure && (align !== 'center' || before.align === 'center')) {
    const formats =
      before.align === 'center' && align !== 'center' ? omit(line.formats, 'align') : line.formats;
    return { lines: spliceLines(lines, start, end, [{ ...withImage, formats }]), caret: from };
  }
  // An image with a caption, or a centred one, needs a line of its own.
  const [first, last] = [head, tail].map((part) => (part.ops.length ? [part] : []));
  const own = withIds({ ops: [image], formats: centred, path }, first.length ? [] : idsOf(line));
  return {
    lines: spliceLines(lines, start, end, [...first, own, ...captioned, ...last]),
    caret: startOf(start + first.length),
  };
}

function figureOf({ path }: NestedLine): Box | undefined {
  return path.at(-1)?.box === 'figure' ? path.at(-1) : undefined;
}

function isCaptionOf({ path }: NestedLine, figure: Box): boolean {
  return path.includes(figure) && path[path.indexOf(figure) + 1]?.box === 'caption';
}

/**
 * Returns an image's attributes with a new width. The height is removed, so that the image keeps
 * its proportions wherever it is shown.
 */
function resized(attributes: Formats, width: number | undefined): Formats {
  const style = String(attributes['style'] ?? '').replace(
    /(^|(?<=; ))(width|height):[^;]*;? ?/g,
    '',
  );
  return { ...omit(attributes, 'height'), style, width: width && String(Math.round(width)) };
}
