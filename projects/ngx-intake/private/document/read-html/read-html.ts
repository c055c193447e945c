import { MAX_DEPTH, type NestedLine } from '../model/boxes';
import { getOrCreate } from '../model/get-or-create';
import {
  BLOCK_OBJECT,
  encodeMarkup,
  IMAGE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
} from '../model/kept-markup';
import { breakOp, hasAny, omit, type EditorOp, type Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { elementCacheKey } from './element-cache-key';
import { placementOf, standardEmbedOf } from './embeds';
import { LineCollector } from './line-collector';
import type { Mark } from './marks';
import { classesOf, styleOf, type Style } from './parse-style';
import {
  contextInside,
  endLine,
  readInBox,
  type ReadContext,
  type ReadOptions,
} from './read-context';
import { figureBox } from './read-figure';
import { readItem, readList } from './read-list';
import { finishKeptLines, looseMarkupIn } from './read-marks';
import { readTable } from './read-table';
import { isBlock, isHidden } from './visibility';

/**
 * Reads a DOM tree into lines in one pass. Pass the result through `conformLines` before it reaches
 * an editor. Quill's own reader takes quadratic time, and loses tabs, header cells and merged
 * cells.
 */
export function readHtml(root: Element, options: ReadOptions): NestedLine[] {
  const out = new LineCollector(options.marks);
  const context: ReadContext = {
    ...options,
    out,
    readChildren,
    inline: {},
    layout: {},
    kind: {},
    path: [],
    whiteSpace: options.literal ? 'keep' : 'collapse',
    inBlock: options.literal,
    lineMarkup: looseMarkupIn(undefined, options.marks),
  };
  readChildren(root, context);
  endLine(context);
  const lines = out.finish(!options.foreign);
  return options.marks ? finishKeptLines(lines, options.schema) : lines;
}

function readChildren(parent: Element, context: ReadContext): void {
  // Most elements hold only text. Using `textContent` saves the browser from creating a JavaScript
  // object for each text node.
  if (!parent.firstElementChild) return readTextNode(parent.textContent, context);
  for (let node = parent.firstChild; node; node = node.nextSibling) readNode(node, context);
}

function readNode(node: Node, context: ReadContext): void {
  const { nodeType } = node;
  if (nodeType === Node.TEXT_NODE) readTextNode(node.nodeValue!, context);
  else if (nodeType === Node.ELEMENT_NODE) readElement(node as Element, context);
}

function readTextNode(text: string, context: ReadContext): void {
  const { out, inline, whiteSpace } = context;
  if (whiteSpace === 'collapse') return readCollapsed(text, context);
  text.split('\n').forEach((part, index) => {
    if (index) breakLine(context);
    if (whiteSpace === 'lines') out.addText(part, inline);
    else if (whiteSpace === 'spaces') out.addSpacedText(part, inline);
    else out.add({ insert: part, attributes: inline, literal: true });
  });
}

/**
 * Reads text whose white space collapses, but keeps the tabs that ngx-quill writes unescaped. Tabs
 * in text that also has a space or a newline are taken to be indentation of the HTML source.
 */
function readCollapsed(text: string, { out, inline, foreign, inBlock, list }: ReadContext): void {
  if (foreign || !inBlock || list || !text.includes('\t') || /[ \n]/.test(text))
    return out.addText(text, inline);
  text.split(/(\t+)/).forEach((part, index) => {
    if (index % 2) out.add({ insert: part, attributes: inline, literal: true });
    else out.addText(part, inline);
  });
}

/** How an element's content is read. */
interface ElementReading {
  readonly context: ReadContext;
  readonly style: Style;
  readonly block: boolean;
  /** Whether it is kept as an `element` box. */
  readonly isWrapper: boolean;
}

/**
 * Caches how elements are read, by outer context and `elementCacheKey`, since a document repeats a
 * few kinds of element many times. Elements with custom formats are not cached.
 */
const readingsByContext = new WeakMap<ReadContext, Map<string, ElementReading>>();

function readElement(element: Element, outer: ReadContext): void {
  const tag = element.localName;
  const cacheKey = elementCacheKey(element);
  const known = cacheKey && readingsByContext.get(outer)?.get(cacheKey);
  if (known) {
    if (known.block) endLine(outer);
    return readContent(element, known);
  }
  const style = styleOf(element);
  if (isHidden(element, style)) return;
  const mark = outer.marks?.get(element);
  if (mark?.role === 'comments') return outer.out.addComments(mark.element.before!);
  if (mark?.html) return readObject(mark, outer);
  if (tag === 'br')
    return breakLine(mark ? contextInside(element, style, {}, outer, false) : outer);
  // Quill's cursor element, which holds a format that has no text yet, contains a zero-width
  // character.
  if (classesOf(element).includes('ql-cursor'))
    return readTextNode(element.textContent.replaceAll('\ufeff', ''), outer);

  const own = customFormatsOf(element, outer);
  const standard = standardEmbedOf(element, style);
  const insert = standard?.insert ?? own?.embed ?? (tag === 'hr' ? { divider: true } : undefined);
  const block =
    !insert && (mark && mark.role !== 'part' ? mark.role !== 'inline' : isBlock(element, style));
  if (block) endLine(outer);
  const context = contextInside(
    element,
    style,
    own?.formats ?? {},
    outer,
    block || tag === 'iframe',
  );
  if (insert) {
    const isCentred = tag === 'img' && placementOf(element, style) === 'center';
    const attributes = { ...own?.formats, ...standard?.attributes };
    const read = tag === 'img' ? withOwnStyle(attributes, element, isCentred) : attributes;
    readEmbed(
      { insert, attributes: mark ? { ...read, ...keptEmbedAttributes(mark) } : read },
      isCentred,
      context,
      outer,
    );
  } else {
    const inside = { context, style, block, isWrapper: mark?.role === 'wrapper' };
    // A block of code is not cached, because each has its own language and `apart` value.
    const startsCode = context.kind !== outer.kind && context.kind['code-block'];
    if (cacheKey && !startsCode && !hasAny(own?.formats))
      getOrCreate(readingsByContext, outer, () => new Map()).set(cacheKey, inside);
    readContent(element, inside);
  }
}

function readContent(element: Element, { context, style, block, isWrapper }: ElementReading): void {
  if (!block) readChildren(element, context);
  else if (isWrapper) readInBox(element, { box: 'element' }, context);
  else if (!readAsBox(element, style, context)) readBlock(element, context);
}

function readObject({ role, element, html }: Mark, context: ReadContext): void {
  const { out, inline, path } = context;
  if (role === 'object') return out.add({ insert: { [INLINE_OBJECT]: html }, attributes: inline });
  endLine(context);
  const attributes = hasAny({ ...element }) ? { [LINE_MARKUP]: encodeMarkup(element) } : undefined;
  out.addEmbedLine({ insert: { [BLOCK_OBJECT]: html }, attributes }, path);
}

/** Returns the markup of an image, a video or a rule, with the size and the like that it stands for. */
function keptEmbedAttributes({ element }: Mark): Formats {
  const format = element.tag === 'img' ? IMAGE_MARKUP : LINE_MARKUP;
  return { ...omit(element.formats ?? {}, 'image'), [format]: encodeMarkup(element) };
}

/**
 * Returns the app's custom formats and embed that an element matches. In foreign HTML, only an `hr`
 * or a link can match.
 */
function customFormatsOf(
  element: Element,
  { foreign, schema }: ReadContext,
): ReturnType<Schema['recognise']> | undefined {
  if (!foreign || element.localName === 'hr') return schema.recognise(element);
  const link = element.matches('a[href]') && schema.recognise(element).formats['link'];
  if (!link) return undefined;
  // Where a link opened on another site says nothing about where it should open here.
  const made = typeof link === 'string' ? schema.newLink(link) : { link };
  return { formats: { ...made, linkAttributes: made['linkAttributes'] } };
}

/**
 * Adjusts the attributes of an image that keeps its `style`. A size that came from the style is not
 * repeated as an attribute, and centring is removed because the line's alignment does it.
 */
function withOwnStyle(attributes: Formats, image: Element, isCentred: boolean): Formats {
  const { style } = attributes;
  if (typeof style !== 'string') return attributes;
  const styled = ['width', 'height'].filter((side) => !image.hasAttribute(side));
  return {
    ...omit(attributes, ...styled),
    style: isCentred ? style.replace(/(display|margin[\w-]*):[^;]*;? ?/g, '').trim() : style,
  };
}

/** Reads an element if it is a box or a list, and returns whether it was. */
function readAsBox(element: Element, style: Style, context: ReadContext): boolean {
  const { path, kind, layout } = context;
  const tag = element.localName;
  if (path.length >= MAX_DEPTH || kind['code-block']) return false;
  if (tag === 'table') readTable(element as HTMLTableElement, context);
  else if (tag === 'ul' || tag === 'ol') readList(element, style, context);
  else if (tag === 'li') readItem(element, style, context);
  else if (tag === 'blockquote' && !Object.keys(kind).length)
    readInBox(element, { box: 'quote' }, context);
  else if (tag === 'figcaption' && path.at(-1)?.box === 'figure')
    readInBox(element, { box: 'caption' }, context);
  else if (tag === 'figure')
    readInBox(element, figureBox(element, style, layout), {
      ...context,
      layout: omit(layout, 'align'),
    });
  else return false;
  return true;
}

function readBlock(element: Element, context: ReadContext): void {
  const { out, foreign } = context;
  const before = out.lines.length;
  readChildren(element, context);
  endLine(context);
  if (foreign || out.lines.length > before) return;
  // ngx-quill writes a blank line as an empty paragraph, which a browser would not show.
  const { localName: tag, firstChild } = element;
  if (/^(p|h\d|pre)$/.test(tag) || (tag === 'div' && !firstChild)) endLine(context, true);
}

function readEmbed(
  { insert, attributes }: EditorOp,
  isCentred: boolean,
  context: ReadContext,
  outer: ReadContext,
): void {
  const { out, schema, inline, layout, path } = context;
  const [name] = Object.keys(insert);
  if (schema.isBlockEmbed(name)) {
    endLine(outer);
    out.addEmbedLine(
      { insert, attributes: { ...(name === 'video' && layout), ...attributes } },
      path,
    );
  } else {
    if (isCentred) endLine(outer);
    out.add({ insert, attributes: { ...inline, ...attributes } });
    if (isCentred) endLine({ ...outer, layout: { ...outer.layout, align: 'center' } });
  }
}

/**
 * Handles a `br` or a preserved newline. It ends the line in code, which cannot hold breaks, and in
 * loose text between blocks, where nothing else marks paragraphs, unless that text is kept as it is. Elsewhere it adds a break.
 */
function breakLine(context: ReadContext): void {
  const { out, kind, inBlock, inline, lineMarkup } = context;
  if (kind['code-block'] || (!inBlock && !lineMarkup && (out.lines.length || !out.isOpen)))
    endLine(context, true);
  else out.add(breakOp(inline));
}
