import { cleanObject } from '../conform/clean-object';
import {
  BLOCK_OBJECT,
  decodeMarkup,
  decodeStack,
  IMAGE_MARKUP,
  INLINE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
} from '../model/kept-markup';
import { decodeLinkAttributes, linkAttributeNames } from '../model/links';
import { matchesRule } from '../model/markup-rules';
import { embedOf, isBreak, omit, type EditorOp, type Formats } from '../model/ops';
import { standardTags, type Schema } from '../model/schema';
import {
  escapeAttribute,
  escapeText,
  joinAttributes,
  serializeAttributes,
  serializeStyle,
} from './attributes';
import { classesToStyles } from './classes-to-styles';
import { serializeKeptImage, serializeKeptVideo } from './kept-embeds';
import { linkDepths, reconcileStack } from './kept-inline';
import { serializeKept, withComments } from './kept-tags';

/** How to serialize. */
export interface SerializeOptions {
  readonly schema: Schema;
  /** Whether to write inline styles in place of Quill's classes. */
  readonly inline?: boolean;
  /** Whether the HTML is for the clipboard. It then has styles as well as classes, and check boxes as text. */
  readonly forCopy?: boolean;
  /** Escapes an image's address. It is passed in so that a caller can remember the long ones. */
  readonly escapeAddress?: (address: string) => string;
}

/** An element's name, and its attributes as HTML. `apart` parts it from an equal one before it. */
export type StartTag = [name: string, attributes: string, apart?: true];

/** The tags of the standard formats, outermost first, as Quill nests them. */
const tagsByFormat: [format: string, tag: (value: unknown) => StartTag][] = [
  ['code', () => ['code', '']],
  ['script', (value) => [value === 'sub' ? 'sub' : 'sup', '']],
  ['bold', () => ['strong', '']],
  ['italic', () => ['em', '']],
  ['strike', () => ['s', '']],
  ['underline', () => ['u', '']],
];

/** The HTML for the content of one line. `lastBreak` is the `br` that a stored line ended with. */
export function serializeInline(
  ops: readonly EditorOp[],
  options: SerializeOptions,
  lastBreak?: EditorOp,
): string {
  const { markup } = options.schema;
  const addsNoSpan = !!markup && !options.forCopy && matchesRule(markup, 'elements', 'span');
  const html = serializeOps(lastBreak ? [...ops, lastBreak] : ops, options, (text, index) =>
    serializeText(text, !index || isBreak(ops[index - 1]), ops[index + 1], addsNoSpan),
  );
  // A browser shows no line after the last `br` of a block.
  return !lastBreak && ops.length && isBreak(ops.at(-1)!) ? `${html}<br>` : html;
}

/** The HTML for a line of code, which has only text and kept elements. */
export function serializeCode(ops: readonly EditorOp[], options: SerializeOptions): string {
  const texts = ops
    .filter(({ insert }) => typeof insert === 'string')
    .map(({ insert, attributes }) => {
      const markup = attributes?.[INLINE_MARKUP];
      return markup ? { insert, attributes: { [INLINE_MARKUP]: markup } } : { insert };
    });
  return serializeOps(texts, options, escapeText);
}

function serializeOps(
  ops: readonly EditorOp[],
  options: SerializeOptions,
  textAt: (text: string, index: number) => string,
): string {
  let html = '';
  const open: StartTag[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth) html += `</${open.pop()![0]}>`;
  };
  let depths: number[] | undefined;
  let ids: Set<string> | undefined;
  // A format can split a kept element in two, and only the first part has its id.
  const withNewId = ([name, attributes]: StartTag): StartTag => [
    name,
    attributes.replace(/ id="[^"]*"/, (id) =>
      (ids ??= new Set()).size < ids.add(id).size ? id : '',
    ),
  ];
  ops.forEach((op, index) => {
    const { attributes } = op;
    const isKept = !!attributes?.[INLINE_MARKUP];
    const tags = isKept
      ? keptTagsFor(attributes!, options.schema, () => (depths ??= linkDepths(ops))[index])
      : attributes
        ? tagsFor(attributes, options.schema)
        : [];
    const differs = open.findIndex(
      (tag, depth) =>
        tag[0] !== tags[depth]?.[0] || tag[1] !== tags[depth][1] || tag[2] !== tags[depth][2],
    );
    if (differs >= 0) closeTo(differs);
    for (const tag of tags.slice(open.length)) {
      html += startTag(isKept ? withNewId(tag) : tag, options);
      open.push(tag);
    }
    html += typeof op.insert === 'string' ? textAt(op.insert, index) : serializeEmbed(op, options);
  });
  closeTo(0);
  return html;
}

