import { isInRightToLeftTable, type Box, type Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { INLINE_MARKUP, LINE_MARKUP, type KeptElement } from '../model/kept-markup';
import type { Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { formatsOf, lineKindOf, namedValueOf } from './formats';
import type { LineCollector } from './line-collector';
import type { ListStyle } from './list-style';
import type { Mark, Marks } from './marks';
import { whiteSpaceOf, type Style } from './parse-style';
import {
  inlineMarkupOf,
  lineMarkupIn,
  looseMarkupIn,
  stackEntryOf,
  withMarkup,
} from './read-marks';

/** Options for reading HTML. */
export interface ReadOptions {
  readonly schema: Schema;
  /** Whether the HTML comes from another program, as opposed to being an editor's value. */
  readonly foreign?: boolean;
  /** Whether the root is a line of the editor's own DOM, whose white space and breaks are kept exactly. */
  readonly literal?: boolean;
  /** What is kept of the tree's elements, from `markKeptElements`. */
  readonly marks?: Marks;
}

/** The state that a node inherits from its ancestors while HTML is read. */
export interface ReadContext extends ReadOptions {
  readonly out: LineCollector;
  /** Reads the children of an element. */
  readonly readChildren: (parent: Element, context: ReadContext) => void;
  readonly inline: Formats;
  /** The line formats that are written as attributes, such as alignment and direction. */
  readonly layout: Formats;
  /** The format that sets the type of the line: a heading, code or a custom block. */
  readonly kind: Formats;
  readonly path: Path;
  /** `spaces` is `keep` in a kept element, where the editor still writes some spaces as `&nbsp;`. */
  readonly whiteSpace: 'collapse' | 'lines' | 'keep' | 'spaces';
  /** Where markup is kept, the inline elements around the node. */
  readonly stack?: readonly KeptElement[];
  /** Where markup is kept, the `lineMarkup` of text that stands here. */
  readonly lineMarkup?: string;
  /**
   * Whether the node is inside a block element. Outside one, a `br` may be all that separates two
   * paragraphs.
   */
  readonly inBlock?: boolean;
  readonly list?: OpenList;
  /** How many items without a marker are around the node, within its innermost box. */
  readonly unmarkedDepth?: number;
}

/** A list element whose items are being read. */
export interface OpenList {
  readonly element: Element;
  /** How many lists it is nested in directly, with no `li` between them. */
  readonly level: number;
  /** The number of the last item read at each indent level. */
  readonly numbers: number[];
  readonly style?: ListStyle;
  readonly drawsOwnNumbers: boolean;
  readonly kept?: KeptElement;
}

/**
 * Returns the context for an element's children, and records the element's ids. `own` holds the
 * app's custom formats that the element matches.
 */
export function contextInside(
  element: Element,
  style: Style,
  own: Formats,
  outer: ReadContext,
  block: boolean,
): ReadContext {
  const { schema, out, marks } = outer;
  const mark = marks?.get(element);
  const inline: Record<string, unknown> = copyWith(outer.inline, {});
  const layout: Record<string, unknown> = copyWith(outer.layout, {});
  let kind = mark?.role === 'wrapper' ? undefined : lineKindOf(element);
  // A `mark` that matches a custom format must not also get the default yellow background.
  const isOwnMark =
    element.localName === 'mark' && Object.keys(own).some((name) => !schema.isAttribute(name));
  const formats = isOwnMark ? own : copyWith(formatsOf(element, style, !mark), own);
  for (const [name, value] of Object.entries(formats)) {
    // `script` is kept even if the schema lacks it, so that the text can later be rewritten as
    // `10³`.
    const scope = name === 'script' ? 'inline' : schema.kindOf(name);
    if (scope === 'inline') inline[name] = namedValueOf(name, value, schema);
    else if (scope === 'line' && !schema.isAttribute(name)) kind = { [name]: value };
    else if (scope === 'line' && block) layout[name] = value;
  }
  // Web pages also centre text with margins, which browsers copy in pixels. In foreign HTML, only a
  // margin in print units or a Quill class starts an indent.
  if (
    outer.foreign &&
    !/(pt|in|cm|mm)$/.test(style.get('margin-left') ?? '') &&
    !/ql-indent/.test(element.getAttribute('class') ?? '') &&
    !outer.layout['indent']
  )
    delete layout['indent'];
  // Left to right is not the default in a right-to-left table, so there it is a format.
  if (layout['direction'] === false && isInRightToLeftTable(outer.path))
    layout['direction'] = 'ltr';
  if (mark?.element.formats) applySpelledFormats(mark, inline, layout);
  const language = mark?.element.formats?.['code-block'];
  if (language && language !== 'plain') kind = { 'code-block': language };
  if (outer.kind['code-block']) kind = undefined;
  if (kind?.['code-block'] && element.localName === 'pre')
    kind = { ...kind, apart: out.lines.length + 1 };
  for (const id of [
    element.getAttribute('id'),
    element.localName === 'a' && element.getAttribute('name'),
  ])
    if (id) out.addId(id);
  const isCode = !!(kind ?? outer.kind)['code-block'];
  const keptSpace = mark?.whiteSpace === 'keep' ? 'spaces' : mark?.whiteSpace;
  const whiteSpace =
    whiteSpaceOf(style) ??
    (kind?.['code-block'] ? 'keep' : ((isCode ? undefined : keptSpace) ?? outer.whiteSpace));
  const context = copyWith(outer, {
    inline,
    layout,
    whiteSpace,
    kind: kind ?? outer.kind,
    inBlock: outer.inBlock || block,
  });
  if (!marks) return context;
  if (block) {
    if (outer.kind['code-block']) return context;
    const lineMarkup = lineMarkupIn(element.localName, mark, outer.path.length > 0, marks);
    return copyWith(context, { lineMarkup });
  }
  const entry = (mark || !isCode) && stackEntryOf(element, mark, formats);
  if (!entry) return context;
  const stack = [...(outer.stack ?? []), entry];
  const markup = inlineMarkupOf(stack, schema, marks);
  if (markup) inline[INLINE_MARKUP] = markup;
  return copyWith(context, { stack });
}

/** Applies the formats that a kept element stands for. Those of a box reach its lines in `finishKeptLines`. */
function applySpelledFormats(
  { role, element }: Mark,
  inline: Record<string, unknown>,
  layout: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(element.formats!)) {
    if (name === 'link' || name === 'code-block') continue;
    if (role === 'inline') inline[name] = value;
    else if (role === 'line') layout[name] = value;
    else delete layout[name];
  }
}

/** Reads an element's children into a box. An empty box gets one empty line. */
export function readInBox(element: Element, box: Box, context: ReadContext): void {
  const inner = copyWith(context, {
    path: [...context.path, withMarkup(box, context.marks?.get(element)?.element)],
    lineMarkup: looseMarkupIn(box, context.marks),
    list: undefined,
    unmarkedDepth: 0,
  });
  const before = context.out.lines.length;
  context.readChildren(element, inner);
  endLine(inner, context.out.lines.length === before);
}

export function endLine(context: ReadContext, evenIfEmpty = false): void {
  const { out, layout, kind, path, lineMarkup } = context;
  if (!out.isOpen && !evenIfEmpty) return;
  const formats: Record<string, unknown> = copyWith(layout, kind);
  if (lineMarkup) formats[LINE_MARKUP] = lineMarkup;
  out.endLine(formats, path);
}
