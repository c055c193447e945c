import {
  createOp,
  decodePaths,
  embedOf,
  encodePaths,
  imagesOf,
  isBreak,
  isCustomTag,
  linesToText,
  markersOf,
  serializeInline,
  serializeLines,
  toOps,
  type Box,
  type EditorOp,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { createState, type EditorState } from '../editing/editor-state';
import { sliceDocument } from '../editing/slice-document';
import { readDocument } from '../quill/blots/line-blots';
import { schemaOf } from '../quill/schema/quill-schema';
import type { Copy } from './copy-store';

/** Builds the HTML, plain text and ops for a copy of `range`. */
export function copyOf(quill: Quill, range: Range): Copy {
  const schema = schemaOf(quill);
  const state = createState(readDocument(quill), range);
  const { lines: selected, endsWithBreak } = sliceDocument(state);
  const stowed = encodePaths(selected, schema);
  const lines = decodePaths(stowed);
  const ops = toOps(stowed);
  const [only] = lines;
  // Text copied from within one line gets no block element, so that pasting it into another program
  // does not start a new paragraph.
  const isInline =
    lines.length === 1 &&
    !only.isEmbed &&
    !Object.keys(stowed[0].formats).length &&
    !only.ops.some(isBreak);
  const options = { schema, forCopy: true };
  const html = isInline
    ? serializeInline(only.ops, options)
    : serializeLines(endsWithBreak ? lines.slice(0, -1) : lines, options);
  // `crypto.randomUUID` is not available on pages served over plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return {
    id,
    endsWithBreak,
    content: { html, text: textOfSpan(state, schema), images: imagesOf(ops), ops },
  };
}

/**
 * Returns the selection as plain text. List items keep the bullets or numbers that they have in the
 * document, but a selection within one line that starts partway through it gets none.
 */
function textOfSpan(state: EditorState, schema: Schema): string {
  const spelled = (op: EditorOp): EditorOp => {
    const [name, value] = embedOf(op);
    return name && isCustomTag(name, schema) ? createOp(schema.elementFor(name, value).text) : op;
  };
  const lines = sliceDocument(state, false).lines.map((line) => ({
    ...line,
    ops: line.ops.map(spelled),
  }));
  const isPart = state.from.line === state.to.line && state.from.offset > 0;
  return linesToText(
    lines,
    isPart ? new Map() : withoutCommonIndent(markersOf(state.lines), lines),
  );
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
