import type { EditorOp } from 'ngx-intake/private/document';

/** The value of an editor with `format="delta"`: Quill's document, as plain JSON. */
export interface EditorDelta {
  readonly ops: readonly EditorOp[];
}

/** What an editor gives its form. */
export type EditorValue = string | EditorDelta | null;

/** The ops of a Delta or of a bare list, if all of them insert something. */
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

/** Whether a stored string has no markup. `a<b then c>d` has none, whatever a parser would make of it. */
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
