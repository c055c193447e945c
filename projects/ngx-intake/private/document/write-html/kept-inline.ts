import type { Line } from '../model/lines';
import {
  decodeMarkup,
  decodeStack,
  encodeStack,
  INLINE_MARKUP,
  LINE_MARKUP,
  type KeptElement,
} from '../model/kept-markup';
import { breakOp, isSameValue, omit, type EditorOp, type Formats } from '../model/ops';
import { withoutFormats } from '../model/spellings';
import { isSameFormat } from './kept-tags';

/** The kept elements to write around an op, and the formats that they do not stand for. */
export interface ReconciledStack {
  readonly elements: readonly KeptElement[];
  readonly unsaid: Formats;
}

/** Takes out of an op's kept elements whatever its formats have since changed. */
export function reconcileStack(formats: Formats): ReconciledStack {
  const stack = stackAround(formats);
  const said = formatsSaidBy(stack);
  const changed = Object.keys(said).filter((name) =>
    name === 'link' ? !formats[name] : !isSameFormat(said[name], formats[name]),
  );
  // The element of a link goes with the link, and can then stand for no colour or emphasis.
  if (changed.includes('link'))
    changed.push(
      ...stack.flatMap((each) => (each.formats?.['link'] ? Object.keys(each.formats) : [])),
    );
  // One declaration can stand for both.
  const decorations = ['underline', 'strike'];
  if (
    decorations.some((name) => changed.includes(name)) &&
    stack.some((each) => decorations.every((name) => each.formats?.[name]))
  )
    changed.push(...decorations);

  const elements = stack.flatMap((given) => {
    const lost = changed.filter((name) => given.formats && name in given.formats);
    if (lost.includes('link')) return [];
    // An `a` cannot stand in another, so a place to link to gives way to a link that is made on it.
    if (given.tag === 'a' && formats['link'] && !given.formats?.['link'])
      return { ...withoutFormats(given, [...lost, 'href', 'name']), tag: 'span' };
    const element = withoutFormats(given, lost);
    return lost.length && !element.attrs && /^(span|font)$/.test(element.tag!) ? [] : element;
  });
  const agreed = Object.keys(said).filter((name) => !changed.includes(name));
  return { elements, unsaid: omit(formats, INLINE_MARKUP, ...agreed) };
}

/** Text that is typed after a kept `br` takes over its entry, which means nothing there. */
function stackAround(formats: Formats | undefined): KeptElement[] {
  return decodeStack(formats?.[INLINE_MARKUP]).filter(({ tag }) => tag !== 'br');
}

function formatsSaidBy(stack: readonly KeptElement[]): Formats {
  return Object.assign({}, ...stack.map(({ formats }) => formats));
}

/**
 * Returns, for each op, how many kept elements all the text of its link shares. A link that was made
 * later stands there, so that it is one element and splits none.
 */
export function linkDepths(ops: readonly EditorOp[]): number[] {
  const depths: number[] = [];
  while (depths.length < ops.length) {
    const start = depths.length;
    const { attributes: first } = ops[start];
    let shared = stackAround(first);
    let end = start + 1;
    for (; first?.['link'] && isSameValue(ops[end]?.attributes?.['link'], first['link']); end++) {
      const stack = stackAround(ops[end].attributes);
      const differs = shared.findIndex((each, depth) => !isSameValue(each, stack[depth]));
      if (differs >= 0) shared = shared.slice(0, differs);
    }
    while (depths.length < end) depths.push(shared.length);
  }
  return depths;
}

/** Returns the `br` that a stored line ended with, which a browser shows no line after. */
export function lastBreakOf({ ops, formats }: Line): EditorOp | undefined {
  const stack = decodeMarkup(formats[LINE_MARKUP])?.lastBreak;
  if (!stack) return undefined;
  const last = ops.at(-1)?.attributes;
  const around = stack.filter(({ tag }) => tag !== 'br');
  const isInLast = around.length > 0 && isSameValue(around, stackAround(last));
  // The address of a link is known only from the text before the break.
  const kept = isInLast ? stack : stack.filter(({ formats }) => !formats?.['link']);
  return breakOp({
    ...(isInLast ? last : formatsSaidBy(kept)),
    [INLINE_MARKUP]: encodeStack(kept),
  });
}
