import { isHidden, styleOf } from 'ngx-intake/private/document';

/** An element beside code that holds nothing but controls and a few words. */
export interface Bar {
  readonly element: Element;
  readonly controls: (Element | Text)[];
  readonly labels: Text[];
}

const controlSelector = 'button:not([role="tab"]), [role="button"], clipboard-copy';

const copyWords = /^\s*(copy( code| to clipboard)?|copied!?)\s*$/i;
/** The stem of "copy" in the most common languages of a site's interface. */
const copyStem = /copy|copi|kopi|clipboard|копир|复制|複製|コピー|복사/i;

/** These limits keep the work for one block of code constant. */
const MAX_STEPS = 40;
const MAX_NODES = 60;

/** The most characters that the text of a control has. */
const MAX_CONTROL_TEXT = 40;

/** Whether an element is a button, as opposed to code or other content that can be clicked. */
export function isControl(element: Element): boolean {
  return (
    element.matches(controlSelector) &&
    !element.querySelector('pre, code') &&
    element.textContent.trim().length <= MAX_CONTROL_TEXT
  );
}

export function controlsIn(element: Element): Element[] {
  return [...element.querySelectorAll(controlSelector)].filter(isControl);
}

/** Whether a control among the code copies it, as opposed to being a part of the code. */
export function isCopyButton(control: Element): boolean {
  const text = control.textContent.trim();
  const isIdentifier = !!control.closest('code') && /\w[A-Z(]/.test(text);
  return text ? copyStem.test(text) && !isIdentifier : true;
}

/** Whether a control copies the code, as its text, its label or its class says. */
export function isCopyControl(control: Element | Text): boolean {
  const names =
    control instanceof Element
      ? ['aria-label', 'title', 'class'].map((name) => control.getAttribute(name))
      : [];
  return copyStem.test([control.nodeName, control.textContent, ...names].join(' '));
}

/**
 * Returns the bars on one side of some code, nearest first. The search leaves the elements that
 * only wrap the code, and stops at the first real content.
 */
export function barsBeside(code: Node, side: 'previousSibling' | 'nextSibling'): Bar[] {
  const bars: Bar[] = [];
  let node = code;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const next = node[side];
    if (!next) {
      if (!node.parentElement || !isWrapper(node.parentElement)) break;
      node = node.parentElement;
      continue;
    }
    node = next;
    if (node instanceof Text && node.data.trim()) break;
    if (!(node instanceof Element)) continue;
    const bar = readBar(node);
    if (!bar) break;
    bars.push(bar);
  }
  return bars;
}

function isWrapper({ localName }: Element): boolean {
  return /^(div|span|pre|code|figure|section)$|-/.test(localName);
}

function readBar(element: Element): Bar | undefined {
  const bar: Bar = { element, controls: [], labels: [] };
  let nodes = 0;
  const read = (node: Node): boolean => {
    if (++nodes > MAX_NODES) return false;
    if (node instanceof Text && node.data.trim()) {
      // Some sites make a control of a plain element. Alone in a `div`, the word could be a paragraph.
      const isCopy = copyWords.test(node.data) && !element.matches('div:not([class], :has(*))');
      (isCopy ? bar.controls : bar.labels).push(node);
    }
    if (!(node instanceof Element) || node.localName === 'svg' || isHidden(node, styleOf(node)))
      return true;
    if (isControl(node)) {
      bar.controls.push(node);
      return true;
    }
    if (node.matches('pre, code, p, h1, h2, h3, h4, h5, h6, ul, ol, table, blockquote, br, hr'))
      return false;
    for (let child = node.firstChild; child; child = child.nextSibling)
      if (!read(child)) return false;
    return true;
  };
  return read(element) ? bar : undefined;
}
