import { decodeLinkAttributes, linkAttributeNames } from '../model/links';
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

/** An element's name, and its attributes as HTML. */
export type StartTag = [name: string, attributes: string];

/** The tags of the standard formats, outermost first, as Quill nests them. */
const tagsByFormat: [format: string, tag: (value: unknown) => StartTag][] = [
  ['code', () => ['code', '']],
  ['script', (value) => [value === 'sub' ? 'sub' : 'sup', '']],
  ['bold', () => ['strong', '']],
  ['italic', () => ['em', '']],
  ['strike', () => ['s', '']],
  ['underline', () => ['u', '']],
];

/** The HTML for the content of one line. */
export function serializeInline(ops: readonly EditorOp[], options: SerializeOptions): string {
  let html = '';
  const open: StartTag[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth) html += `</${open.pop()![0]}>`;
  };
  ops.forEach((op, index) => {
    const tags = op.attributes ? tagsFor(op.attributes, options.schema) : [];
    const differs = open.findIndex(
      (tag, depth) => tag[0] !== tags[depth]?.[0] || tag[1] !== tags[depth][1],
    );
    if (differs >= 0) closeTo(differs);
    for (const tag of tags.slice(open.length)) {
      html += startTag(tag, options);
      open.push(tag);
    }
    html +=
      typeof op.insert === 'string'
        ? serializeText(op.insert, !index || isBreak(ops[index - 1]), ops[index + 1])
        : serializeEmbed(op, options);
  });
  closeTo(0);
  // A browser shows no line after the last `br` of a block.
  return ops.length && isBreak(ops.at(-1)!) ? `${html}<br>` : html;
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
 * no-break space, like a tab, needs an element that says "take this as it is".
 */
function serializeText(text: string, startsLine: boolean, next?: EditorOp): string {
  const beforeSpace =
    !next || isBreak(next) || (typeof next.insert === 'string' && next.insert.startsWith(' '));
  const escaped = escapeText(text);
  const hasLoneSpaces =
    !/[\t\f\u00a0]| {2}/.test(text) &&
    !(startsLine && text.startsWith(' ')) &&
    !(beforeSpace && text.endsWith(' '));
  if (hasLoneSpaces) return escaped;
  return escaped.replace(/[\t\f\u00a0]+| /g, (blank, at: number) => {
    if (blank !== ' ')
      return `<span style="white-space: pre-wrap;">${blank.replaceAll('\u00a0', '&nbsp;')}</span>`;
    const swallowed =
      (at === 0 && startsLine) || (at + 1 < escaped.length ? escaped[at + 1] === ' ' : beforeSpace);
    return swallowed ? '&nbsp;' : ' ';
  });
}

/** The HTML for an image, a video, a formula or an embed of the app's own. */
export function serializeEmbed(op: EditorOp, options: SerializeOptions): string {
  if (isBreak(op)) return '<br>';
  const { schema, escapeAddress = escapeAttribute } = options;
  const [name, value] = embedOf(op);
  const formats = op.attributes ?? {};
  const rest = Object.keys(formats)
    .filter(
      (key) =>
        !schema.kindOf(key) && /^(alt|width|height|title|class|style|data-[\w-]+)$/.test(key),
    )
    .sort()
    .map((key) => ` ${key}="${escapeAttribute(String(formats[key]))}"`)
    .join('');
  if (name === 'image' && typeof value === 'string') {
    const float = /^(left|right)$/.exec(String(formats['float']))?.[0];
    return `<img src="${escapeAddress(value)}"${joinAttributes(rest, serializeAttributes({ style: serializeStyle({ float }) }))}>`;
  }
  if (name === 'formula') {
    const marker = options.inline ? 'data-formula' : 'class="ql-formula" data-value';
    return `<span ${marker}="${escapeAttribute(String(value))}">${escapeText(String(value))}</span>`;
  }
  if (name === 'video') {
    const [tag, attributes] = customTag(name, value, schema, formats);
    const { sandbox } = formats;
    const limits = sandbox
      ? ` sandbox="${sandbox === true ? '' : escapeAttribute(String(sandbox))}"`
      : '';
    // An app's blot may give every frame a title or a sandbox. The frame's own replaces that.
    const shared = attributes.replace(/ (sandbox|title)="[^"]*"/g, (all, key: string) =>
      formats[key] ? '' : all,
    );
    return `${startTag([tag, joinAttributes(shared, rest) + limits], options)}</iframe>`;
  }
  return schema.elementFor(name, value).html;
}