export function startTag(
  [name, attributes]: StartTag,
  { inline, forCopy }: SerializeOptions,
): string {
  return `<${name}${inline || forCopy ? classesToStyles(attributes, name, forCopy) : attributes}>`;
}

function tagsFor(formats: Formats, schema: Schema): StartTag[] {
  const names = Object.keys(formats);
  const own = names.filter((name) => isCustomTag(name, schema) && schema.kindOf(name) === 'inline');
  const tags = own.sort().map((name) => customTag(name, formats[name], schema));
  for (const [name, tag] of tagsByFormat) if (formats[name]) tags.push(tag(formats[name]));
  if (formats['link']) tags.push(...linkTag(formats, schema));
  const attributes = names.some(schema.isAttribute) && schema.attributesFor(formats);
  if (!attributes) return tags;
  // The attributes go on the innermost tag, so that a colour wins over a link's. An app's tag is left alone.
  const [name, rest] = tags.length > own.length ? tags.pop()! : ['span', ''];
  return [...tags, [name, joinAttributes(rest, attributes)]];
}

/** Returns the kept elements, and inside them the tags of the formats that were added since, which so win. */
function keptTagsFor(formats: Formats, schema: Schema, linkDepth: () => number): StartTag[] {
  const { elements, unsaid } = reconcileStack(formats);
  const [link] = formats['link'] ? linkTag(formats, schema) : [];
  const tags = elements.flatMap(({ tag, attrs, formats: said, apart }): StartTag[] => {
    if (!said?.['link']) return [[tag!, serializeKept(attrs), apart]];
    const own = omit(attrs ?? {}, 'href', ...linkAttributeNames) as Record<string, string>;
    return link ? [['a', joinAttributes(link[1], serializeKept(own)), apart]] : [];
  });
  if (link && unsaid['link']) tags.splice(linkDepth(), 0, link);
  return [...tags, ...tagsFor(omit(unsaid, 'link'), schema)];
}

export function isCustomTag(name: string, schema: Schema): boolean {
  return !standardTags.has(name) && !schema.isAttribute(name);
}

/** The tag of one of the app's own formats. */
export function customTag(
  name: string,
  value: unknown,
  schema: Schema,
  moreAttributes: Formats = {},
): StartTag {
  const element = schema.elementFor(name, value);
  return [
    element.name,
    joinAttributes(withoutHandlers(element.attributes), schema.attributesFor(moreAttributes)),
  ];
}

function linkTag({ link: value, linkAttributes }: Formats, schema: Schema): StartTag[] {
  const link = schema.linkFor(value);
  if (!link) return [];
  if (linkAttributes) {
    const own = decodeLinkAttributes(linkAttributes, link.href);
    return [['a', withoutHandlers({ ...omit(link, ...linkAttributeNames), ...own })]];
  }
  // A link to a place in the same page must not open a new tab.
  const isLocal = link.href.startsWith('#') && link['target'] === '_blank';
  return [['a', withoutHandlers(isLocal ? omit(link, 'rel', 'target') : link)]];
}

function withoutHandlers(attributes: Formats): string {
  let html = '';
  for (const name in attributes)
    if (!name.startsWith('on')) html += ` ${name}="${escapeAttribute(String(attributes[name]))}"`;
  return html;
}

/**
 * A space that HTML would swallow becomes `&nbsp;`, which Quill reads back as a space. So a real
 * no-break space, like a tab, needs an element that says "take this as it is". With
 * `addsNoSpan` it is written in one of the ways that are read as a no-break space without that.
 */
