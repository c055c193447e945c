import { append, blankLine, lengthOf, opOf, type EditorOp, type Line } from '../document/lines';
import type { Span } from './span';

/** The lines that a span holds, cut to its ends. */
export function selectedLines({ lines, head, tail, pastEnd, before, after }: Span): Line[] {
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
