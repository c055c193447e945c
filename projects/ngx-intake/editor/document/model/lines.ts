/** Formats by name, as Quill keeps them: `{ bold: true }`, `{ header: 2 }`. */
export type Formats = Readonly<Record<string, unknown>>;

/** A piece of a document in Quill's form: text, or one embed such as `{ image: address }`. */
export interface EditorOp {
  readonly insert: string | Readonly<Record<string, unknown>>;
  readonly attributes?: Formats;
}

/** What Quill calls a line: a paragraph, a heading, a line of code, or a box that holds no more. */
export interface Line {
  /** The content, without the line break. */
  readonly ops: readonly EditorOp[];
  readonly formats: Formats;
  /** The line is one embed that has no line break of its own, such as a video. */
  readonly isEmbed?: boolean;
}

/** The deepest indent that Quill has a class for. */
export const MAX_INDENT = 8;

const noFormats: Formats = {};

export const blankLine: Line = { ops: [], formats: {} };

/** An op that has `attributes` only when there are any. */
export function opOf(insert: EditorOp['insert'], attributes?: Formats): EditorOp {
  return hasAny(attributes) ? { insert, attributes } : { insert };
}

/** Whether there are any formats. It runs for each piece of a document, and makes no list of names. */
export function hasAny(formats: Formats | undefined): formats is Formats {
  for (const name in formats) if (Object.hasOwn(formats, name)) return true;
  return false;
}

/** Adds an op, joining it to text of the same formats. Quill's own `concat` copies the list. */
export function append(ops: EditorOp[], { insert, attributes }: EditorOp): void {
  const last = ops.at(-1);
  if (insert === '') return;
  if (
    typeof last?.insert === 'string' &&
    typeof insert === 'string' &&
    sameFormats(last.attributes, attributes)
  ) {
    ops[ops.length - 1] = opOf(last.insert + insert, attributes);
  } else {
    ops.push(opOf(insert, attributes));
  }
}

/** The same content, with neighbouring text of the same formats as one op. */
export function merged(ops: readonly EditorOp[]): EditorOp[] {
  const result: EditorOp[] = [];
  for (const op of ops) append(result, op);
  return result;
}

export function sameFormats(a: Formats = noFormats, b: Formats = noFormats): boolean {
  if (a === b) return true;
  for (const name in a) if (!Object.hasOwn(b, name) || !isSameValue(a[name], b[name])) return false;
  for (const name in b) if (!Object.hasOwn(a, name)) return false;
  return true;
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}

export function without(formats: Formats, ...names: string[]): Formats {
  const kept: Record<string, unknown> = {};
  for (const name of Object.keys(formats)) if (!names.includes(name)) kept[name] = formats[name];
  return kept;
}

/** A line's formats. An embed that is a line of its own carries them itself. */
export function lineFormatsOf({ ops, formats, isEmbed }: Line): Formats {
  return isEmbed ? (ops[0].attributes ?? {}) : formats;
}

export function withLineFormats({ ops, isEmbed }: Line, formats: Formats): Line {
  return isEmbed ? { ops: [opOf(ops[0].insert, formats)], formats: {}, isEmbed } : { ops, formats };
}

/** Splits a document into lines. The last line break may be missing. */
export function toLines(ops: readonly EditorOp[], isBlockEmbed: (name: string) => boolean): Line[] {
  const lines: Line[] = [];
  let open: EditorOp[] = [];
  const close = (formats: Formats = {}): void => {
    lines.push({ ops: open, formats });
    open = [];
  };
  for (const op of ops) {
    if (typeof op.insert === 'string' && !op.insert.includes('\n')) {
      append(open, op);
    } else if (typeof op.insert === 'string') {
      const texts = op.insert.split('\n');
      for (let index = 0; index < texts.length; index++) {
        if (index) close(op.attributes);
        if (texts[index]) append(open, opOf(texts[index], op.attributes));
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
    for (const op of line.ops) append(ops, op);
    if (!line.isEmbed) append(ops, opOf('\n', line.formats));
  }
  return ops;
}

/** The name and value of an op's embed. Text has the name `''`. */
export function embedOf({ insert }: EditorOp): [name: string, value: unknown] {
  return (typeof insert === 'string' ? undefined : Object.entries(insert)[0]) ?? ['', insert];
}

/** The address of an op's image, if it is one. */
export function imageOf({ insert }: EditorOp): string | undefined {
  const source = typeof insert === 'string' ? undefined : insert['image'];
  return typeof source === 'string' ? source : undefined;
}

export function imagesOf(ops: readonly EditorOp[]): string[] {
  return ops.map(imageOf).filter((address) => address !== undefined);
}

/** The length in Quill's positions, where an embed takes one. */
export function lengthOf(ops: readonly EditorOp[]): number {
  return ops.reduce((sum, { insert }) => sum + (typeof insert === 'string' ? insert.length : 1), 0);
}

/** The text of some ops, without their embeds. */
export function textIn(ops: readonly EditorOp[]): string {
  return ops.map(({ insert }) => (typeof insert === 'string' ? insert : '')).join('');
}

/** The lines from the first filled one to the last. */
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

/** The content between two positions. */
export function sliceOps(ops: readonly EditorOp[], start: number, end = Infinity): EditorOp[] {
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

/** A line break within a line. */
export function breakOp(attributes?: Formats): EditorOp {
  return opOf({ 'line-break': true }, attributes);
}

export function isBreak({ insert }: EditorOp): boolean {
  return typeof insert !== 'string' && 'line-break' in insert;
}

/** A line for each part between breaks, for where there can be none. */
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
    formats: index ? without(line.formats, 'ids') : line.formats,
  }));
}

/** The ids that links within the page know a line by. */
export function idsOf({ formats: { ids } }: Line): string[] {
  return typeof ids === 'string' ? ids.split(' ') : [];
}

export function withIds<T extends Line>(line: T, ids: readonly string[]): T {
  const others = without(line.formats, 'ids');
  return {
    ...line,
    formats: ids.length ? { ...others, ids: [...new Set(ids)].join(' ') } : others,
  };
}
