import { allowedImageStyle } from './conform/image-style';
import { schemeOf } from './conform/urls';
import { BLOCK_OBJECT, INLINE_MARKUP, INLINE_OBJECT, LINE_MARKUP } from './model/kept-markup';
import type { MarkupRules } from './model/markup-rules';
import { attributesForTarget, defaultLinkTarget, linkFormats, newTab } from './model/links';
import type { Formats } from './model/ops';
import {
  structuralFormats,
  type FormatElement,
  type FormatKind,
  type Schema,
} from './model/schema';
import { serializeAttributes, serializeStyle } from './write-html/attributes';

const kinds = new Map<string, FormatKind>(
  (
    [
      [
        'inline',
        'bold italic underline strike code script link linkAttributes color background font size',
      ],
      [
        'line',
        'header blockquote list code-block table align direction indent within numbering apart ids',
      ],
      ['embed', 'image formula line-break'],
      ['block-embed', 'video divider'],
    ] as const
  ).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind] as const)),
);

/** The values of the formats that are written as a class, such as `ql-align-center`. */
const classValues = new Map<string, readonly unknown[]>([
  ['align', ['left', 'center', 'right', 'justify']],
  ['direction', ['ltr', 'rtl']],
  ['font', ['serif', 'monospace']],
  ['indent', [1, 2, 3, 4, 5, 6, 7, 8]],
  ['size', ['small', 'large', 'huge']],
]);

/** The CSS properties of the formats that are written as a style. */
const styleProperties = new Map([
  ['background', 'background-color'],
  ['color', 'color'],
]);

const linkSchemes = ['', 'http', 'https', 'mailto', 'tel', 'sms'];

/**
 * The schema of an `intake-editor` with all its formats and none of an app's. It needs neither Quill
 * nor a DOM, so a value can be checked and serialized where no editor is, such as on a server.
 */
export const standardSchema: Schema = {
  supportsNesting: true,
  kindOf: (name) => kinds.get(name),
  isBlockEmbed: (name) => kinds.get(name) === 'block-embed',
  isAttribute: (name) =>
    classValues.has(name) || styleProperties.has(name) || structuralFormats.includes(name),
  normalise,
  keepsImage: () => true,
  linkFor: (href) =>
    typeof href === 'string' && href && linkSchemes.includes(schemeOf(href))
      ? { href, ...newTab }
      : undefined,
  newLink: (address) => linkFormats(address, attributesForTarget(defaultLinkTarget(address))),
  attributesFor,
  elementFor,
  isOwnEmbed: () => false,
  recognise: (element) => {
    const style = element.localName === 'img' && element.getAttribute('style');
    return { formats: style ? { style: allowedImageStyle(style) } : {} };
  },
};

const markupKinds = new Map<string, FormatKind>([
  [LINE_MARKUP, 'line'],
  [INLINE_MARKUP, 'inline'],
  [INLINE_OBJECT, 'embed'],
  [BLOCK_OBJECT, 'block-embed'],
]);

/** Returns the standard schema of an editor that keeps this markup. */
export function standardSchemaKeeping(markup: MarkupRules): Schema {
  const kindOf = (name: string): FormatKind | undefined => kinds.get(name) ?? markupKinds.get(name);
  return {
    ...standardSchema,
    markup,
    kindOf,
    isBlockEmbed: (name) => kindOf(name) === 'block-embed',
  };
}

function normalise(name: string, value: unknown): unknown {
  if (styleProperties.has(name)) return normaliseColour(String(value));
  if (name === 'apart') return typeof value === 'number' ? value : undefined;
  if (structuralFormats.includes(name)) return typeof value === 'object' ? value : String(value);
  const given = name === 'indent' ? Number(value) : value;
  return classValues.get(name)?.includes(given) ? given : undefined;
}

/** As in Quill, an opaque colour in RGB becomes `#rrggbb`. Nothing for text that could hold more than a colour. */
function normaliseColour(given: string): string | undefined {
  const colour = given.trim().toLowerCase();
  if (/^#[\da-f]{3}$/.test(colour)) return colour.replace(/\w/g, '$&$&');
  const channels = /^rgb\((\d+),\s*(\d+),\s*(\d+)\)$/.exec(colour)?.slice(1);
  if (channels)
    return `#${channels.map((each) => Math.min(Number(each), 255).toString(16).padStart(2, '0')).join('')}`;
  return /^(#[\da-f]{4,8}|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/+-]+\))$/.test(colour)
    ? colour
    : undefined;
}

/** A browser writes `#rrggbb` into a `style` attribute as `rgb()`. */
function toCssColour(colour: string | undefined): string | undefined {
  const channels = /^#(\w\w)(\w\w)(\w\w)$/.exec(colour ?? '')?.slice(1);
  return channels ? `rgb(${channels.map((each) => parseInt(each, 16)).join(', ')})` : colour;
}

function attributesFor(formats: Formats): string {
  const classes = [...classValues.keys()]
    .filter((name) => normalise(name, formats[name]))
    .map((name) => `ql-${name}-${formats[name]}`);
  const styles = [...styleProperties]
    .filter(([name]) => formats[name])
    .map(([name, property]) => [property, toCssColour(normaliseColour(String(formats[name])))]);
  return serializeAttributes({
    class: classes.join(' '),
    style: serializeStyle(Object.fromEntries(styles)),
  });
}

/** A video and a rule are the only standard formats whose elements come from the schema. */
function elementFor(name: string, value: unknown): FormatElement {
  if (name !== 'video') return { name: 'hr', attributes: {}, html: '<hr>', text: '' };
  const attributes = {
    class: 'ql-video',
    frameborder: '0',
    allowfullscreen: 'true',
    src: String(value),
  };
  return {
    name: 'iframe',
    attributes,
    html: `<iframe${serializeAttributes(attributes)}></iframe>`,
    text: '',
  };
}
