import type { Config, UponSanitizeAttributeHookEvent } from 'dompurify';
import { withPurifier } from '../conform/purifier';

const shadowing = 'form input button select textarea output fieldset object embed img iframe'.split(
  ' ',
);

const config: Config & { RETURN_DOM: true } = {
  RETURN_DOM: true,
  USE_PROFILES: { html: true },
  // An `iframe` is only read as a video's URL and never shown. Its `srcdoc` is still removed.
  ADD_TAGS: ['iframe'],
  FORBID_TAGS: ['style', 'template', 'select'],
  ADD_FORBID_CONTENTS: ['select', 'xml'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /./ },
  // `file:` and `blob:` images must reach the steps that restore them.
  ALLOWED_URI_REGEXP: /^(?!javascript:|vbscript:|data:)/i,
};

/**
 * Parses and sanitizes untrusted HTML into an inert document, which loads nothing and runs nothing.
 * `prepare` is called with the tree before it is sanitized, and may change it. `moreTags` are not
 * unwrapped.
 */
export function parseUntrusted(
  html: string,
  prepare: (body: HTMLElement) => void = () => undefined,
  moreTags: readonly string[] = [],
): HTMLElement {
  // The tree is only read and never serialized again, so text such as "a --> b" in an `alt` is
  // harmless and `SAFE_FOR_XML` need not remove it. Kept markup is taken off the tree before
  // this, and has its own stricter check.
  return purify(
    html,
    {
      ...config,
      ADD_TAGS: ['iframe', ...moreTags],
      ADD_ATTR: ['target', 'sandbox'],
      SAFE_FOR_XML: false,
    },
    prepare,
  );
}

/** Returns untrusted HTML as a sanitized string that is safe to pass to Quill's own reader. */
export function cleanForQuill(html: string): string {
  const body = purify(html, config);
  // The parser drops a newline directly after `<pre>`, so add one for it to drop.
  for (const pre of body.querySelectorAll('pre')) pre.prepend('\n');
  return body.innerHTML;
}

function purify(
  html: string,
  options: typeof config,
  prepare?: (body: HTMLElement) => void,
): HTMLElement {
  return withPurifier((purifier) => {
    purifier.addHook('uponSanitizeAttribute', keepHarmlessAttribute);
    if (prepare) {
      // The first node that DOMPurify looks at is the body.
      purifier.addHook('beforeSanitizeElements', (body) => {
        purifier.removeHooks('beforeSanitizeElements');
        removeShadowingNames(body as HTMLElement);
        prepare(body as HTMLElement);
      });
    }
    return purifier.sanitize(`<body>${html}`, options) as HTMLElement;
  });
}

function keepHarmlessAttribute(element: Element, attribute: UponSanitizeAttributeHookEvent): void {
  // These attributes hold plain text, which DOMPurify would trim, or drop if it begins with
  // "data:".
  if (['alt', 'title', 'download', 'data-value', 'data-formula'].includes(attribute.attrName))
    attribute.forceKeepAttr = true;
  // DOMPurify drops an id such as "title" to prevent DOM clobbering. Only the elements in
  // `shadowing` can hide a DOM property that way, so all others keep their ids.
  if (['id', 'name'].includes(attribute.attrName) && !shadowing.includes(element.localName))
    attribute.forceKeepAttr = true;
}

/**
 * Removes ids and names that would hide a DOM property. `<img name="createElement">` hides that
 * method of the document, and a named control does the same to its form.
 */
function removeShadowingNames(body: HTMLElement): void {
  const { getAttribute, removeAttribute } = Element.prototype;
  for (const element of body.querySelectorAll(shadowing.join())) {
    for (const name of ['id', 'name']) {
      const value = getAttribute.call(element, name) ?? '';
      if (value in Document.prototype || value in HTMLFormElement.prototype)
        removeAttribute.call(element, name);
    }
  }
}
