import type { Box, Numbering, Path } from '../model/boxes';
import { blockFormatOf } from '../model/line-kinds';
import { checkBoxOf, LEGAL } from '../model/list-markers';
import { isOrdered } from '../model/numbering';
import type { Formats } from '../model/ops';
import { joinAttributes, serializeAttributes, serializeStyle } from './attributes';
import { inlineStylesOf, tagForBox } from './box-elements';
import { customTag, startTag, type SerializeOptions, type StartTag } from './inline';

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
 * around it. `more` holds extra attributes. `before` holds the wrappers of the previous sibling,
 * whose list or row group may continue.
 */
export function wrappersOf(
  path: Path,
  depth: number,
  more: string,
  before: Wrapper[],
  options: SerializeOptions,
): Wrapper[] {
  const box = path[depth];
  const { name, attributes } = tagForBox(box, path[depth - 1]);
  const style = serializeAttributes({ style: serializeStyle(stylesOf(box, options)) });
  const align = box.align ? options.schema.attributesFor({ align: box.align }) : '';
  const own = wrapperOf(
    [name, joinAttributes(serializeAttributes(attributes), style, align, more)],
    options,
  );
  if (box.box === 'item') return [...listsAround(box, before, options), own];
  return box.box === 'row' ? [rowGroup(path[depth - 1], box, before[0]), own] : [own];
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
  { widths }: Box,
  { section = 'body' }: Box,
  before: Wrapper | undefined,
): Wrapper {
  const key = `t${section}`;
  if (before?.key === key) return before;
  const columns = before?.key
    ? undefined
    : widths?.map((width) => `<col${serializeAttributes({ style: serializeStyle({ width }) })}>`);
  return {
    start: `${columns ? `<colgroup>${columns.join('')}</colgroup>` : ''}<${key}>`,
    end: `</${key}>`,
    key,
  };
}

/**
 * Returns the wrappers around an item: a list and an `li` for each outer level, then its own list.
 */
function listsAround(item: Box, before: Wrapper[], options: SerializeOptions): Wrapper[] {
  const name = isOrdered(item) ? 'ol' : 'ul';
  const listOf = ({ start, type, id }: Numbering = {}): Wrapper => {
    const list = wrapperOf(
      [
        name,
        serializeAttributes(type === LEGAL ? { start, class: 'intake-legal' } : { start, type }),
      ],
      options,
    );
    return { ...list, key: list.start + id };
  };
  const level = 2 * (item.indent ?? 0);
  const around = /^<[ou]l/.test(before[0]?.key ?? '') ? before.slice(0, level) : [];
  // A skipped level is an `li` with no marker. A browser would still count it, so its list takes no
  // other items.
  while (around.length < level)
    around.push({ ...listOf(), key: `<${name} skipped` }, wrapperOf(['li', unmarked], options));
  const own = listOf(isOrdered(item) ? item.numbering : undefined);
  return [...around, before[level]?.key === own.key ? before[level] : own];
}

export function codeWrapper(
  formats: Formats,
  before: Wrapper | undefined,
  options: SerializeOptions,
): Wrapper {
  const language = formats['code-block'];
  const named = serializeAttributes({
    'data-language': typeof language === 'string' ? language : undefined,
  });
  const { start, end } = wrapperOf(['pre', named + options.schema.attributesFor(formats)], options);
  const key = start + formats['apart'];
  return before?.key === key ? before : { start: `${start}\n`, end, key };
}

export function lineWrapper(formats: Formats, id: string, options: SerializeOptions): Wrapper {
  const { schema } = options;
  const kind = blockFormatOf(formats, schema);
  const [name, attributes]: StartTag =
    kind && kind !== 'header'
      ? customTag(kind, formats[kind], schema, formats)
      : [kind ? `h${Number(formats[kind])}` : 'p', schema.attributesFor(formats)];
  return wrapperOf([name, attributes.includes(' id="') ? attributes : id + attributes], options);
}

function wrapperOf(tag: StartTag, options: SerializeOptions): Wrapper {
  return { start: startTag(tag, options), end: `</${tag[0]}>` };
}
