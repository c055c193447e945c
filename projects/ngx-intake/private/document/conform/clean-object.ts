import type { Config, UponSanitizeAttributeHookEvent } from 'dompurify';
import { filterStyle, type Attributes } from '../model/kept-attributes';
import {
  inlineTags,
  isCustomElement,
  isDirective,
  isObjectTag,
  isSafeAttributeValue,
  isSafeCssValue,
  isSafeProperty,
  wrapperTags,
} from '../model/safe-markup';
import { withPurifier } from './purifier';

/** An element that is kept whole. */
export interface CleanObject {
  readonly html: string;
  readonly tag: string;
  readonly attrs: Attributes;
}

/** DOMPurify's defaults, less forms and style sheets, with custom elements and some inert names. */
const config: Config & { RETURN_DOM: true } = {
  RETURN_DOM: true,
  FORBID_TAGS:
    'style template form input button select option optgroup datalist textarea output dialog'.split(
      ' ',
    ),
  FORBID_ATTR: ['is', 'action', 'for', 'popover', 'popovertarget'],
  ADD_TAGS: ['oembed', 'o:p', 'semantics', 'annotation'],
  ADD_ATTR: ['target', 'url', 'itemprop', 'itemscope', 'itemtype', 'focusable'],
  CUSTOM_ELEMENT_HANDLING: {
    tagNameCheck: isCustomElement,
    attributeNameCheck: /^(?!on|(ng|hx|v|x)-|srcdoc|form|contenteditable|autofocus)[a-z][\w-]*$/,
  },
};

/** Each object is cleaned when it is read, shown and written. */
const cleaned = new Map<string, CleanObject | undefined>();
const MAX_CACHED_CHARACTERS = 5_000_000;
let cachedCharacters = 0;

/**
 * Cleans the untrusted value of an `inline-object` or a `block-object`. Returns nothing unless one
 * safe element is left, and nothing where there is no DOM to clean it with.
 */
export function cleanObject(value: unknown): CleanObject | undefined {
  if (typeof value !== 'string' || typeof window === 'undefined') return undefined;
  if (cleaned.has(value)) return cleaned.get(value);
  let object = cleanOnce(value);
  // HTML that changes each time it is parsed could become something else in the reader's page.
  if (object && object.html !== value && cleanOnce(object.html)?.html !== object.html)
    object = undefined;
  if ((cachedCharacters += value.length) > MAX_CACHED_CHARACTERS) {
    cleaned.clear();
    cachedCharacters = value.length;
  }
  cleaned.set(value, object);
  if (object) cleaned.set(object.html, object);
  return object;
}

function cleanOnce(html: string): CleanObject | undefined {
  const body = withPurifier((purifier) => {
    if (!purifier.isSupported) return undefined;
    purifier.addHook('uponSanitizeAttribute', checkAttribute);
    return purifier.sanitize(`<body>${html}`, config) as HTMLElement;
  });
  const root = body?.childNodes.length === 1 && body.firstElementChild;
  if (!root) return undefined;
  const tag = root.localName;
  if (!isObjectTag(tag) && !inlineTags.has(tag) && !wrapperTags.has(tag) && !isPictureTag(tag))
    return undefined;
  const attrs = Object.fromEntries([...root.attributes].map(({ name, value }) => [name, value]));
  return { html: root.outerHTML, tag, attrs };
}

/** Whether a tag is that of a picture, which stays whole if the editor cannot load it. */
export function isPictureTag(tag: string): boolean {
  return tag === 'img' || tag === 'picture';
}

/** DOMPurify does not look into CSS, nor at the later addresses of a `srcset`. */
function checkAttribute(_: Element, attribute: UponSanitizeAttributeHookEvent): void {
  const { attrName: name, attrValue: value } = attribute;
  if (name === 'style') {
    attribute.attrValue = filterStyle(
      value,
      (property, css) => isSafeProperty(property) && isSafeCssValue(css),
    );
    attribute.keepAttr = !!attribute.attrValue;
  } else {
    // SVG's `fill`, `filter` and the like hold CSS.
    const hasSafeCss = !/url\(|\\/i.test(value) || isSafeCssValue(value);
    attribute.keepAttr = hasSafeCss && !isDirective(name) && isSafeAttributeValue(name, value);
  }
}
