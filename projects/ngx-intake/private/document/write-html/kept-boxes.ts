import type { Box, Numbering, Path } from '../model/boxes';
import { inheritedLayout, layoutDefaults } from '../model/inherited-layout';
import { decodeMarkup, LINE_MARKUP, type KeptElement } from '../model/kept-markup';
import { omit, type Formats } from '../model/ops';
import { withoutFormats } from '../model/spellings';
import { validateBox } from '../model/validate-boxes';
import { joinAttributes, serializeAttributes, serializeStyle } from './attributes';
import { isSameFormat, reconcile, serializeKept, withComments, type Reconciled } from './kept-tags';

/** The properties of each kind of box that its kept element can stand for. */
const spelledProperties: Partial<Record<Box['box'], readonly string[]>> = {
  cell: ['scope', 'colspan', 'rowspan', 'background', 'valign'],
  table: ['direction'],
  figure: ['float', 'width', 'placement'],
};

/**
 * Returns the kept element of the box at `depth`, and the box with only the properties that this
 * does not stand for. `overridden` names the line formats that are written on the box as well.
 */
export function reconcileBox(
  path: Path,
  depth: number,
  overridden: readonly string[],
): { element?: KeptElement; rest: Box } {
  const box = path[depth];
  const given = decodeMarkup(box.markup);
  if (!given) return { rest: box };
  // A figure's `align` places the figure, which is not what the line format of that name does.
  const properties = { ...validateBox(box), placement: box.align };
  const { element, unsaid } = reconcile(given, properties, spelledProperties[box.box] ?? []);
  const isResized = box.box === 'cell' && hasNewWidths(path[depth - 2]);
  return {
    element: withoutFormats(element, isResized ? [...overridden, 'width'] : overridden),
    rest: { ...unsaid, box: box.box, align: unsaid['placement'] as string | undefined },
  };
}

/** Whether a table came from another editor. It then gets no row ids and no borders. */
export function isForeignTable({ markup }: Box): boolean {
  return !!markup && !decodeMarkup(markup)?.formats?.['rowIds'];
}

function hasNewWidths({ markup, widths }: Box): boolean {
  return !!widths && !isSameFormat(decodeMarkup(markup)?.formats?.['widths'], widths);
}

/** Serializes the `colgroup`s of a table, as they were kept for as long as its widths are the same. */
export function serializeColumns(table: Box): string {
  const { inner: groups = [], formats } = decodeMarkup(table.markup) ?? {};
  const column = ({ attrs }: KeptElement, width?: string): string =>
    `<col${joinAttributes(serializeKept(attrs), serializeAttributes({ style: serializeStyle({ width }) }))}>`;
  const group = (element: KeptElement, columns: string[]): string =>
    withComments(
      `<colgroup${serializeKept(element.attrs)}>${columns.join('')}</colgroup>`,
      element,
    );
  if (groups.length && isSameFormat(formats?.['widths'], table.widths))
    return groups.map((each) => group(each, each.inner?.map((col) => column(col)) ?? [])).join('');
  if (!table.widths) return '';
  const kept = groups.flatMap(({ inner = [] }) => inner);
  const fits = kept.length === table.widths.length;
  return group(
    groups.length === 1 ? withoutFormats(groups[0], ['width', 'span']) : {},
    table.widths.map((width, index) =>
      column(fits ? withoutFormats(kept[index], ['width', 'span']) : {}, width),
    ),
  );
}

/** Compares the kept `ul` or `ol` of an item with the kind and the numbering that the item has now. */
export function reconcileList(list: KeptElement, tag: string, numbering: Numbering): Reconciled {
  const names = ['start', 'type'];
  return reconcile(list.tag === tag ? list : withoutFormats(list, names), { ...numbering }, names);
}

/**
 * Returns a line's kept element, and the formats that neither it nor the boxes around it stand for.
 * An alignment that was taken away inside a box that has one must be undone in so many words.
 */
export function reconcileLine(
  formats: Formats,
  path: Path,
): Partial<Reconciled> & { unsaid: Formats } {
  const inherited = inheritedLayout(path);
  const given = decodeMarkup(formats[LINE_MARKUP]);
  if (!given && !inherited) return { unsaid: formats };
  const changed: string[] = [];
  const unsaid: Record<string, unknown> = omit(formats, LINE_MARKUP);
  for (const name of ['align', 'direction', 'indent']) {
    const said = given?.formats?.[name] ?? inherited?.[name];
    if (isSameFormat(said, formats[name])) {
      delete unsaid[name];
      continue;
    }
    changed.push(name);
    if (!formats[name] && inherited?.[name]) unsaid[name] = layoutDefaults[name];
  }
  return { element: given && withoutFormats(given, changed), unsaid };
}
