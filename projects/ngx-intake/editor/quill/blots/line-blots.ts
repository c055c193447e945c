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
import { createDelta } from '../internals';

/** A line as Quill holds it. Its `delta()` is the same object until the line changes. */
export interface LineBlot extends Parchment.Blot {
  delta(): Delta;
}

/** Every line of the document. `getLines` copies its result once for each list and table row. */
export function lineBlots(quill: Quill): LineBlot[] {
  const lines: LineBlot[] = [];
  const collect = (parent: Parchment.Parent): void => {
    for (let child = parent.children.head; child; child = child.next) {
      if ('delta' in child) lines.push(child as LineBlot);
      else if ('children' in child) collect(child as Parchment.Parent);
    }
  };
  collect(quill.scroll);
  return lines;
}

const linesByDelta = new WeakMap<Delta, Line>();

/** What a blot holds. It is the same object until the line changes. */
export function readLine(blot: LineBlot): Line {
  const delta = blot.delta();
  return getOrCreate(
    linesByDelta,
    delta,
    () => toLines((delta.ops as EditorOp[]).map(withPlainValue), () => !('children' in blot))[0],
  );
}

/** quill-mention's value is its element's live `dataset`, which a store can neither freeze nor clone. */
function withPlainValue(op: EditorOp): EditorOp {
  if (typeof op.insert === 'string') return op;
  const [name, value] = embedOf(op);
  return value instanceof DOMStringMap ? { ...op, insert: { [name]: { ...value } } } : op;
}

/** The whole document, with its boxes spelled out. */
export function readDocument(quill: Quill): NestedLine[] {
  return decodePaths(lineBlots(quill).map(readLine));
}

interface CachingLine extends Parchment.Parent {
  readonly cache: { delta?: Delta };
}

/**
 * `blot.delta()`. Quill's own way to it clones each piece, and takes quadratic time in a long line,
 * so its cache is filled first.
 */
export function cachedLineDelta(quill: Quill, blot: LineBlot): Delta {
  const line = blot as unknown as Partial<CachingLine>;
  if (line.cache && !line.cache.delta && line.children) {
    const ops: EditorOp[] = [];
    collectOps(line as CachingLine, undefined, ops);
    appendOp(ops, createOp('\n', formatsWithContainers(blot)));
    line.cache.delta = createDelta(quill, ops);
  }
  return blot.delta();
}

/** As in Quill, of two formats with one name the outer wins. */
function collectOps(parent: Parchment.Parent, outer: Formats | undefined, ops: EditorOp[]): void {
  for (let child = parent.children.head; child; child = child.next) {
    const own = formatsOfBlot(child);
    const formats = own && outer ? copyWith(own, outer) : (own ?? outer);
    if ('children' in child) collectOps(child as Parchment.Parent, formats, ops);
    else if (child.length())
      appendOp(ops, { insert: (child as Parchment.Leaf).value(), attributes: formats });
  }
}

/** An app's own container may add formats to its lines. */
function formatsWithContainers(line: Parchment.Blot): Formats {
  const formats = {};
  for (
    let blot = line;
    blot !== line.scroll && blot?.statics.scope === line.statics.scope;
    blot = blot.parent
  )
    Object.assign(formats, formatsOfBlot(blot));
  return formats;
}

/** The syntax module's colours are no part of the document. */
function formatsOfBlot(blot: Parchment.Blot): Formats | undefined {
  const formats = (blot as Partial<Parchment.Formattable>).formats?.();
  return formats && 'code-token' in formats ? omit(formats, 'code-token') : formats;
}
