/** A picture in the body of an RTF document. */
export interface RtfPicture {
  /** The id of the picture's shape, which Word's HTML also refers to. */
  readonly shapeId?: number;
  /** Decodes the picture. Returns `undefined` if the data is truncated or damaged. */
  bytes(): Uint8Array<ArrayBuffer> | undefined;
}

/** A range of the RTF that holds picture data: hex digits, or raw bytes after `\bin`. */
type Stretch = [start: number, end: number, raw: boolean];

interface Draft {
  readonly depth: number;
  readonly stretches: Stretch[];
  shapeId?: number;
}

/**
 * The RTF groups whose pictures are not in the HTML: fallbacks for old readers, headers, footers,
 * backgrounds, list bullets and comments. Names must match whole, because `\headery` and the like
 * are margins.
 */
const skipped =
  /^(nonshppict|shprslt|(header|footer)[lrf]?|listpicture|listtable|listtext|pntext|annotation|background|objdata|themedata|datastore)$/;

/**
 * Returns the pictures of an RTF document in order. It makes one pass and never throws, whatever
 * the input.
 */
export function rtfPictures(given: string): RtfPicture[] {
  // When a page wrote the RTF, Firefox passes it on as UTF-16, with a NUL after each character.
  const rtf = given.startsWith('{\0') ? given.replaceAll('\0', '') : given;
  const pictures: RtfPicture[] = [];
  const token = /[{}]|\\(?:([a-z]{1,32})(-?\d{1,10})? ?|'..|.)/gis;
  const shapes: { depth: number; id?: number }[] = [];
  let depth = 0;
  let skipTo = Infinity;
  let property = { depth: Infinity, name: '' };
  let draft: Draft | undefined;
  let from = 0;

  for (let match = token.exec(rtf); match; match = token.exec(rtf)) {
    const [text, word, number] = match;
    if (draft?.depth === depth && match.index > from)
      draft.stretches.push([from, match.index, false]);
    if (text === '{') {
      depth++;
    } else if (text === '}') {
      if (draft?.depth === depth) {
        const { shapeId, stretches } = draft;
        pictures.push({ shapeId, bytes: () => decode(rtf, stretches) });
        draft = undefined;
      }
      if (shapes.at(-1)?.depth === depth) shapes.pop();
      if (property.depth === depth) property = { depth: Infinity, name: '' };
      if (skipTo === depth) skipTo = Infinity;
      depth--;
    } else if (word === 'bin') {
      const end = Math.min(token.lastIndex + Math.max(Number(number ?? 0), 0), rtf.length);
      if (draft?.depth === depth) draft.stretches.push([token.lastIndex, end, true]);
      token.lastIndex = end;
    } else if (word && depth < skipTo) {
      const owner = shapes.at(-1);
      if (skipped.test(word)) skipTo = depth;
      else if (word === 'shp' && owner?.depth !== depth) shapes.push({ depth });
      else if (word === 'shplid' && draft) draft.shapeId = Number(number);
      else if (word === 'shplid' && owner) owner.id = Number(number);
      else if (word === 'sn')
        property = {
          depth: depth - 1,
          name: /^\w*/.exec(rtf.slice(token.lastIndex, token.lastIndex + 40))![0],
        };
      // A shape's picture is in its `pib` property. Pictures in other properties are fills or line
      // textures.
      else if (word === 'pict' && !draft && /^(pib)?$/.test(property.name)) {
        draft = { depth, stretches: [], shapeId: property.name ? owner?.id : undefined };
      }
    }
    from = token.lastIndex;
  }
  return pictures;
}

function decode(rtf: string, stretches: Stretch[]): Uint8Array<ArrayBuffer> | undefined {
  const bytes = new Uint8Array(
    stretches.reduce((sum, [start, end, raw]) => sum + Math.ceil((end - start) / (raw ? 1 : 2)), 0),
  );
  let length = 0;
  let high = -1;
  for (const [start, end, raw] of stretches) {
    for (let at = start; at < end; at++) {
      const code = rtf.charCodeAt(at);
      // A code above 255 means that the browser decoded the bytes as text and corrupted them.
      if (code > 0xff) return undefined;
      if (raw) {
        bytes[length++] = code;
      } else if (code > 0x20) {
        const digit = hexValue(code);
        if (digit < 0) return undefined;
        if (high >= 0) bytes[length++] = high * 16 + digit;
        high = high < 0 ? digit : -1;
      }
    }
  }
  return length && high < 0 ? bytes.subarray(0, length) : undefined;
}

function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
}
