import type { MarkupRules } from './markup-rules';

// The safety list. It names what may be kept, so that what it does not know is left out. It follows
// DOMPurify's defaults without forms, adds some inert names such as microdata's, and needs no DOM.

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** The elements that stay around text. `o:p` is Outlook's. */
export const inlineTags = /* @__PURE__ */ setOf(`a abbr acronym b bdi bdo big cite code data del dfn
  em font i ins kbd label mark nobr o:p q rb rp rt rtc ruby s samp small span strike strong sub sup
  time tt u var`);

/** The elements that stay as boxes around lines, and are none of the editor's own boxes. */
export const wrapperTags = /* @__PURE__ */ setOf(`address article aside center dd details div dl dt
  fieldset figcaption footer h1 h2 h3 h4 h5 h6 header hgroup legend main nav search section summary`);

/** The elements that the editor's own lines, boxes and embeds are written as. */
export const structureTags = /* @__PURE__ */ setOf(`blockquote br caption col colgroup figure hr
  iframe img li ol p picture pre source table tbody td tfoot th thead tr ul`);

/** The elements that stay whole, beside custom elements. `oembed` is CKEditor's. */
const objectTags = /* @__PURE__ */ setOf(
  'audio canvas map math meter oembed progress svg video wbr',
);

const attributeNames =
  /* @__PURE__ */ setOf(`abbr about accesskey align alt axis background bgcolor border
  bordercolor cellpadding cellspacing char charoff cite class clear color cols colspan compact
  coords crossorigin datetime decoding dir download draggable face fetchpriority frame headers height hidden
  href hreflang hspace id ismap itemid itemprop itemref itemscope itemtype lang loading longdesc
  media noshade nowrap open property pubdate referrerpolicy rel resource rev role rowspan rules scope shape
  size sizes span spellcheck src srcset start style summary tabindex target title translate type
  typeof usemap valign value vspace width wrap xml:lang xmlns`);

const frameAttributes = /* @__PURE__ */ setOf(`allow allowfullscreen allowtransparency frameborder
  marginheight marginwidth mozallowfullscreen sandbox scrolling webkitallowfullscreen`);

/** What a video's frame may be granted. A camera or a payment is not among it. */
const playerFeatures =
  /^(\s*(accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share)\s*(;|$))*\s*$/;

const addressAttributes = /^((xlink:)?href|src|cite|background|poster|longdesc|usemap|url|data)$/;

/** Whether an attribute is one from which a framework would run code or send a request. */
export function isDirective(name: string): boolean {
  return /^data-(ng-|hx-|on[-:]|bind$)/.test(name);
}

/** Whether an element stays whole, as one object. */
export function isObjectTag(tag: string): boolean {
  return objectTags.has(tag) || isCustomElement(tag);
}

/** Whether a tag has the form of a custom element's, and is none of SVG's or MathML's. */
export function isCustomElement(tag: string): boolean {
  return (
    /^[a-z][a-z\d_.]*-[a-z\d_.-]*$/.test(tag) &&
    !/^(annotation-xml|color-profile|font-face(-.*)?|missing-glyph)$/.test(tag)
  );
}

/** Whether an element may be kept in some way. */
export function isSafeElement(tag: string): boolean {
  return inlineTags.has(tag) || wrapperTags.has(tag) || structureTags.has(tag) || isObjectTag(tag);
}

/** Whether an attribute may be kept on an element, if its value is safe. */
export function isSafeAttributeName(name: string, tag: string): boolean {
  // On a picture or a frame, a name would hide a property of the document.
  if (name === 'name') return tag === 'a' || tag === 'details';
  if (tag === 'iframe' && frameAttributes.has(name)) return true;
  return attributeNames.has(name) || (/^(data|aria)-[\w.-]+$/.test(name) && !isDirective(name));
}

