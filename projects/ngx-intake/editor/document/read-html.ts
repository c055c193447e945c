import {
  formatsOf,
  isBlock,
  isHidden,
  lineKindOf,
  listKindOf,
  standardEmbedOf,
} from './element-formats';
import { styleOf, whiteSpaceOf, type Style } from './inline-style';
import { LineBuilder } from './line-builder';
import { MAX_INDENT, type EditorOp, type Formats, type Line } from './lines';
import type { Schema } from './schema';
import { gridOf, newRowId } from './table-grid';

/** How to read. */
export interface ReadOptions {
  readonly schema: Schema;
  /** The HTML is another program's, and not an editor's value. */
  readonly foreign?: boolean;
  /** White space is to be taken as it is, as in the editor itself. */
  readonly literal?: boolean;
}

/** What a node inherits. */
interface Context extends ReadOptions {
  readonly out: LineBuilder;
  readonly inline: Formats;
  /** Alignment, direction and the like. */
  readonly layout: Formats;
  /** Heading, quote, code, list item or cell. */
  readonly kind: Formats;
  readonly whiteSpace: 'collapse' | 'lines' | 'keep';
  readonly list?: Element;
  /** How many lists stand around the node. */
  readonly depth: number;
}

/**
 * Reads a tree into lines, in one pass; pass them through `fit` before they reach an editor.
 * Quill's own reader takes quadratic time, and loses tabs, header cells and merged cells.
 */
export function readHtml(root: Element, options: ReadOptions): Line[] {
  const out = new LineBuilder();
  const whiteSpace = options.literal ? 'keep' : 'collapse';
  const context: Context = {
    ...options,
    out,
    inline: {},
    layout: {},
    kind: {},
    whiteSpace,
    depth: 0,
  };
  readChildren(root, context);
  endLine(context);
  return out.finish(!options.foreign);
}

function readChildren(parent: Element, context: Context): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) readText(node.nodeValue!, context);
    else if (node.nodeType === Node.ELEMENT_NODE) readElement(node as Element, context);
  }
}

function readText(text: string, context: Context): void {
  const { out, inline, whiteSpace } = context;
  if (whiteSpace === 'collapse') return out.addText(text, inline);
  text.split('\n').forEach((part, index) => {
    if (index) breakLine(context, true);
    if (whiteSpace === 'lines') out.addText(part, inline);
    else out.add({ insert: part, attributes: inline, literal: true });
  });
}

function readElement(element: Element, outer: Context): void {
  const style = styleOf(element);
  const tag = element.localName;
  if (isHidden(element, style)) return;
  if (tag === 'br') return breakLine(outer, true);
  // Quill's marker for a format that has no text yet holds a zero-width character.
  if (element.classList.contains('ql-cursor'))
    return readText(element.textContent.replaceAll('\ufeff', ''), outer);

  const own = outer.foreign ? undefined : outer.schema.recognise(element);
  const block = isBlock(element, style);
  const standard = standardEmbedOf(element, style);
  const context = enter(element, style, own?.formats ?? {}, outer, block || tag === 'iframe');
  if (standard)
    return readEmbed(
      { ...standard, attributes: { ...own?.formats, ...standard.attributes } },
      context,
      outer,
    );
  if (own?.embed) return readEmbed({ insert: own.embed, attributes: own.formats }, context, outer);
  if (!block) return readChildren(element, context);

  if (!outer.kind['table']) {
    if (tag === 'table') return readTable(element as HTMLTableElement, context, outer);
    if (tag === 'li') return readItem(element, context, outer);
    if (tag === 'ul' || tag === 'ol') return readList(element, context, outer);
  }
  // A list item is one line, so its paragraphs run on. Code stands apart from it.
  const edge = context.kind['code-block'] ? endLine : breakLine;
  edge(outer);
  const before = outer.out.count;
  readChildren(element, context);
  breakLine(context);
  // ngx-quill writes a blank line as an empty paragraph, which a browser would not show.
  const isEmptyLine =
    !outer.foreign && outer.out.count === before && /^(p|h\d|blockquote|pre|div)$/.test(tag);
  if (isEmptyLine && (tag !== 'div' || !element.firstChild)) breakLine(context, true);
}

