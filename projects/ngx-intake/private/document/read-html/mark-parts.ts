import { keptAttributes, type Attributes } from '../model/kept-attributes';
import { isKeptElement, type KeptElement } from '../model/kept-markup';
import { hasAny, omit } from '../model/ops';
import { readAttributes } from '../write-html/attributes';
import { languageOf } from './formats';
import { MARK, type Marks } from './marks';
import { widthIn } from './read-table';
import { isGap } from './roles';
import { replaceAttributes } from './split-element';

// Some elements have no line and no box of their own in the model. What is kept of them goes into
// the mark of a neighbour that has.

/** Returns what the rules keep of an element that stands for no format. */
export function describe(element: Element, { rules }: Marks): KeptElement {
  const attrs = keptAttributes(element.localName, unmarkedAttributes(element), rules);
  return { tag: element.localName, attrs: hasAny(attrs) ? attrs : undefined };
}

function unmarkedAttributes(element: Element): Attributes {
  return omit(readAttributes(element), MARK) as Attributes;
}

/** Gives a table its columns, and marks it if any part of it is kept. */
export function markTable(table: Element, isOwn: boolean, marks: Marks): void {
  const groups = [...table.querySelectorAll(':scope > colgroup')].map((group) => ({
    ...marks.get(group)?.element,
    ...describe(group, marks),
    inner: [...group.children].map((column) => describe(column, marks)),
  }));
  const isKept =
    marks.get(table) ||
    [...(table as HTMLTableElement).rows].some((row) =>
      [row.parentElement!, row, ...row.cells].some((part) => marks.get(part)),
    ) ||
    (!isOwn && groups.some(({ attrs, inner }) => attrs || inner.some((column) => column.attrs)));
  if (!isKept) return;
  const formats = marks.get(table)?.element.formats;
  // Where the rules leave a width out, it must be written as the editor's own.
  const keepsWidths = [
    ...table.querySelectorAll(':scope > colgroup, :scope > colgroup > col'),
  ].every((column) => widthIn(column) === widthOfKept(describe(column, marks), column));
  marks.extend(table, 'part', {
    formats: isOwn ? { ...formats, rowIds: true } : formats,
    inner: groups.length && keepsWidths ? groups : undefined,
  });
}

/** Returns the width that a column would have with only its kept attributes. */
function widthOfKept({ attrs = {} }: KeptElement, column: Element): string | undefined {
  const probe = column.cloneNode() as Element;
  replaceAttributes(probe, readAttributes(column), attrs);
  return widthIn(probe);
}

/** Returns the `code` that holds all of a `pre`. */
export function codeOf(pre: Element): Element | undefined {
  const code = pre.firstElementChild;
  const isAll =
    pre.localName === 'pre' &&
    code?.localName === 'code' &&
    [...pre.childNodes].every((node) => node === code || isGap(node));
  return isAll ? code : undefined;
}

/** Gives a `pre` its `code` and its language, unless the editor would write it just so. */
export function markCode(pre: Element, marks: Marks): void {
  const code = codeOf(pre);
  const inner = code && describe(code, marks);
  const keepsCode = !!inner && isKeptElement(inner, marks.rules);
  const own = marks.get(pre)?.element;
  if (!own && !keepsCode && !marks.names('pre')) return;
  const probes = [own ?? { tag: 'pre' }, ...(keepsCode ? [inner] : [])].map(({ attrs }, index) => {
    const probe = pre.ownerDocument.createElement(index ? 'code' : 'pre');
    for (const name of ['class', 'data-language', 'data-lang'])
      if (attrs?.[name]) probe.setAttribute(name, attrs[name]);
    return probe;
  });
  probes[0].append(...probes.slice(1));
  const language = languageOf(probes[0]);
  const unfilled = !(keepsCode ? code! : pre).textContent.endsWith('\n') || undefined;
  const names =
    Object.keys(own?.attrs ?? {}).join() || (pre.hasAttribute('data-language') && 'data-language');
  if (!keepsCode && !unfilled && names === 'data-language') {
    if (own) pre.setAttribute(names, language);
    return marks.delete(pre);
  }
  if (keepsCode) {
    pre.replaceChildren(code!);
    // A class stays for the reader, since the rules may have left out the one that names the language.
    for (const name in inner.attrs) if (name !== 'class') code!.removeAttribute(name);
  }
  marks.extend(pre, 'line', {
    formats: { ...own?.formats, 'code-block': language },
    inner: keepsCode ? [inner] : undefined,
    unfilled,
  });
}

/** Gives an image the `picture` around it, and notes the address that its other sources stand for. */
export function markSources(image: Element, marks: Marks): void {
  const parent = image.parentElement!;
  const picture =
    parent.localName === 'picture' && marks.names('picture') && describe(parent, marks);
  const own = marks.get(image)?.element;
  if (!picture && !own?.attrs?.['srcset']) return;
  const inner = [...parent.querySelectorAll(':scope > source')].map((each) =>
    describe(each, marks),
  );
  marks.extend(image, 'part', {
    formats: { ...own?.formats, image: image.getAttribute('src') },
    outer: picture ? { ...picture, inner } : undefined,
  });
}

/** Notes how a list or a `tbody` stands to its parent and to the one before it. */
export function markGroup(group: Element, marks: Marks): void {
  const tag = group.localName;
  const isKept = (each: Element): boolean => marks.names(tag) || !!marks.get(each);
  if (/^[ou]l$/.test(group.parentElement!.localName) && isKept(group))
    marks.extend(group, 'part', { loose: true });
  const before = group.previousElementSibling;
  // A numbered list that starts at 1 is parted by its numbers.
  if (before?.localName !== tag || (tag === 'ol' && !group.hasAttribute('start'))) return;
  if ((isKept(group) || isKept(before)) && (tag === 'ol' || !marks.get(before)?.element.apart))
    marks.extend(group, 'part', { apart: true });
}
