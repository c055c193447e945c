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

/** What each container was last made to show. Setting an attribute, even to the same value, costs Quill a pass. */
const appliedByElement = new WeakMap<Element, string>();

/** Gives a container's element the attributes of its box. */
export function applyBoxAttributes(
  container: Parchment.Parent,
  box: Box,
  outer: Box | undefined,
): void {
  const element = container.domNode;
  const look = JSON.stringify([box, outer?.id]);
  if (box.box === 'row' || appliedByElement.get(element) === look) return;
  appliedByElement.set(element, look);
  if (box.box === 'table') return applyColumnWidths(container as Parchment.ParentBlot, box.widths);
  const { style, ...attributes } = {
    ...tagForBox(box, outer).attributes,
    'data-list': box.list,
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

/** The style sheet counts the items. This tells it where a list begins, and how it is numbered. */
export function applyListCounter(
  element: HTMLElement,
  item: Box,
  { first, number, numbering }: Count,
): void {
  const start = item === first && isOrdered(item) ? `intake-${item.indent ?? 0} ${number}` : '';
  // Reading `style` makes an object that the element keeps.
  if ((start || element.hasAttribute('style')) && element.style.counterSet !== start)
    element.style.counterSet = start;
  const style =
    numbering?.type &&
    Object.keys(typesByStyle).find((name) => typesByStyle[name] === numbering.type);
  setAttribute(element, 'data-marker', numbering?.type === LEGAL ? 'legal' : style);
}

/** Quill leaves one node of a container alone, meant for controls. Here it holds the columns. */
function applyColumnWidths(
  table: Parchment.ParentBlot,
  widths: readonly string[] | undefined,
): void {
  table.uiNode?.remove();
  table.uiNode = null;
  if (!widths) return;
  const page = table.domNode.ownerDocument;
  const group = page.createElement('colgroup');
  for (const width of widths) group.appendChild(page.createElement('col')).style.width = width;
  table.attachUI(group);
  group.removeAttribute('class');
}

function setAttribute(element: Element, name: string, value: string | number | undefined): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}
