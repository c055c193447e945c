import {
  createOp,
  idsOf,
  imageOf,
  lineRangeOfBox,
  omit,
  pixelsOf,
  replaceBoxes,
  sliceOps,
  withIds,
  type Box,
  type Formats,
  type NestedLine,
} from 'ngx-intake/private/document';
import { figureAround, withLineAttribute } from './align-lines';
import { captionText, withCaptionText } from './captions';
import { withIdsFrom } from './keep-ids';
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
  const after = { ...before, ...changes };
  return figureOf(state.lines[state.from.line])
    ? editInFigure(state, before, after)
    : editInText(state, before, after);
}

function editInFigure(
  { lines, from }: EditorState,
  before: Picture,
  after: Picture,
): EditWithCaret {
  const line = lines[from.line];
  const old = figureOf(line)!;
  const depth = line.path.length - 1;
  const [start, end] = lineRangeOfBox(lines, from.line, depth);
  const isMoved = after.align !== before.align;
  const figure: Box = {
    ...old,
    ...(isMoved && {
      float: floatOf(after),
      align: after.align === 'center' ? 'center' : undefined,
    }),
    width: after.width === before.width ? old.width : undefined,
  };
  // A figure goes with its caption, unless it also gives the picture its width.
  const stays = !!after.caption || !before.caption || !!figure.width;
  const float = !stays ? { float: floatOf(after) } : isMoved ? { float: undefined } : {};
  const own = withImage(line, from.offset, before, after, float);

  const all = lines.slice(start, end).with(from.line - start, own);
  const oldCaption = all.filter((each) => isCaptionOf(each, old));
  const caption = withCaptionText(oldCaption, after.caption, line.path);
  const content = all.filter((each) => !isCaptionOf(each, old));
  const kept = caption === oldCaption ? all : [...content, ...caption];
  const aligned = kept.map((each) => {
    const cleared =
      isMoved && figureAround(each) === old ? withLineAttribute(each, 'align', false) : each;
    return !stays && figure.align ? withLineAttribute(cleared, 'align', figure.align) : cleared;
  });
  const placed = replaceBoxes(withIdsFrom(all, aligned), new Map([[old, stays ? figure : null]]));
  return {
    lines: spliceLines(lines, start, end, placed),
    caret: { ...from, line: start + kept.indexOf(own) },
  };
}

function editInText({ lines, from }: EditorState, before: Picture, after: Picture): EditWithCaret {
  const line = lines[from.line];
  const isMoved = after.align !== before.align;
  const isAlone = line.ops.length === 1;
  const edited = withImage(line, from.offset, before, after, {
    float: after.caption ? undefined : floatOf(after),
  });
  const ownAlign = isMoved
    ? after.align === 'center' && 'center'
    : isAlone && line.formats['align'];
  if (!after.caption && (isAlone || !ownAlign)) {
    const own = isAlone ? withLineAttribute(edited, 'align', ownAlign) : edited;
    return { lines: lines.with(from.line, own), caret: from };
  }

  // An image with a caption, or a centred one, needs a line of its own.
  const [head, tail] = [
    sliceLine(line, 0, from.offset),
    withIds(sliceLine(line, from.offset + 1), []),
  ].map((part) => (part.ops.length ? [part] : []));
  const figure: Box = {
    box: 'figure',
    float: floatOf(after),
    align: ownAlign ? String(ownAlign) : undefined,
  };
  const path = after.caption ? [...line.path, figure] : line.path;
  const own = withIds(
    {
      ops: sliceOps(edited.ops, from.offset, from.offset + 1),
      formats: after.caption ? {} : { align: ownAlign },
      path,
    },
    head.length ? [] : idsOf(line),
  );
  const added = [own, ...withCaptionText([], after.caption, path)].map((each) =>
    withLineAttribute(each, 'direction', line.formats['direction']),
  );
  return {
    lines: spliceLines(lines, from.line, from.line + 1, [...head, ...added, ...tail]),
    caret: startOf(from.line + head.length),
  };
}

/** Returns a line in which the image at `offset` has the text, link and width of `after`. */
function withImage(
  line: NestedLine,
  offset: number,
  before: Picture,
  { alt, link, width }: Picture,
  more: Formats,
): NestedLine {
  const [{ insert, attributes = {} }] = sliceOps(line.ops, offset, offset + 1);
  const sized = width === before.width ? attributes : resized(attributes, width);
  const given = Object.entries({ ...sized, alt, link, ...more });
  const image = createOp(insert, Object.fromEntries(given.filter(([, value]) => value)));
  return {
    ...line,
    ops: [...sliceOps(line.ops, 0, offset), image, ...sliceOps(line.ops, offset + 1)],
  };
}

function floatOf({ align }: Picture): string | undefined {
  return align === 'left' || align === 'right' ? align : undefined;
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
