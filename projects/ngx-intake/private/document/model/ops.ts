/** Formats by name, as Quill keeps them: `{ bold: true }`, `{ header: 2 }`. */
export type Formats = Readonly<Record<string, unknown>>;

/**
 * An op is one insert operation of a Quill delta: a run of text, or one embed such as
 * `{ image: address }`, with its formats.
 */
export interface EditorOp {
  readonly insert: string | Readonly<Record<string, unknown>>;
  readonly attributes?: Formats;
}

const noFormats: Formats = {};

/** Creates an op, and leaves out `attributes` if they are empty. */
export function createOp(insert: EditorOp['insert'], attributes?: Formats): EditorOp {
  return hasAny(attributes) ? { insert, attributes } : { insert };
}

/**
 * Whether there are any formats. This runs for every op, so it avoids the array of `Object.keys`.
 */
export function hasAny(formats: Formats | undefined): formats is Formats {
  for (const name in formats) if (Object.hasOwn(formats, name)) return true;
  return false;
}

/**
 * Appends an op in place, merging it with preceding text that has the same formats. Quill's own
 * `concat` would copy the whole list.
 */
export function appendOp(ops: EditorOp[], { insert, attributes }: EditorOp): void {
  const last = ops.at(-1);
  if (insert === '') return;
  if (
    typeof last?.insert === 'string' &&
    typeof insert === 'string' &&
    sameFormats(last.attributes, attributes)
  ) {
    ops[ops.length - 1] = createOp(last.insert + insert, attributes);
  } else {
    ops.push(createOp(insert, attributes));
  }
}

/** Returns the ops with adjacent text of the same formats merged into one op. */
export function mergeOps(ops: readonly EditorOp[]): EditorOp[] {
  const result: EditorOp[] = [];
  for (const op of ops) appendOp(result, op);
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

export function omit(formats: Formats, ...names: string[]): Formats {
  const kept: Record<string, unknown> = {};
  for (const name of Object.keys(formats)) if (!names.includes(name)) kept[name] = formats[name];
  return kept;
}

/**
 * Returns the name and value of an op's embed. For text, the name is `''` and the value is the
 * text.
 */
export function embedOf({ insert }: EditorOp): [name: string, value: unknown] {
  return (typeof insert === 'string' ? undefined : Object.entries(insert)[0]) ?? ['', insert];
}

/** Returns the image's URL if the op is an image. */
export function imageOf({ insert }: EditorOp): string | undefined {
  const source = typeof insert === 'string' ? undefined : insert['image'];
  return typeof source === 'string' ? source : undefined;
}

export function imagesOf(ops: readonly EditorOp[]): string[] {
  return ops.map(imageOf).filter((address) => address !== undefined);
}

/** Returns the length as Quill counts it, where an embed has length 1. */
export function lengthOf(ops: readonly EditorOp[]): number {
  return ops.reduce((sum, { insert }) => sum + (typeof insert === 'string' ? insert.length : 1), 0);
}

/** Returns the text of the ops, leaving out embeds. */
export function textIn(ops: readonly EditorOp[]): string {
  return ops.map(({ insert }) => (typeof insert === 'string' ? insert : '')).join('');
}

/** Returns the content between two offsets. */
export function sliceOps(ops: readonly EditorOp[], start: number, end = Infinity): EditorOp[] {
  const kept: EditorOp[] = [];
  let at = 0;
  for (const op of ops) {
    const { insert, attributes } = op;
    if (typeof insert === 'string')
      appendOp(
        kept,
        createOp(insert.slice(Math.max(start - at, 0), Math.max(end - at, 0)), attributes),
      );
    else if (at >= start && at < end) kept.push(op);
    at += lengthOf([op]);
  }
  return kept;
}

/** Creates the op for a `br`, a break that does not end the line. */
export function breakOp(attributes?: Formats): EditorOp {
  return createOp({ 'line-break': true }, attributes);
}

export function isBreak({ insert }: EditorOp): boolean {
  return typeof insert !== 'string' && 'line-break' in insert;
}
