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
import { takenBy, type Taken } from '../editing/cut';
import { createState, isAtLineEnd, type EditorState } from '../editing/editor-state';
import { selectedPart, sliceDocument } from '../editing/slice-document';
import { readDocument } from '../quill/blots/line-blots';
import { schemaOf } from '../quill/schema/quill-schema';
import { selectionUnitOf } from '../quill/selection/multi-click';
import type { Copy } from './copy-store';

/** Builds the HTML, plain text and ops for a copy of `range`. `isMoved` is set for a cut or a drag. */
export function copyOf(quill: Quill, range: Range, isMoved: boolean): Copy {
  const schema = schemaOf(quill);
  const state = createState(readDocument(quill), range);
  const unit = selectionUnitOf(quill, range);
  const { lines: selected, shape, endsWithBreak } = sliceDocument(state, { isMoved, unit });
  const encoded = encodePaths(selected, schema);
  const lines = decodePaths(encoded);
  const ops = toOps(encoded);
  const [only] = lines;
  // Text copied from within one line gets no block element, so that pasting it into another program
  // does not start a new paragraph.
  const isInline =
    lines.length === 1 &&
    !only.isEmbed &&
    !Object.keys(encoded[0].formats).length &&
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
    shape,
    content: { html, text: textOfSelection(state, isMoved, schema), images: imagesOf(ops), ops },
  };
}

/**
 * Returns the selection as plain text. List items keep the bullets or numbers that they have in the
 * document, but part of one line gets none.
 */
function textOfSelection(state: EditorState, isMoved: boolean, schema: Schema): string {
  const spelled = (op: EditorOp): EditorOp => {
    const [name, value] = embedOf(op);
    return name && isCustomTag(name, schema) ? createOp(schema.elementFor(name, value).text) : op;
  };
  const lines = selectedPart(state, isMoved).map((line) => ({
    ...line,
    ops: line.ops.map(spelled),
  }));
  const isPart = isPartOfLine(takenBy(state, isMoved));
  return linesToText(
    lines,
    isPart ? new Map() : withoutCommonIndent(markersOf(state.lines), lines),
  );
}

function isPartOfLine(taken: Taken): boolean {
  if ('area' in taken) return false;
  const { lines, from, to } = taken;
  return from.line === to.line && (from.offset > 0 || !isAtLineEnd(lines, to));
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
