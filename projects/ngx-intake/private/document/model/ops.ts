/** Formats by name, as Quill keeps them: `{ bold: true }`, `{ header: 2 }`. */
export type Formats = Readonly<Record<string, unknown>>;

/** A piece of a document in Quill's form: text, or one embed such as `{ image: address }`. */
export interface EditorOp {
  readonly insert: string | Readonly<Record<string, unknown>>;
  readonly attributes?: Formats;
}

const noFormats: Formats = {};

/** An op that has `attributes` only when there are any. */
export function createOp(insert: EditorOp['insert'], attributes?: Formats): EditorOp {
  return hasAny(attributes) ? { insert, attributes } : { insert };
}

/** Whether there are any formats. It runs for each piece of a document, and makes no list of names. */
export function hasAny(formats: Formats | undefined): formats is Formats {
  for (const name in formats) if (Object.hasOwn(formats, name)) return true;
  return false;
}

/** Adds an op, joining it to text of the same formats. Quill's own `concat` copies the list. */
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

/** The same content, with neighbouring text of the same formats as one op. */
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

/** The content between two positions. */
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

/** A line break within a line. */
export function breakOp(attributes?: Formats): EditorOp {
  return createOp({ 'line-break': true }, attributes);
}

export function isBreak({ insert }: EditorOp): boolean {
  return typeof insert !== 'string' && 'line-break' in insert;
}
