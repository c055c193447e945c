import type Quill from 'quill';
import type { Range } from 'quill';
import { nest } from '../document/delta/decode-paths';
import { stow } from '../document/delta/encode-paths';
import type { Box, NestedLine } from '../document/model/boxes';
import { toOps } from '../document/model/lines';
import { markersOf } from '../document/model/list-markers';
import { embedOf, imagesOf, isBreak, opOf, type EditorOp } from '../document/model/ops';
import type { Schema } from '../document/model/schema';
import { writeText } from '../document/text/plain-text';
import { writeHtml } from '../document/write-html/document';
import { isOwnTag, writeInline } from '../document/write-html/inline';
import { spanOf, type Span } from '../editing/editor-state';
import { excerptOf } from '../editing/slice-document';
import { linesIn } from '../quill/blots/line-blots';
import { schemaOf } from '../quill/schema/quill-schema';
import type { Copy } from './copy-store';

/** What copying a range gives. */
export function copyOf(quill: Quill, range: Range): Copy {
  const schema = schemaOf(quill);
  const span = spanOf(linesIn(quill), range);
  const { lines: selected, endsWithBreak } = excerptOf(span);
  const stowed = stow(selected, schema);
  const lines = nest(stowed);
  const ops = toOps(stowed);
  const [only] = lines;
  // Words from within a line must not start a new paragraph in another program.
  const isInline =
    lines.length === 1 &&
    !only.isEmbed &&
    !Object.keys(stowed[0].formats).length &&
    !only.ops.some(isBreak);
  const writer = { schema, forCopy: true };
  const html = isInline
    ? writeInline(only.ops, writer)
    : writeHtml(endsWithBreak ? lines.slice(0, -1) : lines, writer);
  // `randomUUID` is missing on plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return {
    id,
    endsWithBreak,
    content: { html, text: textOfSpan(span, schema), images: imagesOf(ops), ops },
  };
}

/** Items have the markers that they have in the document. Words from within one item have none. */
function textOfSpan(span: Span, schema: Schema): string {
  const spelled = (op: EditorOp): EditorOp => {
    const [name, value] = embedOf(op);
    return name && isOwnTag(name, schema) ? opOf(schema.elementFor(name, value).textContent) : op;
  };
  const lines = excerptOf(span, false).lines.map((line) => ({
    ...line,
    ops: line.ops.map(spelled),
  }));
  const isPart = span.from.line === span.to.line && span.from.offset > 0;
  return writeText(lines, isPart ? new Map() : withoutCommonIndent(markersOf(span.lines), lines));
}

function withoutCommonIndent(
  markers: Map<Box, string>,
  lines: readonly NestedLine[],
): Map<Box, string> {
  const items = [...new Set(lines.flatMap(({ path }) => path))].filter((box) => markers.has(box));
  const indent = items.reduce(
    (least, item) => Math.min(least, markers.get(item)!.search(/\S/)),
    Infinity,
  );
  return new Map(items.map((item) => [item, markers.get(item)!.slice(indent)]));
}
