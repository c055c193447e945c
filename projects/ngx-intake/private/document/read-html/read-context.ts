import type { Box, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import type { Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { formatValueForCss } from '../write-html/classes-to-styles';
import { formatsOf, lineKindOf } from './formats';
import type { LineCollector } from './line-collector';
import { whiteSpaceOf, type Style } from './parse-style';

/** How to read. */
export interface ReadOptions {
  readonly schema: Schema;
  /** The HTML is another program's, and not an editor's value. */
  readonly foreign?: boolean;
  /** White space is to be taken as it is, as in the editor itself. */
  readonly literal?: boolean;
}

/** What a node inherits while HTML is read. */
export interface ReadContext extends ReadOptions {
  readonly out: LineCollector;
  /** Reads what an element holds. */
  readonly readChildren: (parent: Element, context: ReadContext) => void;
  readonly inline: Formats;
  /** Alignment, direction and the like. */
  readonly layout: Formats;
  /** Heading, code, or a block of the app's own. */
  readonly kind: Formats;
  readonly path: Path;
  readonly whiteSpace: 'collapse' | 'lines' | 'keep';
  /** A block stands around the node. Outside any, a `br` may be all that parts two paragraphs. */
  readonly inBlock?: boolean;
  readonly list?: OpenList;
}

/** A list element whose items are being read. */
export interface OpenList {
  readonly element: Element;
  /** How many lists stand around it with no item between. */
  readonly level: number;
  /** The last number given at each level. */
  readonly numbers: number[];
}

/** The context inside an element. `own` is what the element means by the app's formats. */
export function contextInside(
  element: Element,
  style: Style,
  own: Formats,
  outer: ReadContext,
  block: boolean,
): ReadContext {
  const { schema, out } = outer;
  const inline: Record<string, unknown> = copyWith(outer.inline, {});
  const layout: Record<string, unknown> = copyWith(outer.layout, {});
  let kind = lineKindOf(element);
  // An app's own `mark` brings its own looks.
  const isOwnMark =
    element.localName === 'mark' && Object.keys(own).some((name) => !schema.isAttribute(name));
  for (const [name, value] of Object.entries(
    isOwnMark ? own : copyWith(formatsOf(element, style), own),
  )) {
    // Raised text changes its spelling where the editor cannot raise it.
    const scope = name === 'script' ? 'inline' : schema.kindOf(name);
    const look = formatValueForCss(name, value);
    if (scope === 'inline') inline[name] = look && schema.normalise(name, look) ? look : value;
    else if (scope === 'line' && !schema.isAttribute(name)) kind = { [name]: value };
    else if (scope === 'line' && block) layout[name] = value;
  }
  // A page centres its text by margins too, and a browser copies those in pixels.
  if (
    outer.foreign &&
    !/(pt|in|cm|mm)$/.test(style.get('margin-left') ?? '') &&
    !/ql-indent/.test(element.getAttribute('class') ?? '') &&
    !outer.layout['indent']
  )
    delete layout['indent'];
  if (outer.kind['code-block']) kind = undefined;
  if (kind?.['code-block'] && element.localName === 'pre')
    kind = { ...kind, apart: out.lines.length + 1 };
  for (const id of [
    element.getAttribute('id'),
    element.localName === 'a' && element.getAttribute('name'),
  ])
    if (id) out.addId(id);
  const whiteSpace = whiteSpaceOf(style) ?? (kind?.['code-block'] ? 'keep' : outer.whiteSpace);
  return copyWith(outer, {
    inline,
    layout,
    whiteSpace,
    kind: kind ?? outer.kind,
    inBlock: outer.inBlock || block,
  });
}

/** Reads what an element holds as the content of a box, which has at least one line. */
export function readInBox(element: Element, box: Box, context: ReadContext): void {
  const inner = copyWith(context, { path: [...context.path, box], list: undefined });
  const before = context.out.lines.length;
  context.readChildren(element, inner);
  endLine(inner, context.out.lines.length === before);
}

export function endLine({ out, layout, kind, path }: ReadContext, evenIfEmpty = false): void {
  if (out.isOpen || evenIfEmpty) out.endLine(copyWith(layout, kind), path);
}