function enter(
  element: Element,
  style: Style,
  own: Formats,
  outer: Context,
  block: boolean,
): Context {
  const inline = { ...outer.inline };
  const layout = { ...outer.layout };
  let kind = lineKindOf(element);
  for (const [name, value] of Object.entries({ ...formatsOf(element, style), ...own })) {
    const scope = outer.schema.kindOf(name);
    if (scope === 'inline') inline[name] = value;
    else if (scope === 'line' && !outer.schema.isAttribute(name)) kind = { [name]: value };
    else if (scope === 'line' && block) layout[name] = value;
  }
  const staysOuter =
    outer.kind['table'] ||
    outer.kind['code-block'] ||
    (outer.kind['list'] && !kind?.['code-block']);
  if (staysOuter && kind?.['header']) inline['bold'] = true;
  const whiteSpace = whiteSpaceOf(style) ?? (kind?.['code-block'] ? 'keep' : outer.whiteSpace);
  return { ...outer, inline, layout, whiteSpace, kind: (!staysOuter && kind) || outer.kind };
}

function readEmbed({ insert, attributes }: EditorOp, context: Context, outer: Context): void {
  const { out, schema, inline, layout } = context;
  const [[name, value]] = Object.entries(insert);
  const standsAlone = schema.isBlockEmbed(name);
  if (name === 'video' && (context.foreign || context.kind['table'])) {
    // A stranger's frame is not let in, and a cell cannot hold one.
    if (/^https?:/.test(String(value)))
      out.add({ insert: String(value), attributes: { link: value } });
  } else if (standsAlone) {
    endLine(outer);
    out.addEmbedLine({ insert, attributes: { ...layout, ...attributes } });
  } else {
    out.add({ insert, attributes: { ...inline, ...attributes } });
  }
}

function readList(list: Element, context: Context, outer: Context): void {
  endLine(outer);
  // OneNote wraps a list in another that has no items.
  const isWrapper =
    !outer.depth && ![...list.children].some(({ localName }) => !/^[ou]l$/.test(localName));
  // A nested item has its own alignment, not that of the item that it stands in.
  const layout = outer.kind['list'] && !context.foreign ? {} : context.layout;
  const inner = { ...context, list, layout, kind: {}, depth: outer.depth + (isWrapper ? 0 : 1) };
  readChildren(list, inner);
  endLine(inner);
}

function readItem(item: Element, context: Context, outer: Context): void {
  endLine(outer);
  const level =
    Number(item.getAttribute('data-aria-level') ?? item.getAttribute('aria-level')) ||
    context.depth ||
    1;
  const indent = Math.min(Number(context.layout['indent'] ?? level - 1), MAX_INDENT);
  const inner = { ...context, kind: { list: listKindOf(item, context.list), indent } };
  const first = item.firstChild?.nodeName === 'BR' ? item.firstChild.nextSibling : item.firstChild;
  // An item that opens a list with another list is a skipped level. Any other is an empty item.
  const isEmptyParent =
    /^[OU]L$/.test(first?.nodeName ?? '') &&
    (first !== item.firstChild || (!context.foreign && !!item.previousElementSibling));
  if (isEmptyParent) endLine(inner, true);
  const before = context.out.count;
  readChildren(item, inner);
  endLine(inner, context.out.count === before);
}

function readTable(table: HTMLTableElement, context: Context, outer: Context): void {
  endLine(outer);
  if (table.caption) readElement(table.caption, { ...context, kind: {} });
  let previous: string | undefined;
  for (const places of gridOf(table, !!context.foreign)) {
    const parent = places.find(Boolean)?.parentElement;
    if (parent && isHidden(parent, styleOf(parent))) continue;
    const saved = context.foreign ? undefined : places[0]?.getAttribute('data-row');
    previous = saved && saved !== previous ? saved : newRowId();
    const row = {
      ...(parent ? enter(parent, styleOf(parent), {}, context, true) : context),
      kind: { table: previous },
    };
    for (const cell of places) {
      const own = cell && !context.foreign ? context.schema.recognise(cell).formats : {};
      const inner = cell ? enter(cell, styleOf(cell), own, row, true) : row;
      if (cell) readChildren(cell, inner);
      endLine(inner, true);
    }
  }
}

/** Quill has no line break inside a cell or an item, so there it becomes a space. */
function breakLine(context: Context, evenIfEmpty = false): void {
  if (context.kind['table'] || context.kind['list']) context.out.addGap(context.inline);
  else endLine(context, evenIfEmpty);
}

function endLine({ out, layout, kind }: Context, evenIfEmpty = false): void {
  out.endLine({ ...layout, ...kind }, evenIfEmpty);
}