function serializeText(
  text: string,
  startsLine: boolean,
  next: EditorOp | undefined,
  addsNoSpan: boolean,
): string {
  const beforeSpace =
    !next || isBreak(next) || (typeof next.insert === 'string' && next.insert.startsWith(' '));
  const escaped = escapeText(text);
  const hasLoneSpaces =
    !/[\t\f\u00a0]| {2}/.test(text) &&
    !(startsLine && text.startsWith(' ')) &&
    !(beforeSpace && text.endsWith(' '));
  if (hasLoneSpaces) return escaped;
  return escaped.replace(/[\t\f\u00a0]+| /g, (blank, at: number) => {
    if (addsNoSpan && !/[ \t\f]/.test(blank)) {
      const tiesWords = /^\S\u00a0\S$/.test(escaped.slice(Math.max(at - 1, 0), at + 2));
      return tiesWords && /\S \S/.test(text) ? '&nbsp;' : blank;
    }
    if (blank !== ' ')
      return `<span style="white-space: pre-wrap;">${blank.replaceAll('\u00a0', '&nbsp;')}</span>`;
    const swallowed =
      (at === 0 && startsLine) || (at + 1 < escaped.length ? escaped[at + 1] === ' ' : beforeSpace);
    return swallowed ? '&nbsp;' : ' ';
  });
}

/** The HTML for an image, a video, a formula, a kept object or an embed of the app's own. */
export function serializeEmbed(op: EditorOp, options: SerializeOptions): string {
  const formats = op.attributes ?? {};
  if (isBreak(op)) {
    const own = decodeStack(formats[INLINE_MARKUP]).at(-1);
    return `<br${own?.tag === 'br' ? serializeKept(own.attrs) : ''}>`;
  }
  const { schema, escapeAddress = escapeAttribute } = options;
  const [name, value] = embedOf(op);
  if (name === 'image' && typeof value === 'string') {
    const source = ` src="${escapeAddress(value)}"`;
    const own = (given: Formats): string => imageAttributes(given, schema);
    const kept = decodeMarkup(formats[IMAGE_MARKUP]);
    return kept?.tag === 'img'
      ? serializeKeptImage(kept, value, source, formats, own)
      : `<img${source}${own(formats)}>`;
  }
  if (name === 'formula') {
    const marker = options.inline ? 'data-formula' : 'class="ql-formula" data-value';
    return `<span ${marker}="${escapeAttribute(String(value))}">${escapeText(String(value))}</span>`;
  }
  const kept = decodeMarkup(formats[LINE_MARKUP]) ?? {};
  if (name === 'video') {
    const [tag] = customTag(name, value, schema);
    const own = (given: Formats): string => videoAttributes(value, given, schema);
    const start = (attributes: string): string => startTag([tag, attributes], options);
    return kept.tag === 'iframe'
      ? serializeKeptVideo(kept, formats, own, start)
      : withComments(`${start(own(formats))}</iframe>`, kept);
  }
  if (name === INLINE_OBJECT || name === BLOCK_OBJECT)
    return withComments(cleanObject(value)?.html ?? '', kept);
  if (name === 'divider' && kept.tag === 'hr')
    return withComments(`<hr${serializeKept(kept.attrs)}>`, kept);
  return schema.elementFor(name, value).html;
}

function imageAttributes(formats: Formats, schema: Schema): string {
  const float = /^(left|right)$/.exec(String(formats['float']))?.[0];
  return joinAttributes(
    embedAttributes(formats, schema),
    serializeAttributes({ style: serializeStyle({ float }) }),
  );
}

function videoAttributes(address: unknown, formats: Formats, schema: Schema): string {
  const [, attributes] = customTag('video', address, schema, formats);
  const { sandbox } = formats;
  const limits = sandbox
    ? ` sandbox="${sandbox === true ? '' : escapeAttribute(String(sandbox))}"`
    : '';
  // An app's blot may give every frame a title or a sandbox. The frame's own replaces that.
  const shared = attributes.replace(/ (sandbox|title)="[^"]*"/g, (all, key: string) =>
    formats[key] ? '' : all,
  );
  return joinAttributes(shared, embedAttributes(formats, schema)) + limits;
}

/** Serializes the attributes of an embed's op that are not formats. */
function embedAttributes(formats: Formats, schema: Schema): string {
  return Object.keys(formats)
    .filter(
      (key) =>
        !schema.kindOf(key) && /^(alt|width|height|title|class|style|data-[\w-]+)$/.test(key),
    )
    .sort()
    .map((key) => ` ${key}="${escapeAttribute(String(formats[key]))}"`)
    .join('');
}
