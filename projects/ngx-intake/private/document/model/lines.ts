import { appendOp, createOp, embedOf, isBreak, omit, type EditorOp, type Formats } from './ops';

/**
 * A line is one of Quill's blocks: a paragraph, a heading, a line of code or a block embed. In a
 * delta, each line but an embed ends with a `\n` that carries the line's formats.
 */
export interface Line {
  /** The line's content, without the closing `\n`. */
  readonly ops: readonly EditorOp[];
  readonly formats: Formats;
  /** Whether the line is a single block embed, such as a video, which has no closing `\n`. */
  readonly isEmbed?: boolean;
}

/** The deepest indent that Quill has a class for. */
export const MAX_INDENT = 8;

export const blankLine: Line = { ops: [], formats: {} };

/** Returns a line's formats. For a block embed, these are the attributes of its op. */
export function lineFormatsOf({ ops, formats, isEmbed }: Line): Formats {
  return isEmbed ? (ops[0].attributes ?? {}) : formats;
}

export function withLineFormats({ ops, isEmbed }: Line, formats: Formats): Line {
  return isEmbed
    ? { ops: [createOp(ops[0].insert, formats)], formats: {}, isEmbed }
    : { ops, formats };
}

/** Splits a document's ops into lines. The final `\n` may be missing. */
export function toLines(ops: readonly EditorOp[], isBlockEmbed: (name: string) => boolean): Line[] {
  const lines: Line[] = [];
  let open: EditorOp[] = [];
  const close = (formats: Formats = {}): void => {
    lines.push({ ops: open, formats });
    open = [];
  };
  for (const op of ops) {
    if (typeof op.insert === 'string' && !op.insert.includes('\n')) {
      appendOp(open, op);
    } else if (typeof op.insert === 'string') {
      const texts = op.insert.split('\n');
      for (let index = 0; index < texts.length; index++) {
        if (index) close(op.attributes);
        if (texts[index]) appendOp(open, createOp(texts[index], op.attributes));
      }
    } else if (isBlockEmbed(embedOf(op)[0])) {
      if (open.length) close();
      lines.push({ ops: [op], formats: {}, isEmbed: true });
    } else {
      open.push(op);
    }
  }
  if (open.length) close();
  return lines;
}

export function toOps(lines: Iterable<Line>): EditorOp[] {
  const ops: EditorOp[] = [];
  for (const line of lines) {
    for (const op of line.ops) appendOp(ops, op);
    if (!line.isEmbed) appendOp(ops, createOp('\n', line.formats));
  }
  return ops;
}

/** Returns the lines without the leading and trailing ones that fail `isFilled`. */
export function trimLines<T extends Line>(
  lines: readonly T[],
  isFilled: (line: T) => boolean,
): T[] {
  return lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1);
}

export function isBlank({ ops }: Line): boolean {
  return ops.every((op) =>
    typeof op.insert === 'string' ? !/[^\s\u200b]/.test(op.insert) : isBreak(op),
  );
}

/** Splits a line into several at its `br` breaks, for places that cannot hold one, such as code. */
export function splitAtBreaks<T extends Line>(line: T): T[] {
  if (!line.ops.some(isBreak)) return [line];
  const parts: EditorOp[][] = [[]];
  for (const op of line.ops) {
    if (isBreak(op)) parts.push([]);
    else parts.at(-1)!.push(op);
  }
  return parts.map((ops, index) => ({
    ...line,
    ops,
    formats: index ? omit(line.formats, 'ids') : line.formats,
  }));
}

/** Returns the line's HTML ids, which links within the page can point to. */
export function idsOf({ formats: { ids } }: Line): string[] {
  return typeof ids === 'string' ? ids.split(' ') : [];
}

export function withIds<T extends Line>(line: T, ids: readonly string[]): T {
  const others = omit(line.formats, 'ids');
  return {
    ...line,
    formats: ids.length ? { ...others, ids: [...new Set(ids)].join(' ') } : others,
  };
}
