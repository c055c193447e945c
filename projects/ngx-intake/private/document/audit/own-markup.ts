// What this editor and ngx-quill write themselves. The editor may spell it differently, such as
// `text-align` as a class, but never loses it, so the audit has nothing to say about it.
import { allowedImageStyle } from '../conform/image-style';
import { isAllowedImageUrl } from '../conform/urls';
import { inlineTags } from '../model/safe-markup';
import type { Schema } from '../model/schema';
import { formatValueForCss, INDENT_EM } from '../write-html/classes-to-styles';

/** The tags of each format. Those of `''` need none. */
const formatByTag = /* @__PURE__ */ new Map(
  Object.entries({
    '': 'p br',
    header: 'h1 h2 h3 h4 h5 h6',
    bold: 'strong b',
    italic: 'em i',
    strike: 's strike',
    underline: 'u',
    script: 'sub sup',
    code: 'code',
    link: 'a',
    list: 'ul ol li',
    blockquote: 'blockquote',
    'code-block': 'pre',
    table: 'table caption colgroup col thead tbody tfoot tr td th',
    divider: 'hr',
    image: 'img figure figcaption',
    video: 'iframe',
  }).flatMap(([format, tags]) => tags.split(' ').map((tag) => [tag, format] as const)),
);

const attributesByTag = /* @__PURE__ */ new Map(
  Object.entries({
    a: ['href', 'target', 'rel', 'download', 'title'],
    ol: ['start', 'type'],
    li: ['data-list'],
    pre: ['data-language', 'spellcheck'],
    table: ['dir'],
    td: ['data-row', 'colspan', 'rowspan', 'scope'],
    th: ['data-row', 'colspan', 'rowspan', 'scope'],
    img: ['src', 'alt', 'title', 'width', 'height'],
    iframe: ['src', 'frameborder', 'allowfullscreen', 'width', 'height', 'title', 'sandbox'],
  }),
);

/** Styles that only one kind of element has, as `tag property: value`. */
const fixedStyles = [
  /^span white-space: pre-wrap$/,
  /^li list-style-type: (none|'[☐☑] ')$/,
  /^table (border-collapse: collapse|border: 1px solid #000)$/,
  /^t[dh] (border: 1px solid #999|padding: 2px 5px|vertical-align: (top|middle|bottom))$/,
  /^(col|figure) width: [\d.]+(px|%)$/,
  /^(figure|img) float: (left|right)$/,
  /^iframe (display: block|max-width: 100%|margin: 0( 0 0)? auto)$/,
];

const inlineTag = /^(span|strong|b|em|i|s|strike|u|sub|sup|code|a)$/;
/** The elements that can be a line. */
const lineTag = /^(p|h[1-6]|li|t[dh]|blockquote|pre|(fig)?caption|figure|iframe)$/;

/** Whether an element is one that the editor writes, where it stands. Its attributes are judged apart. */
export function isOwnElement(element: Element, isInCode: boolean, schema: Schema): boolean {
  const tag = element.localName;
  if (isInCode) return tag === 'br';
  // An empty inline element with no attributes says nothing, and is never kept.
  if (inlineTags.has(tag) && !element.hasAttributes() && !element.hasChildNodes()) return true;
  if (tag === 'span') return element.hasAttributes();
  const format = formatByTag.get(tag);
  if (format === undefined || (format && !schema.kindOf(format))) return false;
  if (tag === 'p') return !isAloneInBox(element);
  if (tag === 'a' && !isOwnLink(element, schema)) return false;
  // The editor joins a list to one of its kind directly before it.
  if (tag === 'ul' || tag === 'ol') return element.previousElementSibling?.localName !== tag;
  if (inlineTag.test(tag)) return element.hasChildNodes() && !repeatsFormat(element, format);
  if (tag !== 'img') return true;
  const address = element.getAttribute('src') ?? '';
  return /^data:image\//i.test(address) || isAllowedImageUrl(address, schema);
}

/** The editor's links stand within a line, and have an address that it allows. */
function isOwnLink(link: Element, schema: Schema): boolean {
  for (let child = link.firstElementChild; child; child = child.nextElementSibling)
    if (/^(p|h[1-6]|div|[oud]l|table|figure|blockquote|pre|section|article)$/.test(child.localName))
      return false;
  const address = link.getAttribute('href') ?? '';
  // Asking the schema builds an element, which the common addresses need not wait for.
  return /^(https?:|[/#])/.test(address) || !!schema.linkFor(address);
}

/** Whether an inline element stands in another of the same format, as emphasis in emphasis does. */
function repeatsFormat(element: Element, format: string): boolean {
  let outer = element.parentElement;
  for (; outer && inlineTag.test(outer.localName); outer = outer.parentElement)
    if (formatByTag.get(outer.localName) === format) return true;
  return false;
}

/** The editor writes the only paragraph of a box without its `p`. */
function isAloneInBox({
  parentElement,
  previousElementSibling,
  nextElementSibling,
}: Element): boolean {
  return (
    lineTag.test(parentElement!.localName) &&
    !previousElementSibling &&
    (!nextElementSibling ||
      (parentElement!.localName === 'li' && /^[ou]l$/.test(nextElementSibling.localName)))
  );
}

/** Whether an element is one of Quill's own controls or embeds, whose content is Quill's too. */
export function isQuillPart(element: Element): boolean {
  return (
    /\bql-(ui|cursor|formula|code-block|code-block-container|syntax)\b/.test(
      element.getAttribute('class') ?? '',
    ) || element.hasAttribute('data-formula')
  );
}

/** Whether the editor writes an attribute other than `class` and `style` on this element. */
export function isOwnAttribute(element: Element, name: string, schema: Schema): boolean {
  const tag = element.localName;
  // A line's further ids are empty spans before it.
  if (name === 'id') return tag === 'span' ? !element.hasChildNodes() : lineTag.test(tag);
  if (tag === 'a' && name === 'href') return isOwnLink(element, schema);
  if (name === 'alt' && !element.getAttribute(name)) return false;
  return !!attributesByTag.get(tag)?.includes(name);
}

export function isOwnClass(name: string, schema: Schema): boolean {
  const [, format, value] = /^ql-(align|direction|indent|size|font)-(.+)/.exec(name) ?? [];
  return format ? holds(format, value, schema) : name === 'ql-video' || name === 'intake-legal';
}

export function isOwnStyle(tag: string, property: string, value: string, schema: Schema): boolean {
  if (property === 'color') return holds('color', value, schema);
  const declaration = `${property}: ${value}`;
  if (fixedStyles.some((style) => style.test(`${tag} ${declaration}`))) return true;
  if (tag === 'img') return !!allowedImageStyle(declaration);
  const isInline = inlineTag.test(tag);
  if (/^background(-color)?$/.test(property))
    return (isInline || /^t[dh]$/.test(tag)) && holds('background', value, schema);
  if (isInline) {
    const format = property === 'font-size' ? 'size' : property === 'font-family' && 'font';
    return !!format && holds(format, formatValueForCss(format, value) ?? value, schema);
  }
  if (!lineTag.test(tag)) return false;
  if (property === 'text-align') return holds('align', value, schema);
  if (property === 'direction') return holds('direction', value, schema);
  const [, ems] = /^(?:margin|padding)-(?:left|right): (\d+)em$/.exec(declaration) ?? [];
  return !!ems && holds('indent', Number(ems) / INDENT_EM, schema);
}

function holds(format: string, value: unknown, schema: Schema): boolean {
  return !!schema.kindOf(format) && !!schema.normalise(format, value);
}
