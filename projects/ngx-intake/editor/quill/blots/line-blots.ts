import {
  appendOp,
  copyWith,
  createOp,
  decodePaths,
  embedOf,
  getOrCreate,
  omit,
  toLines,
  type EditorOp,
  type Formats,
  type Line,
  type NestedLine,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import {
  createDelta,
  isLineBlot,
  isParentBlot,
  isTextLineBlot,
  scrollOf,
  type LineBlot,
} from '../internals';

/** Every line of the document. Quill's `getLines` copies its result once for each list and table row. */
export function lineBlots(quill: Quill): LineBlot[] {
  const lines: LineBlot[] = [];
  const collect = (parent: Parchment.Parent): void => {
    for (let child = parent.children.head; child; child = child.next) {
      if (isLineBlot(child)) lines.push(child);
      else if (isParentBlot(child)) collect(child);
    }
  };
  collect(scrollOf(quill));
  return lines;
}

/** The line that a DOM node stands in, if it is in one. */
export function lineBlotAround(scroll: Parchment.Root, node: Node | null): LineBlot | undefined {
  for (let blot = scroll.find(node, true); blot; blot = blot.parent)
    if (isLineBlot(blot)) return blot;
  return undefined;
}

const linesByDelta = new WeakMap<Delta, Line>();

/** The content and formats of a line blot. The result is the same object until the line changes. */
export function readLine(blot: LineBlot): Line {
  const delta = blot.delta();
  return getOrCreate(
    linesByDelta,
    delta,
    () => toLines((delta.ops as EditorOp[]).map(withPlainValue), () => !isParentBlot(blot))[0],
  );
}

/** quill-mention's value is its element's live `dataset`, which a store can neither freeze nor clone. */
function withPlainValue(op: EditorOp): EditorOp {
  if (typeof op.insert === 'string') return op;
  const [name, value] = embedOf(op);
  return value instanceof DOMStringMap ? { ...op, insert: { [name]: { ...value } } } : op;
}

/** The whole document, as lines that each know the boxes around them. */
export function readDocument(quill: Quill): NestedLine[] {
  return decodePaths(lineBlots(quill).map(readLine));
}

/**
 * Returns `blot.delta()`, after filling the blot's cache if it is empty. Quill would take quadratic
 * time to fill it for a long line.
 */
export function cachedLineDelta(quill: Quill, blot: LineBlot): Delta {
  if (isTextLineBlot(blot) && !blot.cache.delta) {
    const ops: EditorOp[] = [];
    collectOps(blot, undefined, ops);
    appendOp(ops, createOp('\n', bubbleFormats(blot)));
    blot.cache.delta = createDelta(quill, ops);
  }
  return blot.delta();
}

/** Adds the content of `parent` to `ops`. As in Quill, the outer of two formats with one name wins. */
function collectOps(parent: Parchment.Parent, outer: Formats | undefined, ops: EditorOp[]): void {
  for (let child = parent.children.head; child; child = child.next) {
    const own = formatsOfBlot(child);
    const formats = own && outer ? copyWith(own, outer) : (own ?? outer);
    if (isParentBlot(child)) collectOps(child, formats, ops);
    else if (child.length())
      appendOp(ops, { insert: (child as Parchment.Leaf).value(), attributes: formats });
  }
}

/** The formats of a line and its containers, or of a leaf and the inline blots around it. */
export function bubbleFormats(start: Parchment.Blot): Formats {
  const formats = {};
  for (
    let blot = start;
    blot !== start.scroll && blot?.statics.scope === start.statics.scope;
    blot = blot.parent
  )
    Object.assign(formats, formatsOfBlot(blot));
  return formats;
}

/** A blot's own formats. The colours of Quill's syntax module are no part of the document. */
export function formatsOfBlot(blot: Parchment.Blot): Formats | undefined {
  const formats = (blot as Partial<Parchment.Formattable>).formats?.();
  return formats && 'code-token' in formats ? omit(formats, 'code-token') : formats;
}
