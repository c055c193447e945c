import { filterClasses, filterStyle } from './kept-attributes';
import type { KeptElement } from './kept-markup';
import { hasAny, omit } from './ops';

/** The ways in which HTML can say a format, or a property of a box or an image. */
interface Spelling {
  readonly tags?: RegExp;
  readonly attributes?: RegExp;
  readonly classes?: RegExp;
  readonly styles?: RegExp;
}

const placement = /^(image-style-(align-)?|align-?)(left|right|center|side)$/;

const spellings = new Map<string, Spelling>([
  ['bold', { tags: /^(b|strong)$/, styles: /^font-weight$/ }],
  ['italic', { tags: /^(i|em)$/, styles: /^font-style$/ }],
  ['underline', { tags: /^u$/, styles: /^text-decoration(-line)?$/ }],
  ['strike', { tags: /^(s|strike)$/, styles: /^text-decoration(-line)?$/ }],
  ['code', { tags: /^code$/ }],
  ['script', { tags: /^su[bp]$/, styles: /^vertical-align$/ }],
  ['color', { attributes: /^color$/, classes: /^ql-color-/, styles: /^color$/ }],
  ['background', { attributes: /^bgcolor$/, classes: /^ql-bg-/, styles: /^background(-color)?$/ }],
  ['size', { classes: /^ql-size-/, styles: /^font-size$/ }],
  ['font', { classes: /^ql-font-/, styles: /^font-family$/ }],
  ['align', { attributes: /^align$/, styles: /^text-align$/ }],
  ['direction', { attributes: /^dir$/, styles: /^direction$/ }],
  ['indent', { styles: /^(margin|padding)-(left|right)$/ }],
  ['code-block', { attributes: /^data-lang(uage)?$/, classes: /^lang(uage)?-/ }],
  ['valign', { attributes: /^valign$/, styles: /^vertical-align$/ }],
  ['width', { attributes: /^width$/, styles: /^width$/ }],
  ['height', { attributes: /^height$/, styles: /^height$/ }],
  ['float', { attributes: /^align$/, classes: placement, styles: /^float$/ }],
  ['placement', { classes: placement, styles: /^(text-align|margin(-left|-right)?)$/ }],
  ['type', { attributes: /^type$/, classes: /^intake-legal$/, styles: /^list-style(-type)?$/ }],
]);

/** Whether the table of spellings knows a format. An app's own formats are not in it. */
export function hasSpelling(format: string): boolean {
  return spellings.has(format);
}

/**
 * Returns an element without the attributes, classes and styles that stand for these formats. A tag
 * that stands for one becomes `span`. A name with no known spelling, such as `alt`, is an attribute's.
 */
export function withoutFormats(element: KeptElement, names: readonly string[]): KeptElement {
  if (!names.length) return element;
  const says = (part: keyof Spelling, text: string): boolean =>
    names.some((name) =>
      spellings.has(name)
        ? spellings.get(name)![part]?.test(text)
        : part === 'attributes' && name === text,
    );
  const attrs: Record<string, string> = {};
  for (const [name, value] of Object.entries(element.attrs ?? {})) {
    if (name !== 'class' && name !== 'style') {
      if (!says('attributes', name)) attrs[name] = value;
      continue;
    }
    const rest =
      name === 'class'
        ? filterClasses(value, (each) => !says('classes', each))
        : filterStyle(value, (each) => !says('styles', each));
    if (rest || !value) attrs[name] = rest;
  }
  const formats = omit(element.formats ?? {}, ...names);
  return {
    ...element,
    tag: element.tag && says('tags', element.tag) ? 'span' : element.tag,
    attrs: hasAny(attrs) ? attrs : undefined,
    formats: hasAny(formats) ? formats : undefined,
  };
}

/**
 * Returns what an element has beyond the model's own formats. An editor shows this part, and the
 * formats in its usual way, so that a change of format shows at once.
 */
export function beyondFormats(element: KeptElement): KeptElement {
  return withoutFormats(element, Object.keys(element.formats ?? {}));
}
