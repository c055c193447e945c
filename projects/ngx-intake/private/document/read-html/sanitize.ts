import DOMPurify, { type Config } from 'dompurify';

let purifier: typeof DOMPurify | undefined;

const shadowing = 'form input button select textarea output fieldset object embed img iframe'.split(
  ' ',
);

const config: Config & { RETURN_DOM: true } = {
  RETURN_DOM: true,
  USE_PROFILES: { html: true },
  // A frame is only read, as a video. `srcdoc` is not among the attributes that survive.
  ADD_TAGS: ['iframe'],
  FORBID_TAGS: ['style', 'template', 'select'],
  ADD_FORBID_CONTENTS: ['select', 'xml'],
  CUSTOM_ELEMENT_HANDLING: { tagNameCheck: /./ },
  // `file:` and `blob:` images must reach the steps that restore them.
  ALLOWED_URI_REGEXP: /^(?!javascript:|vbscript:|data:)/i,
};

/**
 * Parses untrusted HTML into a document that is inert: it loads nothing and runs nothing.
 * `prepare` gets the tree before it is cleaned, with all that cleaning takes away, and may rewrite it.
 */
export function parseUntrusted(
  html: string,
  prepare: (body: HTMLElement) => void = () => undefined,
): HTMLElement {
  // The tree is read and never written out again, so "a --> b" in an alt text is no danger.
  return purify(html, { ...config, ADD_ATTR: ['target'], SAFE_FOR_XML: false }, prepare);
}

/** Untrusted HTML as a string that Quill's own reader may be given. */
export function cleanForQuill(html: string): string {
  const body = purify(html, config);
  // A parser drops a line break that comes straight after the start tag.
  for (const pre of body.querySelectorAll('pre')) pre.prepend('\n');
  return body.innerHTML;
}

function purify(
  html: string,
  options: typeof config,
  prepare?: (body: HTMLElement) => void,
): HTMLElement {
  purifier ??= createPurifier();
  if (prepare) {
    // The first node that DOMPurify looks at is the body.
    purifier.addHook('beforeSanitizeElements', (body) => {
      purifier!.removeHooks('beforeSanitizeElements');
      unshadow(body as HTMLElement);
      prepare(body as HTMLElement);
    });
  }
  const body = purifier.sanitize(`<body>${html}`, options) as HTMLElement;
  purifier.removed.length = 0;
  return body;
}

/** Apart from `purify`, or its hook would hold on to the first document for ever. */
function createPurifier(): typeof DOMPurify {
  // An instance of its own, out of reach of the hooks and settings of an app that uses it too.
  const instance = DOMPurify(window);
  // These are text, which DOMPurify would trim, or drop for beginning with "data:".
  instance.addHook('uponSanitizeAttribute', (element, attribute) => {
    if (['alt', 'title', 'data-value', 'data-formula'].includes(attribute.attrName))
      attribute.forceKeepAttr = true;
    // DOMPurify drops an id such as "title". Only these elements could shadow a property by theirs.
    if (['id', 'name'].includes(attribute.attrName) && !shadowing.includes(element.localName))
      attribute.forceKeepAttr = true;
  });
  return instance;
}

/** `<img name="createElement">` takes the place of the document's method, and a control that of its form's. */
function unshadow(body: HTMLElement): void {
  const { getAttribute, removeAttribute } = Element.prototype;
  for (const element of body.querySelectorAll(shadowing.join())) {
    for (const name of ['id', 'name']) {
      const value = getAttribute.call(element, name) ?? '';
      if (value in Document.prototype || value in HTMLFormElement.prototype)
        removeAttribute.call(element, name);
    }
  }
}
