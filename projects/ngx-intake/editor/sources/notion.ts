import { MAX_DEPTH } from 'ngx-intake/private/document';
import { elementBeside, type Source } from './tidier';

const boxText = /^\s*\[([ \u00a0x])\](\s+|$)/i;
const opening = /^\s*<aside>/;
const closing = '</aside>';
/** A callout's icon is an emoji, or else a picture that Notion writes as the text of a tag. */
const emoji = /^\s*\p{Extended_Pictographic}/u;
const pictureText = /^\s*<img [^<>]*>/;

/**
 * Rewrites Notion's to-dos as checklists, and its callouts as quotes. Notion makes its HTML from
 * Markdown, with a converter that leaves the marks of both as text.
 */
export function tidyNotion(body: HTMLElement, source: Source): void {
  const isNotion = source.html.includes('<!-- notionvc:');
  if (/\[([ \u00a0x]|&nbsp;)\]/i.test(source.html))
    for (const list of body.querySelectorAll('ul')) markToDos(list, isNotion);
  // A page that Notion exports draws each box as an empty element.
  for (const box of body.querySelectorAll('li > .checkbox:is(.checkbox-on, .checkbox-off)')) {
    const state = box.matches('.checkbox-on') ? 'checked' : 'unchecked';
    box.parentElement!.setAttribute('data-list', state);
  }
  if (/\/aside(>|&)/.test(source.html) && quoteCallouts(body, isNotion)) source.reworded();
}

function markToDos(list: Element, isNotion: boolean): void {
  const items = [...list.querySelectorAll(':scope > li')];
  const toDos = items.flatMap((item) => {
    const text = edgeText(item, 'firstChild');
    const state = text && boxText.exec(text.data)?.[1];
    return state ? { item, text, isDone: /x/i.test(state) } : [];
  });
  // Among ordinary bullets from elsewhere, `[x]` alone may be a variable or a reference.
  if (!isNotion && toDos.length < items.length && toDos.every(({ isDone }) => isDone)) return;
  for (const { item, text, isDone } of toDos) {
    item.setAttribute('data-list', isDone ? 'checked' : 'unchecked');
    text.data = text.data.replace(boxText, '');
  }
}

/** Puts the blocks from each `<aside>` to its `</aside>` in a quote. Returns whether there were any. */
function quoteCallouts(body: HTMLElement, isNotion: boolean): boolean {
  const starts = [...body.querySelectorAll('p')].filter((each) => opensCallout(each, isNotion));
  const isStart = new Set<Element>(starts);
  let isFound = false;
  for (const parent of new Set(starts.map((start) => start.parentElement!))) {
    const open: Element[] = [];
    for (const block of [...parent.children]) {
      // The limit on a paste's depth was checked before this nesting existed.
      if (isStart.has(block) && open.length < MAX_DEPTH) open.push(block);
      const end = open.length ? edgeText(block, 'lastChild') : undefined;
      if (!end?.data.trimEnd().endsWith(closing)) continue;
      end.data = end.data.slice(0, end.data.lastIndexOf(closing));
      quoteBlocks(open.pop()!, block);
      isFound = true;
    }
  }
  return isFound;
}

/**
 * Whether a paragraph starts with the tag on a line of its own or before an icon. Notion's
 * paragraphs have no attributes, unlike those of a page or a document that is about HTML.
 */
function opensCallout(paragraph: Element, isNotion: boolean): boolean {
  const text = paragraph.firstChild;
  if (!(text instanceof Text) || !opening.test(text.data) || paragraph.closest('pre')) return false;
  const rest = text.data.replace(opening, '');
  if (emoji.test(rest) || pictureText.test(rest)) return true;
  const endsLine = rest.trim()
    ? /^ *\r?\n/.test(rest)
    : rest.includes('\n') || (text.nextSibling?.nodeName ?? 'BR') === 'BR';
  return endsLine && (isNotion || !paragraph.hasAttributes());
}

function quoteBlocks(first: Element, last: Element): void {
  const text = first.firstChild as Text;
  text.data = text.data.replace(opening, '').replace(pictureText, '');
  if (!text.data.trim() && text.nextSibling?.nodeName === 'BR') text.nextSibling.remove();
  const quote = elementBeside(first, 'blockquote', {});
  first.before(quote);
  while (quote.lastChild !== last) quote.append(quote.nextSibling!);
  // The icon is a paragraph of its own in the HTML, but stands beside the text in Notion.
  const icon = first.textContent.trim();
  const next = first.nextElementSibling;
  const isLoneIcon = emoji.test(icon) && !/[\s\p{L}\p{N}]/u.test(icon);
  if (isLoneIcon && next?.matches('p, h1, h2, h3') && next.textContent.trim()) {
    next.prepend(`${icon} `);
    first.remove();
  }
}

/** Returns the text that an element starts or ends with, unless that is code or a link. */
function edgeText(element: Element, edge: 'firstChild' | 'lastChild'): Text | undefined {
  const step = edge === 'firstChild' ? 'nextSibling' : 'previousSibling';
  for (let node = element[edge]; node; node = node[step]) {
    if (node instanceof Text && node.data.trim()) return node;
    if (node instanceof Element) {
      const isOpen = edge === 'firstChild' ? 'p, span' : 'p, span, ul, ol, li';
      return node.matches(isOpen) ? edgeText(node, edge) : undefined;
    }
  }
  return undefined;
}
