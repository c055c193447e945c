import {
  append,
  blankLine,
  imagesOf,
  lengthOf,
  opOf,
  toOps,
  type EditorOp,
  type Line,
} from '../document/lines';
import { writeText } from '../document/plain-text';
import type { Schema } from '../document/schema';
import { writeHtml } from '../document/write-html';
import { writeInline } from '../document/write-inline';
import type { Span } from '../editing/span';
import type { Copy } from './copy-store';

/** What copying a span gives. */
export function copyOf(span: Span, schema: Schema): Copy {
  const lines = selectedLines(span);
  const ops = toOps(lines);
  const endsWithBreak = lines.at(-1) === blankLine;
  const [only] = lines;
  // Words from within a line must not start a new paragraph in another program.
  const isInline = lines.length === 1 && !only.isEmbed && !Object.keys(only.formats).length;
  const html = isInline
    ? writeInline(only.ops, { schema })
    : writeHtml(endsWithBreak ? lines.slice(0, -1) : lines, schema);
  // `randomUUID` is missing on plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return {
    id,
    endsWithBreak,
    content: { html, text: writeText(lines), images: imagesOf(ops), ops },
  };
}

function selectedLines({ lines, head, tail, pastEnd, before, after }: Span): Line[] {
  const selected = lines.map((line, index): Line => {
    const isLast = index === lines.length - 1 && !pastEnd;
    const length = lengthOf(line.ops);
    if (isLast && (line.isEmbed || (tail > 0 && tail === length))) return blankLine;
    return { ...line, ops: slice(line.ops, index ? 0 : head, isLast ? length - tail : length) };
  });
  const isCellAmongOthers =
    lines[0].formats['table'] && (before?.formats['table'] || after?.formats['table']);
  const isPartOfLine = lines.length === 1 && (head || tail || isCellAmongOthers);
  return isPartOfLine ? [{ ...selected[0], formats: {} }] : selected;
}

function slice(ops: readonly EditorOp[], start: number, end: number): EditorOp[] {
  const kept: EditorOp[] = [];
  let at = 0;
  for (const op of ops) {
    const { insert, attributes } = op;
    if (typeof insert === 'string')
      append(kept, opOf(insert.slice(Math.max(start - at, 0), Math.max(end - at, 0)), attributes));
    else if (at >= start && at < end) kept.push(op);
    at += lengthOf([op]);
  }
  return kept;
}
