import { blankLine, imagesOf, toOps } from '../document/lines';
import { writeText } from '../document/plain-text';
import type { Schema } from '../document/schema';
import { writeHtml } from '../document/write-html';
import { writeInline } from '../document/write-inline';
import { selectedLines } from '../editing/excerpt';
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
