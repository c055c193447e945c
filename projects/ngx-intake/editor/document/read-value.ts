import { toOps, type EditorOp } from './lines';
import { readHtml } from './read-html';
import { parseUntrusted } from './sanitize';
import type { Schema } from './schema';
import { stow } from './stow';

/** The value of an editor with `format="delta"`: Quill's document, as plain JSON. */
export interface EditorDelta {
  readonly ops: readonly EditorOp[];
}

/** What an editor gives its form. */
export type EditorValue = string | EditorDelta | null;

/** The document that a model value holds. Nothing if the value is not a document. */
export function readValue(
  value: unknown,
  format: 'html' | 'delta',
  schema: Schema,
): readonly EditorOp[] | undefined {
  if (value === null || value === undefined || value === '') return [];
  if (typeof value !== 'string') return deltaOps(value);
  if (format === 'html')
    return toOps(stow(readHtml(parseUntrusted(withRealTies(value)), { schema }), schema));
  try {
    return deltaOps(JSON.parse(value));
  } catch {
    return undefined;
  }
}

/** ngx-quill writes a space as `&nbsp;` and a no-break space as itself, which parsing would make alike. */
function withRealTies(html: string): string {
  if (!html.includes('\u00a0') || !html.includes('&nbsp;')) return html;
  return html.replace(/<[a-z](?:[^<>"]|"[^"]*")*>|\u00a0+/gi, (found) =>
    found.startsWith('<') ? found : `<span style="white-space: pre-wrap">${found}</span>`,
  );
}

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
