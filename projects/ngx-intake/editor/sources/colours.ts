import {
  copyWith,
  createOp,
  lengthOf,
  mergeOps,
  omit,
  replaceBoxes,
  type Box,
  type EditorOp,
  type Line,
  type NestedLine,
} from 'ngx-intake/private/document';

interface Colour {
  readonly hex: string;
  /** From 0 for black to 1 for white. */
  readonly brightness: number;
  /** Whether the colour is close to black, white or grey. */
  readonly isNeutral: boolean;
}

/**
 * Keeps the colours that an author chose and drops the source page's own, which may be unreadable
 * in the app's theme. For the same reason, text on a background that is kept always gets a colour.
 */
export function withReadableColours(lines: NestedLine[], html: string): NestedLine[] {
  // A browser writes the page's computed colours into what it copies. These properties reveal such
  // a copy.
  const isFromPage =
    /(orphans|widows|caret-color|text-stroke-width):/.test(html) &&
    !/mso-|name="?generator/i.test(html);
  const [pageColour, pageBackground] = ['color', 'background'].map((name) =>
    isFromPage ? prevailing(lines, name) : undefined,
  );

  // A white cell only shows the colour of the page, so it gets no background.
  const cellColourOf = ({ background }: Box): Colour | undefined => {
    const colour = background === pageBackground ? undefined : colourOf(background);
    return colour?.isNeutral && colour.brightness > 0.98 ? undefined : colour;
  };

  const recolour = (
    { insert, attributes: { color, background, ...rest } = {} }: EditorOp,
    cell?: Colour,
  ): EditorOp => {
    const front = color === pageColour ? undefined : colourOf(color);
    const given = background === pageBackground ? undefined : colourOf(background);
    const highlight = given?.isNeutral ? undefined : given;
    const back = highlight ?? cell;
    if (back) {
      const contrasts = front && Math.abs(front.brightness - back.brightness) > 0.25;
      return createOp(insert, {
        ...rest,
        ...(highlight && { background: highlight.hex }),
        color: contrasts ? front.hex : back.brightness > 0.5 ? '#000000' : '#ffffff',
      });
    }
    return createOp(insert, front && readsAnywhere(front) ? { ...rest, color: front.hex } : rest);
  };

  const cells = new Map<Box, Box>();
  const recoloured = lines.map((line) => {
    const coloured = line.path.filter(({ background }) => background);
    for (const box of coloured)
      if (!cells.has(box)) cells.set(box, { ...box, background: cellColourOf(box)?.hex });
    const cell = coloured.map(cellColourOf).findLast(Boolean);
    const hasColour = ({ attributes }: EditorOp): boolean =>
      !!attributes && ('color' in attributes || 'background' in attributes);
    return cell || line.ops.some(hasColour)
      ? copyWith(line, { ops: mergeOps(line.ops.map((op) => recolour(op, cell))) })
      : line;
  });
  return replaceBoxes(recoloured, cells);
}

/**
 * Returns the lines of a cell that loses its `background`, without the text colours that can be read
 * only on that background, such as the black that a paste gave to text on yellow.
 */
export function withoutColoursFor(
  background: string | undefined,
  lines: readonly NestedLine[],
): readonly NestedLine[] {
  const isTied = ({ attributes }: EditorOp): boolean =>
    !attributes?.['background'] && needsBackground(attributes?.['color'], background);
  return lines.map((line) =>
    line.ops.some(isTied) && !line.path.some((box) => box.background)
      ? copyWith(line, {
          ops: mergeOps(
            line.ops.map((op) =>
              isTied(op) ? createOp(op.insert, omit(op.attributes!, 'color')) : op,
            ),
          ),
        })
      : line,
  );
}

/** Whether text of this colour depends on its opaque background to be read in both a light and a dark theme. */
function needsBackground(color: unknown, background: unknown): boolean {
  const front = colourOf(background) && colourOf(color);
  return !!front && !readsAnywhere(front);
}

/** The colour scheme whose text can be read on a background. A translucent one has none of its own. */
export function schemeOn(background: string | undefined): 'light' | 'dark' | undefined {
  const colour = colourOf(background);
  return colour && (colour.brightness > 0.5 ? 'light' : 'dark');
}

function readsAnywhere({ isNeutral, brightness }: Colour): boolean {
  return !isNeutral && brightness > 0.1 && brightness < 0.8;
}

/** Returns the value that a format has in more than half of the content, if there is one. */
function prevailing(lines: Line[], name: string): unknown {
  const lengths = new Map<unknown, number>();
  let total = 0;
  for (const op of lines.flatMap(({ ops }) => ops)) {
    lengths.set(op.attributes?.[name], (lengths.get(op.attributes?.[name]) ?? 0) + lengthOf([op]));
    total += lengthOf([op]);
  }
  return [...lengths].find(([, length]) => length > total / 2)?.[0];
}

const MAX_KNOWN = 1000;
const known = new Map<unknown, Colour | undefined>();
let canvas: CanvasRenderingContext2D | null | undefined;

function colourOf(value: unknown): Colour | undefined {
  if (!value) return undefined;
  if (known.size >= MAX_KNOWN) known.clear();
  if (!known.has(value)) known.set(value, parseColour(String(value)));
  return known.get(value);
}

/**
 * Parses an opaque CSS colour. It uses a canvas, which accepts any colour syntax and returns opaque
 * sRGB colours as hex.
 */
function parseColour(value: string): Colour | undefined {
  canvas ??= document.createElement('canvas').getContext('2d');
  if (!canvas) return undefined;
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = value;
  const hex = canvas.fillStyle;
  if (!hex.startsWith('#')) return undefined;
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const isNeutral = Math.max(red, green, blue) - Math.min(red, green, blue) < 0.16;
  return { hex, isNeutral, brightness: 0.299 * red + 0.587 * green + 0.114 * blue };
}
