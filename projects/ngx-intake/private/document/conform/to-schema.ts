import { decodePaths } from '../delta/decode-paths';
import { encodePaths } from '../delta/encode-paths';
import type { NestedLine } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import {
  BLOCK_OBJECT,
  IMAGE_MARKUP,
  INLINE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
} from '../model/kept-markup';
import { splitAtBreaks, toLines, toOps } from '../model/lines';
import { decodeLinkAttributes, encodeLinkAttributes } from '../model/links';
import type { LostContent } from '../model/lost-content';
import { createOp, embedOf, isBreak, mergeOps, type EditorOp, type Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { textOf } from '../text/plain-text';
import { withScriptsAsText } from '../text/sub-superscript';
import { flattenUnsupported } from './flatten-boxes';
import { MarkupFilter } from './to-rules';
import { isAllowedImageUrl, isMissingUrl } from './urls';

/** Content that has been reduced to what a schema allows, with a record of what was removed. */
export interface Conformed {
  readonly ops: EditorOp[];
  readonly imagesLost: number;
  /** The removed embeds, other than images, that could not be replaced by text. */
  readonly lost: readonly LostContent[];
  readonly isFlattened: boolean;
  /** Whether code had emphasis or links, which it cannot hold. */
  readonly hadFormatsInCode: boolean;
}

const oneOf =
  (...values: unknown[]) =>
  (value: unknown): unknown =>
    values.includes(value) ? value : undefined;

const standardValues: Record<string, (value: unknown) => unknown> = {
  header: (level) => oneOf(1, 2, 3, 4, 5, 6)(Number(level)),
  script: oneOf('sub', 'super'),
  'code-block': (language) => (typeof language === 'string' ? language : 'plain'),
};

const emphases = ['bold', 'italic', 'underline', 'strike'];
const flags = [...emphases, 'code'];

/**
 * Keeps only the formats, embeds and URLs that the schema allows. This is the last check before
 * content reaches Quill.
 */
export function conformToSchema(ops: readonly EditorOp[], schema: Schema): Conformed {
  return conformLines(decodePaths(toLines(ops, schema.isBlockEmbed)), schema);
}

/** Does the same as `conformToSchema`, for content that is already split into lines. */
export function conformLines(read: readonly NestedLine[], schema: Schema): Conformed {
  let imagesLost = 0;
  let hadFormatsInCode = false;
  const lost: LostContent[] = [];

  const markup = new MarkupFilter(schema);

  const conformOp = (op: EditorOp, isCode: boolean): EditorOp => {
    hadFormatsInCode ||= isCode && [...emphases, 'link'].some((name) => op.attributes?.[name]);
    // Code holds no formats, but it keeps the elements with which it was highlighted.
    const given = isCode ? { [INLINE_MARKUP]: op.attributes?.[INLINE_MARKUP] } : op.attributes;
    const inline = op.attributes && conformFormats(given, 'inline', schema, markup);
    if (typeof op.insert === 'string') return createOp(op.insert.replaceAll('\r', ''), inline);
    const [name, content] = embedOf(op);
    const isObject = name === INLINE_OBJECT || name === BLOCK_OBJECT;
    const value = isObject ? markup.object(content) : content;
    if (!isCode && (value || !isObject) && canEmbed(name, value, schema)) {
      const shared = schema.isBlockEmbed(name)
        ? conformFormats(op.attributes, 'line', schema, markup)
        : inline;
      const kept = name === 'image' && markup.format(IMAGE_MARKUP, op.attributes?.[IMAGE_MARKUP]);
      const own = isObject ? undefined : ownAttributes(op.attributes, schema);
      return createOp(
        { [name]: value },
        { ...shared, ...own, ...(kept && { [IMAGE_MARKUP]: kept }) },
      );
    }
    const text = textOf(op);
    if (name === 'image') imagesLost++;
    else if (!text && !isBreak(op))
      lost.push({ kind: name === 'video' ? 'player' : name === 'formula' ? name : 'other' });
    return createOp(
      text,
      name === 'video' ? conformFormats({ link: text }, 'inline', schema, markup) : inline,
    );
  };

  const flat = flattenUnsupported(markup.boxes(read), schema);
  const lines: NestedLine[] = [];
  for (const line of flat.lines) {
    const formats = conformFormats(line.formats, 'line', schema, markup);
    const isCode = !!formats['code-block'];
    const conformed = copyWith(line, { formats });
    for (const part of isCode ? splitAtBreaks(conformed) : [conformed]) {
      const given = isCode || !schema.kindOf('script') ? withScriptsAsText(part.ops) : part.ops;
      const ops = mergeOps(given.map((op) => conformOp(op, isCode)));
      const isEmbed = line.isEmbed && typeof ops[0]?.insert === 'object';
      lines.push({ ops, formats: part.formats, path: part.path, isEmbed });
    }
  }
  return {
    ops: toOps(encodePaths(lines, schema)),
    imagesLost,
    lost,
    isFlattened: flat.isFlattened,
    hadFormatsInCode,
  };
}

function conformFormats(
  formats: Formats = {},
  kind: 'inline' | 'line',
  schema: Schema,
  markup: MarkupFilter,
): Formats {
  const kept: Record<string, unknown> = {};
  for (const name in formats) {
    const given = name !== 'linkAttributes' && formats[name];
    if (!given || schema.kindOf(name) !== kind) continue;
    const isMarkup = name === INLINE_MARKUP || name === LINE_MARKUP;
    const value = isMarkup ? markup.format(name, given) : conformValue(name, given, schema);
    if (value) kept[name] = value;
  }
  // These come after the link, since Quill applies formats in order and they need its element.
  const linkAttributes = conformLinkAttributes(kept['link'], formats['linkAttributes'], schema);
  if (linkAttributes) kept['linkAttributes'] = linkAttributes;
  return kept;
}

function conformLinkAttributes(link: unknown, given: unknown, schema: Schema): unknown {
  if (!given || typeof link !== 'string' || !schema.kindOf('linkAttributes')) return undefined;
  return encodeLinkAttributes(decodeLinkAttributes(given, link), link);
}

/** Returns a format's value as the editor would hold it, or nothing if it would refuse it. */
export function conformValue(name: string, value: unknown, schema: Schema): unknown {
  if (schema.isAttribute(name)) return schema.normalise(name, value);
  if (name === 'link') return schema.linkFor(value) && value;
  return (
    flags.includes(name) ||
    (Object.hasOwn(standardValues, name) ? standardValues[name](value) : value)
  );
}

/**
 * Returns the attributes that belong to an embed and are not formats, such as `alt` and `width`.
 */
function ownAttributes(formats: Formats = {}, schema: Schema): Formats {
  const isOwn = ([name, value]: [string, unknown]): boolean =>
    !!value &&
    !schema.kindOf(name) &&
    !['linkAttributes', IMAGE_MARKUP, INLINE_MARKUP, LINE_MARKUP].includes(name) &&
    !/^on/i.test(name) &&
    !(name in Object.prototype);
  return Object.fromEntries(Object.entries(formats).filter(isOwn));
}

function canEmbed(name: string, value: unknown, schema: Schema): boolean {
  if (!schema.kindOf(name)?.endsWith('embed')) return false;
  // Quill's formula blot throws if KaTeX is not loaded.
  if (name === 'formula') return 'katex' in globalThis && typeof value === 'string';
  if (name === 'video') return typeof value === 'string' && /^(https?:)?\/\//i.test(value);
  if (name !== 'image') return true;
  if (typeof value !== 'string' || isMissingUrl(value)) return false;
  return /^data:image\//i.test(value) || isAllowedImageUrl(value, schema);
}
