import { copyWith } from '../model/copy-with';
import { MAX_INDENT } from '../model/lines';
import { encodeLinkAttributes } from '../model/links';
import type { Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { readAttributes } from '../write-html/attributes';
import { formatValueForCss, INDENT_EM } from '../write-html/classes-to-styles';
import { classesOf, pixelsOf, type Style } from './parse-style';

const formatsByTag = /* @__PURE__ */ new Map<string, Formats>(
  (
    [
      ['b strong dt', { bold: true }],
      ['i em cite dfn var', { italic: true }],
      ['u ins', { underline: true }],
      ['s strike del', { strike: true }],
      ['code kbd samp tt', { code: true }],
      ['sub', { script: 'sub' }],
      ['sup', { script: 'super' }],
      ['mark', { background: '#ffff00' }],
      ['center', { align: 'center' }],
    ] as const
  ).flatMap(([tags, formats]) => tags.split(' ').map((tag) => [tag, formats] as const)),
);

/** The tags that mean nothing but one of the editor's formats. Others, such as `cite`, only look like one. */
export const formatTags: ReadonlyMap<string, Formats> = /* @__PURE__ */ new Map(
  'b strong i em u s strike code sub sup'.split(' ').map((tag) => [tag, formatsByTag.get(tag)!]),
);

/** Returns Quill's name for a CSS size or font if the editor takes it, or else the value itself. */
export function namedValueOf(format: string, value: unknown, schema: Schema): unknown {
  const named = formatValueForCss(format, value);
  return named && schema.normalise(format, named) ? named : value;
}

/**
 * Returns the formats that an element applies to its content. `false` cancels an inherited format.
 * Without `withTag`, only its attributes count.
 */
export function formatsOf(element: Element, style: Style, withTag = true): Formats {
  const byTag = (withTag && formatsByTag.get(element.localName)) || {};
  if (!element.hasAttributes()) return byTag;
  const formats: Record<string, unknown> = copyWith(byTag, {});
  const set = (name: string, value: unknown): void => {
    if (value !== undefined && value !== null && value !== 'inherit') formats[name] = value;
  };
  const weight = style.get('font-weight');
  const decoration = style.get('text-decoration-line') ?? style.get('text-decoration') ?? '';
  const raised = style.get('vertical-align');

  // A heading's font weight is part of its style, and does not mean bold text.
  if (weight && weight !== 'inherit' && !headingLevel(element))
    set('bold', weight.startsWith('bold') || +weight >= 600);
  if (/^(italic|oblique|normal)/.test(style.get('font-style') ?? ''))
    set('italic', style.get('font-style') !== 'normal');
  if (decoration.includes('underline')) set('underline', true);
  if (decoration.includes('line-through')) set('strike', true);
  if (raised === 'sub' || raised === 'super') set('script', raised);
  const address = element.localName === 'a' ? element.getAttribute('href') : null;
  set('link', address);
  if (address)
    set('linkAttributes', encodeLinkAttributes(readAttributes(element), address) ?? false);
  if (element.localName === 'font') set('color', element.getAttribute('color'));
  if (element.localName !== 'table')
    set('align', style.get('text-align') ?? element.getAttribute('align')?.toLowerCase());
  set('direction', style.get('direction') ?? element.getAttribute('dir')?.toLowerCase());
  // Other programs write these defaults on every paragraph, so they do not become formats. Quill's
  // own classes, read below, can still set them.
  if (formats['direction'] === 'ltr') set('direction', false);
  if (formats['align'] === 'left' && formats['direction'] !== 'rtl') set('align', false);
  set('color', style.get('color'));
  set(
    'background',
    style.get('background-color') ?? style.get('background') ?? element.getAttribute('bgcolor'),
  );
  set('indent', indentOf(element, style));
  set('size', style.get('font-size'));
  set('font', style.get('font-family'));
  for (const name of classesOf(element)) {
    const [, format, value] = /^ql-(align|direction|indent|size|font)-(.+)/.exec(name) ?? [];
    if (format) set(format, value);
  }
  return formats;
}

/** Returns the `header` or `code-block` format if the element is a heading or a block of code. */
export function lineKindOf(element: Element): Formats | undefined {
  if (element.localName === 'pre' || classesOf(element).includes('ql-code-block'))
    return { 'code-block': languageOf(element) };
  const header = headingLevel(element);
  return header ? { header } : undefined;
}

/**
 * Returns the language of a block of code. Quill gives it in an attribute. HTML, Markdown and
 * syntax highlighters use a class on the `pre`, its `code` or its parent.
 */
export function languageOf(pre: Element): string {
  for (const element of [pre, pre.querySelector(':scope > code'), pre.parentElement]) {
    const language =
      element?.getAttribute('data-language') ??
      element?.getAttribute('data-lang') ??
      /(?:^|\s)(?:lang(?:uage)?|highlight-source)-([\w+#.-]+)/.exec(
        element?.getAttribute('class') ?? '',
      )?.[1];
    if (language) return language;
  }
  return 'plain';
}

/** Converts an element's leading margin or padding to an indent level. */
function indentOf(element: Element, style: Style): number | undefined {
  const side = (style.get('direction') ?? element.getAttribute('dir')) === 'rtl' ? 'right' : 'left';
  const isParagraph = /^(p|h\d)$/.test(element.localName);
  const given = style.get(`margin-${side}`) ?? style.get(`padding-${side}`);
  if (
    !given ||
    (!isParagraph && !/^(pre|blockquote|t[dh]|(fig)?caption|iframe)$/.test(element.localName))
  )
    return undefined;
  const steps = pixelsOf(given) / (INDENT_EM * 16);
  // Blocks other than paragraphs have margins for decoration, so only a margin in the form that
  // this editor writes counts as an indent.
  if (!isParagraph && !(given.endsWith('em') && Number.isInteger(steps))) return undefined;
  return steps >= 0.5 ? Math.min(Math.round(steps), MAX_INDENT) : undefined;
}

function headingLevel(element: Element): number {
  const level =
    element.getAttribute('role') === 'heading'
      ? element.getAttribute('aria-level')
      : /^h(\d)$/.exec(element.localName)?.[1];
  return Number(level ?? 0);
}
