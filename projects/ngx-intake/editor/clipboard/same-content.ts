import {
  decodePaths,
  embedOf,
  encodePaths,
  isMissingUrl,
  parseUntrusted,
  readHtml,
  trimLines,
  type Formats,
  type Line,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { isNestedDeeperThan } from '../sources/nesting';

/** The formats that a wrapper element or a browser's computed styles can add to a copy. */
const addable = ['color', 'background', 'font', 'size', 'align', 'direction', 'width', 'height'];

/** How many characters those additions may take for each tag. */
const ALLOWANCE_PER_TAG = 2000;

/**
 * Whether `html` has the same content as `copied`, ignoring wrappers, added styles and lost image
 * URLs.
 */
export function isSameContent(
  html: string,
  copied: string,
  maxDepth: number,
  schema: Schema,
): boolean {
  // This runs before the paste limits are checked, so the size of the app's own copy bounds what is
  // parsed.
  const allowance = ALLOWANCE_PER_TAG * (copied.split('<').length + 20);
  if (html.length > copied.length + allowance || isNestedDeeperThan(html, maxDepth)) return false;
  const [theirs, ours] = [html, copied].map((each) =>
    trimLines(
      decodePaths(encodePaths(readHtml(parseUntrusted(each), { schema }), schema)),
      ({ ops }) => ops.length > 0,
    ),
  );
  return (
    ours.length > 0 &&
    ours.length === theirs.length &&
    ours.every((line, index) => isSameLine(line, theirs[index], schema))
  );
}

function isSameLine(ours: NestedLine, theirs: NestedLine, schema: Schema): boolean {
  const [mine, other] = [ours, theirs].map(runsOf);
  if (shapeOf(ours) !== shapeOf(theirs) || !covers(ours.formats, theirs.formats, schema))
    return false;
  // Added styles can split a run of text, so the two are compared piece by piece.
  while (mine.length && other.length) {
    const a = mine.pop()!;
    const b = other.pop()!;
    if (a.embed !== b.embed || !covers(a.formats, b.formats, schema)) return false;
    if (a.embed) {
      if (a.text !== b.text && !(a.embed === 'image' && isMissingUrl(b.text))) return false;
      continue;
    }
    const length = Math.min(a.text.length, b.text.length);
    if (a.text.slice(-length) !== b.text.slice(-length)) return false;
    if (a.text.length > length) mine.push({ ...a, text: a.text.slice(0, -length) });
    if (b.text.length > length) other.push({ ...b, text: b.text.slice(0, -length) });
  }
  return !mine.length && !other.length;
}

function shapeOf({ path }: NestedLine): string {
  return path
    .map(({ box, list, indent, numbering, header, colspan, rowspan }) => [
      box,
      list,
      indent,
      numbering?.start,
      numbering?.type,
      header,
      colspan,
      rowspan,
    ])
    .join();
}

function runsOf({ ops }: Line): { embed: string; text: string; formats: Formats }[] {
  return ops.map((op) => {
    const [embed, value] = embedOf(op);
    const text =
      typeof value !== 'string' ? JSON.stringify(value) : embed ? value : value.replace(/\s/g, ' ');
    return { embed, text, formats: op.attributes ?? {} };
  });
}

function covers(ours: Formats, theirs: Formats, schema: Schema): boolean {
  const valueIn = (formats: Formats, name: string): string => {
    const value = formats[name];
    // The value of `apart` only has meaning within one document, so only its presence is compared.
    if (!value || name === 'apart') return `${!!value}`;
    return (
      JSON.stringify(schema.isAttribute(name) ? schema.normalise(name, value) : value) ?? 'false'
    );
  };
  const isAddable = (name: string): boolean =>
    addable.includes(name) || (name === 'underline' && !!ours['link']);
  return Object.keys({ ...ours, ...theirs }).every(
    (name) => (!ours[name] && isAddable(name)) || valueIn(ours, name) === valueIn(theirs, name),
  );
}
