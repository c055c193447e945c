import {
  isOrdered,
  LEGAL,
  tagForBox,
  typesByStyle,
  type Box,
  type BoxElement,
  type Count,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { schemeOn } from '../../sources/colours';
import { setUiNode } from '../internals';
import { addLook, looksOf, removeLook, type Look } from './kept-look';

/** The box that each container was last given, as JSON. Quill treats setting an attribute as an edit, even to the same value. */
const appliedByElement = new WeakMap<Element, string>();

/** Gives a container's element the attributes of its box. */
export function applyBoxAttributes(
  container: Parchment.Parent,
  box: Box,
  outer: Box | undefined,
): void {
  const element = container.domNode;
  const json = JSON.stringify([box, outer?.id]);
  if (
    (box.box === 'row' && !box.markup && !looksByElement.has(element)) ||
    appliedByElement.get(element) === json
  )
    return;
  appliedByElement.set(element, json);
  applyContainerLook(container, undefined);
  if (box.box !== 'row') applyOwnAttributes(container, box, outer);
  applyContainerLook(container, box.markup);
}

const looksByElement = new WeakMap<Element, Look>();

/** Gives a container's element the look of its kept markup, in place of any that it had. */
export function applyContainerLook({ scroll, domNode }: Parchment.Parent, markup: unknown): void {
  const [old, look] = [
    looksByElement.get(domNode),
    markup ? looksOf(scroll)?.get(markup) : undefined,
  ];
  if (old === look) return;
  removeLook(domNode, old);
  addLook(domNode, look);
  if (look) looksByElement.set(domNode, look);
  else looksByElement.delete(domNode);
}

function applyOwnAttributes(container: Parchment.Parent, box: Box, outer: Box | undefined): void {
  const element = container.domNode;
  if (box.box === 'table') {
    setAttribute(element, 'dir', box.direction);
    return applyColumnWidths(container, box.widths);
  }
  const { style, ...attributes } = {
    ...tagForBox(box, outer).attributes,
    'data-list': box.list,
    'data-scheme': schemeOn(box.background),
  } as BoxElement['attributes'];
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  // A strict Content-Security-Policy allows styles through the CSSOM only.
  if (style || element.hasAttribute('style')) element.style.cssText = String(style ?? '');
  element.className = [
    'intake-box',
    box.indent && `ql-indent-${box.indent}`,
    box.align && `ql-align-${box.align}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Tells the style sheet, which numbers the items with CSS counters, where a list starts and which marker it has. */
export function applyListCounter(
  element: HTMLElement,
  item: Box,
  { first, number, outer, numbering }: Count,
): void {
  const start = item === first && isOrdered(item) ? `intake-${item.indent ?? 0} ${number}` : '';
  // The counters know nothing of bullets, or of a list outside this `ol`, and 1.2.3 counts those too.
  const prefix = numbering?.type === LEGAL && outer.length ? `"${outer.join('.')}."` : '';
  setStyle(element, 'counter-set', start);
  setStyle(element, '--intake-outer', prefix);
  const style =
    numbering?.type &&
    Object.keys(typesByStyle).find((name) => typesByStyle[name] === numbering.type);
  setAttribute(element, 'data-marker', numbering?.type === LEGAL ? 'legal' : style);
}

/** Gives a table its `colgroup`, as the one child that Parchment does not take for content. */
function applyColumnWidths(table: Parchment.Parent, widths: readonly string[] | undefined): void {
  if (!widths) return setUiNode(table, null);
  const page = table.domNode.ownerDocument;
  const group = page.createElement('colgroup');
  for (const width of widths) group.appendChild(page.createElement('col')).style.width = width;
  setUiNode(table, group);
  // Quill's class for such a child would take it out of the table's layout.
  group.removeAttribute('class');
}

function setStyle(element: HTMLElement, name: string, value: string): void {
  // Reading `style` creates an object that the element keeps, so it is not read for every item.
  if ((value || element.hasAttribute('style')) && element.style.getPropertyValue(name) !== value)
    element.style.setProperty(name, value);
}

function setAttribute(element: Element, name: string, value: string | number | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
