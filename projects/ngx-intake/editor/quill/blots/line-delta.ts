import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { copyWith } from '../../document/model/copy-with';
import { append, opOf, without, type EditorOp, type Formats } from '../../document/model/lines';
import { deltaOf, type LineBlot } from './line-blots';

interface CachingLine extends Parchment.Parent {
  readonly cache: { delta?: Delta };
}

/**
 * `blot.delta()`. Quill's own way to it clones each piece, and takes quadratic time in a long line,
 * so its cache is filled first.
 */
export function deltaOfLine(quill: Quill, blot: LineBlot): Delta {
  const line = blot as unknown as Partial<CachingLine>;
  if (line.cache && !line.cache.delta && line.children) {
    const ops: EditorOp[] = [];
    collect(line as CachingLine, undefined, ops);
    append(ops, opOf('\n', formatsAround(blot)));
    line.cache.delta = deltaOf(quill, ops);
  }
  return blot.delta();
}

/** As in Quill, of two formats with one name the outer wins. */
function collect(parent: Parchment.Parent, outer: Formats | undefined, ops: EditorOp[]): void {
  for (let child = parent.children.head; child; child = child.next) {
    const own = formatsOf(child);
    const formats = own && outer ? copyWith(own, outer) : (own ?? outer);
    if ('children' in child) collect(child as Parchment.Parent, formats, ops);
    else if (child.length())
      append(ops, { insert: (child as Parchment.Leaf).value(), attributes: formats });
  }
}

/** An app's own container may add formats to its lines. */
function formatsAround(line: Parchment.Blot): Formats {
  const formats = {};
  for (
    let blot = line;
    blot !== line.scroll && blot?.statics.scope === line.statics.scope;
    blot = blot.parent
  )
    Object.assign(formats, formatsOf(blot));
  return formats;
}

/** The syntax module's colours are no part of the document. */
function formatsOf(blot: Parchment.Blot): Formats | undefined {
  const formats = (blot as Partial<Parchment.Formattable>).formats?.();
  return formats && 'code-token' in formats ? without(formats, 'code-token') : formats;
}
