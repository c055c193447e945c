import type { EditorOp } from 'ngx-intake/private/document';

/** The value of an editor with `format="delta"`: Quill's document, as plain JSON. */
export interface EditorDelta {
  readonly ops: readonly EditorOp[];
}

/** The value that an editor gives to its form control. */
export type EditorValue = string | EditorDelta | null;

/** Returns the ops of a delta or of a bare array, or `undefined` unless all of them are inserts. */
export function deltaOps(value: unknown): readonly EditorOp[] | undefined {
  const ops: unknown = Array.isArray(value) ? value : (value as Partial<EditorDelta> | null)?.ops;
  const inserts = (op: Partial<EditorOp> | null): boolean =>
    typeof op?.insert === 'string' || (typeof op?.insert === 'object' && op.insert !== null);
  if (!Array.isArray(ops) || !ops.every(inserts)) return undefined;
  return ops.map(({ insert, attributes }: EditorOp) => ({
    insert,
    attributes: attributes ?? undefined,
  }));
}

const endTagOrDeclaration = /<\/[a-z][\w:-]*\s*>|<!(--|doctype)/i;
const loneTag =
  /<(br|hr|p|div|li|[ou]l|h[1-6]|table|pre|blockquote)\s*\/?>|<[a-z][\w:-]*\s[^<>=]*=\s*["']|<(img|p|br|hr|iframe|embed)\s[^<>=]*=/i;

/**
 * Whether a stored string is plain text. `a<b then c>d` is, although a parser would find a tag in
 * it.
 */
export function isPlainText(value: string): boolean {
  return !endTagOrDeclaration.test(value) && !loneTag.test(value);
}

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
