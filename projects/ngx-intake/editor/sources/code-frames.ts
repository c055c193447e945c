import { isBlock, languageOf, styleOf } from 'ngx-intake/private/document';
import { barsBeside, controlsIn, isCopyButton, isCopyControl, type Bar } from './code-bars';
import { isPlain, knownLanguage } from './code-languages';
import { elementBeside, type Source } from './tidier';

/** The text in a bar that names the code's language. */
interface Label {
  readonly bar: Bar;
  readonly node: Text;
  readonly language: string;
}

/**
 * Removes the frame that chats and documentation sites draw around code: a language label and
 * buttons such as Copy, inside the `pre` or beside it. The label becomes the block's language.
 */
export function tidyCodeFrames(body: HTMLElement, source: Source): void {
  // The last block goes first, so that its header is never taken for the footer of the one before.
  for (const pre of [...body.querySelectorAll('pre:not(pre pre)')].reverse())
    if (removeFrame(pre)) source.reworded();
}

/** Returns whether any text was removed. */
function removeFrame(pre: Element): boolean {
  const holder = holderOfCode(pre);
  const declared = [holder ?? pre, pre].map(languageOf).find((name) => name !== 'plain');
  const before = barsBeside(holder ?? textAfterControl(pre) ?? pre, 'previousSibling');
  const after = barsBeside(holder ?? pre, 'nextSibling');
  const bars = [...before, ...after];
  const isFramed = bars.some(hasCopyControl);
  const label =
    labelIn(before, declared, isFramed, pre) ??
    labelIn(after.filter(hasCopyControl), declared, isFramed, pre);

  const frame = bars.filter((bar) => bar === label?.bar || hasCopyControl(bar));
  const controls = controlsIn(pre).filter(
    // Some sites make buttons of the code's own words, to explain them.
    (control) => (holder && !holder.contains(control)) || isCopyButton(control),
  );
  const removed = [...frame.flatMap((bar) => bar.controls), ...controls, label?.node ?? []].flat();
  for (const node of removed) node.remove();

  const language = declared && !isPlain(declared) ? declared : (label?.language ?? declared);
  if (language) pre.setAttribute('data-language', language);
  if (holder) {
    for (const bar of frame.toReversed()) moveOut(bar, pre, before.includes(bar));
    removeGapsAround(holder, pre, frame.length > 0);
  }
  return removed.some((node) => node.textContent.trim());
}

/** Returns the innermost element in a `pre` that holds the code, unless there are several. */
function holderOfCode(pre: Element): Element | undefined {
  const holders = [...pre.querySelectorAll('code, pre, .cm-content')];
  const last = holders.at(-1);
  return holders.every((each) => each.contains(last!)) ? last : undefined;
}

/** Where no element holds the code, it starts with the first text after the Copy button. */
function textAfterControl(pre: Element): Node | undefined {
  const control = controlsIn(pre).findLast(isCopyButton);
  if (!control) return undefined;
  const walker = pre.ownerDocument.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
  walker.currentNode = control;
  for (let node = walker.nextNode(); node; node = walker.nextNode())
    if (node.nodeValue!.trim() && !control.contains(node)) return node;
  return undefined;
}

function hasCopyControl({ controls }: Bar): boolean {
  return controls.some(isCopyControl);
}

/**
 * Returns the language label in the nearest bar that has text. A word alone could as well be a
 * title or a paragraph, so something else must show that it is a label.
 */
function labelIn(
  bars: readonly Bar[],
  declared: string | undefined,
  isFramed: boolean,
  pre: Element,
): Label | undefined {
  const bar = bars.find(({ labels }) => labels.length);
  const nodes = bar?.labels.filter(({ data }) => knownLanguage(data.trim()) || !isFileName(data));
  if (!bar || nodes?.length !== 1) return undefined;
  const [node] = nodes;
  const text = node.data.trim();
  const known = knownLanguage(text) ?? (text.toLowerCase() === declared ? declared : undefined);
  const { element } = bar;
  const isInPre = pre.contains(element);
  const isOwnLine = isBlock(element, styleOf(element));
  const isNamedSo = [element, node.parentElement!].some((each) =>
    /lang|code-?block/i.test(each.getAttribute('class') ?? ''),
  );
  if (known) {
    const isLabel =
      isFramed ||
      isNamedSo ||
      bar.controls.length > 0 ||
      (isOwnLine && (isInPre || known === declared));
    return isLabel ? { bar, node, language: known } : undefined;
  }
  // A chat shows the word after a Markdown fence as it is, which can be any word in lower case.
  // Where no element holds the code, such a word may be its first line.
  const isFenceWord =
    /^[a-z][a-z\d+#-]{0,19}$/.test(text) &&
    !declared &&
    (!isInPre || !!holderOfCode(pre)) &&
    (hasCopyControl(bar) || (isInPre && isOwnLine && isFramed));
  return isFenceWord ? { bar, node, language: text } : undefined;
}

function isFileName(text: string): boolean {
  return /^\S*\.\w+$/.test(text.trim().slice(-100));
}

/** Moves what is left of a bar, such as a file name, out of the code. */
function moveOut({ element }: Bar, pre: Element, isBefore: boolean): void {
  if (!pre.contains(element)) return;
  const text = element.textContent.trim();
  if (text) pre[isBefore ? 'before' : 'after'](elementBeside(pre, 'div', {}, element));
  else element.remove();
}

/** Removes the white space between a frame's elements, which in a `pre` would be blank lines. */
function removeGapsAround(holder: Element, pre: Element, hadFrame: boolean): void {
  if (!hadFrame && !holder.matches('pre div *')) return;
  for (let part = holder; part !== pre; part = part.parentElement!) {
    const texts = [...part.parentElement!.childNodes].filter((node) => node instanceof Text);
    if (texts.every(({ data }) => !data.trim())) for (const text of texts) text.remove();
  }
}
