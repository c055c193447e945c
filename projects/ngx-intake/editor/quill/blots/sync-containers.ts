import {
  countItems,
  emptyLine,
  LINE_MARKUP,
  lineFormatsOf,
  pathReader,
  tagForBox,
  type Box,
  type Formats,
  type Path,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { outerOf } from '../../editing/kept-groups';
import { isLineBlot, isParentBlot, isTextLineBlot } from '../internals';
import { applyBoxAttributes, applyContainerLook, applyListCounter } from './container-attributes';
import { looksOf } from './kept-look';
import { readLine } from './line-blots';

type Blot = Parchment.Blot;
type Parent = Parchment.Parent;

/** A container that a line must stand in. */
interface RequiredContainer {
  /** Neighbouring lines share the container if this key and the keys of all outer containers are equal. */
  readonly key: unknown;
  readonly blotName: string;
  readonly box?: Box;
  readonly outer?: Box;
  /** The kept markup of a list or a code block, which is no box. */
  readonly markup?: unknown;
}

/** A container that is being filled, and the last child that it has been given. */
interface OpenContainer {
  readonly key?: unknown;
  readonly blot: Parent;
  last?: Blot;
}

/** Whether lines have come, gone or changed their formats. Typing does none of that. */
export function changesStructure(
  scroll: Parchment.Root,
  records: readonly MutationRecord[],
): boolean {
  return records.some(({ type, target }) => {
    const blot = type === 'characterData' ? null : scroll.find(target);
    return (
      !!blot &&
      (type === 'childList' ? blot === scroll || isManagedContainer(blot) : isLineBlot(blot))
    );
  });
}

/**
 * Puts each line into the containers that its formats name. The lines alone are the document, so
 * containers can be created and removed freely, and undo need know nothing of them. A node that is
 * already in its place is not moved.
 */
export function syncContainers(scroll: Parchment.Root): void {
  const units: Blot[] = [];
  const spare = new Set<Parent>();
  collectUnits(scroll, units, spare);
  const pathOf = pathReader();
  const open: OpenContainer[] = [{ blot: scroll }];
  const lists: (string | undefined)[] = [];
  const items = new Map<Box, HTMLElement>();

  const lines = units.map((unit) => {
    const formats = formatsOfUnit(unit);
    const path = pathOf(formats);
    const wanted = containersFor(unit, path, formats, lists);
    let depth = 0;
    while (depth < wanted.length && open[depth + 1]?.key === wanted[depth].key) depth++;
    open.length = depth + 1;
    for (const container of wanted.slice(depth)) {
      const blot = reuseContainer(unit, container, spare) ?? createContainer(scroll, container);
      appendTo(blot, open.at(-1)!);
      open.push({ key: container.key, blot });
      if (container.box) applyBoxAttributes(blot, container.box, container.outer);
      else applyContainerLook(blot, container.markup);
      if (container.box?.box === 'item') items.set(container.box, blot.domNode);
    }
    appendTo(unit, open.at(-1)!);
    if (unit.statics.blotName === 'list' && path.length)
      items.set(path.at(-1)!, unit.domNode as HTMLElement);
    return emptyLine(path);
  });

  for (const container of spare) container.remove();
  for (const [item, count] of countItems(lines))
    if (items.has(item)) applyListCounter(items.get(item)!, item, count);
}

/** Whether a blot is one of the containers that `syncContainers` creates and removes. */
export function isManagedContainer(blot: Blot): blot is Parent {
  return 'isManaged' in blot.statics;
}

/** Collects the managed containers and the units in them. A unit is a line, or a container of the app's own. */
function collectUnits(parent: Parent, units: Blot[], containers: Set<Parent>): void {
  for (let child = parent.children.head; child; child = child.next) {
    if (!isManagedContainer(child)) {
      units.push(child);
    } else {
      containers.add(child);
      collectUnits(child, units, containers);
    }
  }
}

/** Quill's cached delta of a line of text may be out of date here, so the formats are read from its element. */
function formatsOfUnit(unit: Blot): Formats {
  if (isTextLineBlot(unit)) return unit.formats();
  if (isLineBlot(unit)) return lineFormatsOf(readLine(unit));
  const first = isParentBlot(unit) ? unit.children.head : null;
  return first ? { within: formatsOfUnit(first)['within'] } : {};
}

/** `lists` has the kept markup of the last list at each depth, and is brought up to date. */
function containersFor(
  unit: Blot,
  path: Path,
  formats: Formats,
  lists: (string | undefined)[],
): RequiredContainer[] {
  const { blotName } = unit.statics;
  const wanted: RequiredContainer[] = [];
  path.forEach((box, depth) => {
    // Sub-items are in the same element as their parents, so they have that list's look.
    if (box.box === 'item' && !box.indent) lists[depth] = outerOf(box);
    if (box.box === 'item')
      wanted.push({
        key: `list ${lists[depth]}`,
        blotName: 'list-container',
        markup: lists[depth],
      });
    if (box.box === 'row') wanted.push({ key: 'body', blotName: 'table-body' });
    // Quill's own item, cell and quote blots are a line and its box in one element, and need no container.
    if (depth === path.length - 1 && ['list', 'table', 'blockquote'].includes(blotName)) return;
    const name =
      box.box === 'table' ? 'table-container' : box.box === 'row' ? 'table-row' : 'intake-box';
    wanted.push({ key: box, blotName: name, box, outer: path[depth - 1] });
  });
  if (blotName === 'code-block')
    wanted.push({
      key: `${formats['code-block']} ${formats['apart']}`,
      blotName: 'code-block-container',
      markup: formats[LINE_MARKUP],
    });
  return wanted;
}

/** The tag of a box's element in the page. */
function pageTagOf(scroll: Parchment.Root, box: Box, outer: Box | undefined): string {
  if (box.box !== 'element') return tagForBox(box, outer).name;
  return looksOf(scroll)?.get(box.markup)?.tag ?? 'div';
}

/** Finds a container of the right kind that the unit already stands in, and that no earlier line has used. */
function reuseContainer(
  unit: Blot,
  { blotName, box, outer }: RequiredContainer,
  spare: Set<Parent>,
): Parent | undefined {
  let found: Parent | undefined;
  for (let parent = unit.parent; spare.has(parent); parent = parent.parent)
    if (
      parent.statics.blotName === blotName &&
      (!box || parent.domNode.localName === pageTagOf(unit.scroll, box, outer))
    )
      found = parent;
  if (found) spare.delete(found);
  return found;
}

function createContainer(
  scroll: Parchment.Root,
  { blotName, box, outer }: RequiredContainer,
): Parent {
  if (blotName !== 'intake-box') return scroll.create(blotName) as Parent;
  const element = scroll.domNode.ownerDocument.createElement(pageTagOf(scroll, box!, outer));
  element.className = blotName;
  return scroll.create(element) as Parent;
}

/** Makes a blot the next child of a container. The units are in order, so one with the right parent need not move. */
function appendTo(blot: Blot, open: OpenContainer): void {
  if (blot.parent !== open.blot)
    open.blot.insertBefore(blot, open.last ? open.last.next : open.blot.children.head);
  open.last = blot;
}
