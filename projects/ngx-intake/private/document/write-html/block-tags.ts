import type { Box, Numbering, Path } from '../model/boxes';
import { decodeMarkup, encodeMarkup, type KeptElement } from '../model/kept-markup';
import { blockFormatOf } from '../model/line-kinds';
import { checkBoxOf, LEGAL } from '../model/list-markers';
import { isOrdered } from '../model/numbering';
import type { Formats } from '../model/ops';
import { withoutFormats } from '../model/spellings';
import { joinAttributes, serializeAttributes, serializeStyle } from './attributes';
import { inlineStylesOf, tagForBox } from './box-elements';
import { customTag, startTag, type SerializeOptions, type StartTag } from './inline';
import { isForeignTable, reconcileBox, reconcileList, serializeColumns } from './kept-boxes';
import { serializeComments, serializeKept } from './kept-tags';

/**
 * The start and end tags of an element around a line. Lines share the element when they hold the
 * same object.
 */
export interface Wrapper {
  readonly start: string;
  readonly end: string;
  /**
   * Set for a list, a row group or a block of code. Adjacent content with the same key shares the
   * element.
   */
  readonly key?: string;
}

/**
 * Returns the wrappers for the box at `depth`: its own element, preceded by any lists or row group
 * around it. `more` holds extra attributes, and `overridden` names the line formats among them. `before` holds the wrappers of the previous sibling,
 * whose list or row group may continue.
 */
export function wrappersOf(
  path: Path,
  depth: number,
  more: string,
  overridden: readonly string[],
  before: Wrapper[],
  options: SerializeOptions,
): Wrapper[] {
  const box = path[depth];
  const { element, rest } = reconcileBox(path, depth, overridden);
  const { name, attributes } = tagForBox(rest, path[depth - 1]);
  const isForeign = box.box === 'cell' && isForeignTable(path[depth - 2]);
  // A kept table has the borders that it had. A checklist needs its boxes wherever it came from.
  const isStyled = box.box === 'item' || !(isForeign || element);
  const style = isStyled
    ? serializeAttributes({ style: serializeStyle(stylesOf(box, options)) })
    : '';
  const align = rest.align ? options.schema.attributesFor({ align: rest.align }) : '';
  const given = serializeAttributes(
    isForeign ? { ...attributes, 'data-row': undefined } : attributes,
  );
  const own = wrapperOf([name, joinAttributes(given, style, align, more)], options, element);
  if (box.box === 'item') return [...listsAround(box, before, options), own];
  return box.box === 'row' ? [rowGroup(path[depth - 1], box, before[0], options), own] : [own];
}

const unmarked = ' style="list-style-type: none;"';

function stylesOf(box: Box, { inline, forCopy }: SerializeOptions): Record<string, string> {
  if (forCopy && checkBoxOf(box.list)) return { 'list-style-type': 'none' };
  return inline || forCopy ? inlineStylesOf(box) : {};
}

/**
 * Returns the `thead`, `tbody` or `tfoot` for a row. The `colgroup` is written with the first of
 * these and not with `<table>`, because a caption must come before it.
 */
function rowGroup(
  table: Box,
  { section = 'body', markup }: Box,
  before: Wrapper | undefined,
  options: SerializeOptions,
): Wrapper {
  const kept = decodeMarkup(markup)?.outer;
  const name = `t${section}`;
  const key = kept ? name + encodeMarkup(kept) : name;
  if (before?.key === key) return before;
  const { start, end } = wrapperOf([name, ''], options, kept);
  return { start: (before?.key ? '' : serializeColumns(table)) + start, end, key };
}

/**
 * Returns the wrappers around an item: a list and an `li` for each outer level, then its own list.
 */
