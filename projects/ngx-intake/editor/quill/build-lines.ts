import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import {
  embedOf,
  lengthOf,
  lineFormatsOf,
  toLines,
  type EditorOp,
  type Line,
} from '../document/lines';
import { sizeOf } from '../editing/span';
import { lineBlots, type LineBlot } from './document-lines';

type Scroll = Quill['scroll'];

/** Parchment's scopes, which cannot be imported before the browser has Quill. */
const BLOCK: Parchment.Scope = 0b1011;
const BLOT: Parchment.Scope = 0b1110;
const BLOCK_BLOT: Parchment.Scope = 0b1010;

export function linesOfOps(scroll: Scroll, ops: Delta['ops'] | readonly EditorOp[]): Line[] {
  return toLines(ops as EditorOp[], (name) => !!scroll.query(name, BLOCK));
}

/**
 * Builds a line from its leaves up, before it is in the page, and puts it before `next`. Quill's
 * own way searches the document for each format of each piece of text.
 */
export function insertLine(
  parent: Parchment.Parent,
  line: Line,
  next: Parchment.Blot | null,
): Parchment.Blot {
  const { scroll } = parent;
  const formats = lineFormatsOf(line);
  const kind = line.isEmbed
    ? undefined
    : Object.keys(formats).findLast((name) => scroll.query(name, BLOCK_BLOT));
  const [name, value] = line.isEmbed
    ? embedOf(line.ops[0])
    : [kind ?? 'block', kind && formats[kind]];
  const blot = scroll.create(name, value) as Parchment.BlockBlot;
  if (!line.isEmbed) fillLine(blot, line.ops);
  parent.insertBefore(blot, next);
  for (const [format, setting] of Object.entries(formats))
    if (line.isEmbed || !scroll.query(format, BLOCK_BLOT)) blot.format(format, setting);
  return blot;
}

function fillLine(block: Parchment.BlockBlot, ops: readonly EditorOp[]): void {
  const { scroll } = block;
  skipSearch(block);
  for (const op of ops) {
    const [name, value] = embedOf(op);
    const leaf = scroll.create(name || 'text', value);
    const formats = Object.entries(op.attributes ?? {}).filter(
      ([format]) => !scroll.query(format, BLOCK),
    );
    // This is all that text does for its first format, but for moving it twice.
    const isWrapped = !name && !!formats[0]?.[1] && !!scroll.query(formats[0][0], BLOT);
    const wrapper = isWrapped
      ? (scroll.create(...formats.shift()!) as Parchment.Parent)
      : undefined;
    wrapper?.appendChild(leaf);
    block.appendChild(wrapper ?? leaf);
    for (const [format, setting] of formats)
      block.children.tail!.formatAt(0, lengthOf([op]), format, setting);
  }
}

/** Moving a blot first searches all its parent's children for it. */
export function skipSearch(parent: Parchment.Parent): void {
  const { children } = parent;
  children.contains = (child) =>
    child === children.head || (child.parent === parent && child.prev?.next === child);
}

/** Makes a change, which results in `ops`, by building anew just the lines that it touches. */
export function rebuildLines(quill: Quill, change: Delta, ops: readonly EditorOp[]): void {
  const { scroll } = quill;
  const blots = lineBlots(quill);
  const untouched = untouchedLines(blots, change);
  let [at, old] = [0, 0];
  const kept = new Set<LineBlot>();
  const last = blots.at(-1)!;
  const after = last.next;
  for (const line of linesOfOps(scroll, ops)) {
    const index = untouched.get(at);
    at += sizeOf(line);
    if (index !== undefined) {
      kept.add(blots[index]);
      old = index + 1;
    } else {
      // A new line goes where the one that it replaces is, so that its containers can stay.
      const next: LineBlot | undefined = blots[old];
      insertLine((next ?? last).parent, line, next ?? after);
    }
  }
  for (const blot of blots) if (!kept.has(blot)) blot.remove();
  scroll.optimize();
}

/** The lines that lie wholly in what a change retains as it is, by the position that each has afterwards. */
function untouchedLines(blots: readonly LineBlot[], { ops }: Delta): Map<number, number> {
  const untouched = new Map<number, number>();
  let [from, shift, index, start] = [0, 0, 0, 0];
  for (const op of [...ops, { retain: Infinity }] as Delta['ops']) {
    if (op.insert) {
      shift += lengthOf([op as EditorOp]);
      continue;
    }
    const to = from + (op.delete ?? (typeof op.retain === 'number' ? op.retain : 1));
    const isKept = typeof op.retain === 'number' && !op.attributes;
    for (
      ;
      index < blots.length && start + blots[index].length() <= to;
      start += blots[index++].length()
    )
      if (isKept && start >= from) untouched.set(start + shift, index);
    shift -= op.delete ?? 0;
    from = to;
  }
  return untouched;
}
