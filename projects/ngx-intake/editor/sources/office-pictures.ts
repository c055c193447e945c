import { rtfPictures, type RtfPicture } from './rtf-pictures';
import { attributeOf, imageTags, tagsOf, type Tag } from './tags';

/** An `img` in Office's HTML that represents a single picture, as opposed to a drawing. */
interface Placeholder {
  readonly address: string;
  readonly shapeId?: number;
}

interface Shape {
  readonly shapeId?: number;
  hasPicture: boolean;
}

/**
 * Maps each local image URL in Office's HTML to a function that decodes its picture from the RTF.
 * Images without a certain match are left out.
 */
export function officePictures(html: string, rtf: string): Map<string, RtfPicture['bytes']> {
  const placeholders = placeholdersOf(html);
  const found = new Map<string, RtfPicture['bytes']>();
  if (!placeholders.some(isLocal)) return found;
  const matched = match(placeholders, rtfPictures(rtf));
  for (const [placeholder, picture] of matched) {
    const earlier = found.get(placeholder.address);
    if (isLocal(placeholder))
      found.set(
        placeholder.address,
        earlier ? () => ifEqual(earlier(), picture.bytes()) : picture.bytes,
      );
  }
  return found;
}

function isLocal({ address }: Placeholder): boolean {
  return !/^(https?|data|blob):/i.test(address);
}

/**
 * Returns the bytes if both are equal. If one URL matched two different pictures, the match was
 * wrong.
 */
function ifEqual<T extends Uint8Array>(a: T | undefined, b: T | undefined): T | undefined {
  return a && a.length === b?.length && a.every((byte, index) => byte === b[index]) ? a : undefined;
}

/**
 * Pairs images with RTF pictures by shape id where both have one. The rest are paired in order, if
 * there are equally many.
 */
function match(placeholders: Placeholder[], pictures: RtfPicture[]): Map<Placeholder, RtfPicture> {
  const picturesById = groupById(pictures);
  const placeholdersById = groupById(placeholders);
  const matched = new Map<Placeholder, RtfPicture>();
  for (const [id, named] of placeholdersById) {
    const candidates = picturesById.get(id) ?? [];
    if (candidates.length === named.length)
      named.forEach((placeholder, index) => matched.set(placeholder, candidates[index]));
  }
  const used = new Set(matched.values());
  const left = placeholders.filter((placeholder) => !matched.has(placeholder));
  const spare = pictures.filter((picture) => !used.has(picture));
  // An image with a web URL may or may not have a picture in the RTF, so try with and without
  // those.
  const rest = [left, left.filter(isLocal)].find(({ length }) => length === spare.length) ?? [];
  const contradicts = ({ shapeId }: Placeholder, index: number): boolean =>
    matched.size > 0 &&
    shapeId !== undefined &&
    spare[index].shapeId !== undefined &&
    shapeId !== spare[index].shapeId;
  if (!rest.some(contradicts))
    rest.forEach((placeholder, index) => matched.set(placeholder, spare[index]));
  return matched;
}

function groupById<T extends { shapeId?: number }>(items: T[]): Map<number, T[]> {
  const groups = new Map<number, T[]>();
  for (const item of items) {
    if (item.shapeId === undefined) continue;
    if (!groups.has(item.shapeId)) groups.set(item.shapeId, []);
    groups.get(item.shapeId)!.push(item);
  }
  return groups;
}

function placeholdersOf(html: string): Placeholder[] {
  const shapes = new Map<string, Shape>();
  const placeholders: Placeholder[] = [];
  let shape: Shape | undefined;
  const visit = (tag: Tag, inComment: boolean): void => {
    if (tag.name === '!' && !inComment) {
      if (tag.rest.includes('<v:')) for (const inner of tagsOf(tag.rest)) visit(inner, true);
    } else if (tag.name === 'v:imagedata') {
      if (shape) shape.hasPicture = true;
    } else if (
      /^v:(shape|group|rect|roundrect|oval|line|polyline|curve|arc|image)$/.test(tag.name)
    ) {
      const id = attributeOf(tag, 'id') ?? '';
      shapes.set(
        id,
        (shape = { shapeId: numberIn(attributeOf(tag, 'o:spid') ?? id), hasPicture: false }),
      );
    } else if (tag.name === 'img' && !inComment) {
      const names = attributeOf(tag, 'v:shapes')?.split(/[\s,]+/) ?? [];
      const named = shapes.get(names[0]);
      // An image is a drawing if it represents several shapes, or a shape that has no picture.
      if (names.length > 1 || (named && !named.hasPicture)) return;
      placeholders.push({
        address: attributeOf(tag, 'src') ?? '',
        shapeId: named?.shapeId ?? numberIn(names[0] ?? ''),
      });
    }
  };
  for (const tag of tagsOf(withImageTags(html))) visit(tag, false);
  return placeholders;
}

function numberIn(shapeName: string): number | undefined {
  const digits = /^_x0000_[is](\d+)$/.exec(shapeName)?.[1];
  return digits ? Number(digits) : undefined;
}

/**
 * Adds an `img` for each VML picture if the HTML has none. Word can be set to write pictures as VML
 * only.
 */
export function withImageTags(html: string): string {
  if (!/<v:imagedata/i.test(html) || imageTags(html).length) return html;
  const quoted = (tag: Tag, name: string): string =>
    `"${(attributeOf(tag, name) ?? '').replaceAll('"', '&quot;')}"`;
  let result = '';
  let from = 0;
  let shape: Tag | undefined;
  for (const tag of tagsOf(html)) {
    if (tag.name === 'v:shape') shape = tag;
    if (tag.name !== 'v:imagedata' || !shape) continue;
    result += `${html.slice(from, tag.end)}<img src=${quoted(tag, 'src')} alt=${quoted(shape, 'alt')} v:shapes=${quoted(shape, 'id')}>`;
    from = tag.end;
  }
  return result + html.slice(from);
}