function listsAround(item: Box, before: Wrapper[], options: SerializeOptions): Wrapper[] {
  const name = isOrdered(item) ? 'ol' : 'ul';
  const kept = decodeMarkup(item.markup)?.outer;
  const tagOf = ({ start, type }: Numbering): StartTag => [
    name,
    serializeAttributes(type === LEGAL ? { start, class: 'intake-legal' } : { start, type }),
  ];
  const level = 2 * (item.indent ?? 0);
  const around = /^<[ou]l/.test(before[0]?.key ?? '') ? before.slice(0, level) : [];
  // A skipped level is an `li` with no marker. A browser would still count it, so its list takes no
  // other items.
  while (around.length < level)
    around.push(
      { ...wrapperOf([name, ''], options), key: `<${name} skipped` },
      wrapperOf(['li', unmarked], options),
    );
  const numbering = (isOrdered(item) && item.numbering) || {};
  const key = `<${tagOf(numbering).join('')}>${numbering.id}${kept ? encodeMarkup(kept) : ''}`;
  if (before[level]?.key === key) return [...around, before[level]];
  if (!kept) return [...around, { ...wrapperOf(tagOf(numbering), options), key }];

  if (level && kept.loose) around[level - 1] = noElement;
  const { element, unsaid } = reconcileList(kept, name, numbering);
  // A list is split where its numbers jump, and only the first part has its id.
  const id = serializeAttributes({ id: element.attrs?.['id'] });
  const isRest = !!id && before.some((wrapper) => wrapper.key && wrapper.start.includes(id));
  const list = wrapperOf(
    tagOf(unsaid),
    options,
    isRest ? withoutFormats(element, ['id']) : element,
  );
  return [...around, { ...list, key }];
}

const noElement: Wrapper = { start: '', end: '' };

/** Returns the `pre` of a line of code. `formats` has only those that `kept` does not stand for. */
export function codeWrapper(
  formats: Formats,
  kept: KeptElement | undefined,
  before: Wrapper | undefined,
  options: SerializeOptions,
): Wrapper {
  const language = formats['code-block'];
  const named = serializeAttributes({
    'data-language': typeof language === 'string' ? language : undefined,
  });
  const layout = options.schema.attributesFor(formats);
  const key = `<pre${named}${layout}>${formats['apart']}`;
  if (before?.key === key) return before;
  if (!kept) {
    const { start, end } = wrapperOf(['pre', named + layout], options);
    return { start: `${start}\n`, end, key };
  }
  const isSaid = kept.formats?.['code-block'] === language;
  const [pre, code] = [kept, kept.inner?.[0]].map(
    (each) => each && withoutFormats(each, isSaid ? [] : ['code-block']),
  );
  const { start, end } = wrapperOf(['pre', (isSaid ? '' : named) + layout], options, pre);
  return code
    ? { start: `${start}<code${serializeKept(code.attrs)}>`, end: `</code>${end}`, key }
    : { start, end, key };
}

/** Returns the element of any other line. `formats` has only those that `kept` does not stand for. */
export function lineWrapper(
  formats: Formats,
  kept: KeptElement | undefined,
  id: string,
  options: SerializeOptions,
): Wrapper {
  const { schema } = options;
  const kind = blockFormatOf(formats, schema);
  const plain = kept?.tag === 'div' ? 'div' : 'p';
  const [name, attributes]: StartTag =
    kind && kind !== 'header'
      ? customTag(kind, formats[kind], schema, formats)
      : [kind ? `h${Number(formats[kind])}` : plain, schema.attributesFor(formats)];
  // A line's id is in its `ids`. Only that of a `pre` is kept, and it would be on each of its lines.
  const element = kept?.attrs?.['id'] ? withoutFormats(kept, ['id']) : kept;
  return wrapperOf(
    [name, attributes.includes(' id="') ? attributes : id + attributes],
    options,
    element,
  );
}

/** Returns a wrapper that writes only the comments around loose text. */
export function commentsWrapper({ before, after }: KeptElement): Wrapper {
  return { start: serializeComments(before), end: serializeComments(after) };
}

function wrapperOf(
  [name, attributes]: StartTag,
  options: SerializeOptions,
  kept?: KeptElement,
): Wrapper {
  if (!kept) return { start: startTag([name, attributes], options), end: `</${name}>` };
  const { start, end } = commentsWrapper(kept);
  // Most HTML has an id first.
  const id = /^ id="[^"]*"/.exec(attributes)?.[0] ?? '';
  const all = joinAttributes(id, serializeKept(kept.attrs), attributes.slice(id.length));
  return { start: start + startTag([name, all], options), end: `</${name}>${end}` };
}