/** Whether an attribute's value is safe. That of `style` is judged by its declarations. */
export function isSafeAttributeValue(name: string, value: string): boolean {
  // These could end a comment or an element of raw text, in a page that puts the value in one.
  if (
    /(--!?|\])>|<\/(style|script|title|xmp|textarea|noscript|iframe|noembed|noframes)/i.test(value)
  )
    return false;
  if (name === 'allow') return playerFeatures.test(value);
  if (name === 'srcset')
    return [...value.matchAll(/[^\s,]\S*/g)].every(([part]) =>
      isPictureData(part) ? true : part.split(',').every(isSafeAddress),
    );
  if (addressAttributes.test(name))
    return isSafeAddress(value) || (/^(src|poster|background)$/.test(name) && isPictureData(value));
  return /^(alt|title|aria-.*)$/.test(name) || !hasScriptScheme(value);
}

/** Whether an address is relative, or has a scheme that neither runs code nor reads a local file. */
export function isSafeAddress(address: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(withoutBlanks(address))?.[1];
  return !scheme || /^((f|ht)tps?|mailto|tel|callto|sms|[cm]id|xmpp|matrix)$/i.test(scheme);
}

/** Whether an address holds a picture of pixels. An SVG could hold a script. */
function isPictureData(address: string): boolean {
  return /^data:image\/(png|gif|jpe?g|webp|avif|bmp)[;,]/i.test(address);
}

function hasScriptScheme(value: string): boolean {
  return value.includes(':') && /^(\w+script:|data:text\/html)/i.test(withoutBlanks(value));
}

/** A browser ignores white space and control characters around a scheme, and some inside it. */
function withoutBlanks(address: string): string {
  return address.replace(/[\s\p{Cc}\p{Cf}]/gu, '');
}

/** Whether a CSS property may be kept, if its value is safe. */
export function isSafeProperty(name: string): boolean {
  return (
    /^-{0,2}[a-z_][\w-]*$/i.test(name) && !/(^|-)(behaviou?r|binding|link(-source)?)$/i.test(name)
  );
}

/** Whether the value of a CSS declaration neither runs code nor has an unsafe address. */
export function isSafeCssValue(given: string): boolean {
  if (!/[(\\:@<>{}"']|\/\*/.test(given)) return true;
  // An open string, bracket or comment would swallow the declarations after it.
  const outside = given.replace(/\\[^]|"(\\[^]|[^"\\\n])*"|'(\\[^]|[^'\\\n])*'/g, '');
  if (/["'\\{}]|\/\*/.test(outside) || outside.split('(').length !== outside.split(')').length)
    return false;
  const value = given
    .replace(/\\([\da-f]{1,6})\s?/gi, (_, code: string) =>
      String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)),
    )
    .replaceAll('\\', '');
  if (/expression\(|script:|@import|progid:|[<>]/i.test(withoutBlanks(value))) return false;
  // Where an image is meant, a string is an address too.
  const starts = /(image(-set)?|src)\(/i.test(value) ? /url\(\s*["']?|["']/gi : /url\(\s*["']?/gi;
  return value
    .split(starts)
    .slice(1)
    .every((address) => isSafeAddress(address) || isPictureData(address));
}

/** Whether a comment may be kept. With `<` or `>` it could hold markup for Outlook, or end early. */
export function isSafeComment(text: string): boolean {
  return !/[<>]/.test(text);
}

/** Returns the names in the rules that are never kept, for a warning. A prefix with `*` is not judged. */
export function unsafeNamesIn({
  elements = [],
  attributes = [],
  styles = [],
}: MarkupRules): string[] {
  const failing = (names: readonly string[], isSafe: (name: string) => boolean): string[] =>
    names.filter((name) => !name.endsWith('*') && !isSafe(name.toLowerCase()));
  return [
    ...failing(elements, (tag) => tag === '#comment' || (isSafeElement(tag) && tag !== 'iframe')),
    ...failing(attributes, (name) => ['a', 'iframe'].some((tag) => isSafeAttributeName(name, tag))),
    ...attributes.filter((name) => /^on\w*\*$/i.test(name)),
    ...failing(styles, isSafeProperty),
  ];
}
