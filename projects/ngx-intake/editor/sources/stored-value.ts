import {
  decodePaths,
  toLines,
  type LostContent,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { deltaOps, isPlainText, parseJson } from '../value/editor-value';
import { lineEnds, withoutBom } from '../value/text-to-ops';
import { readSource } from './read-source';

/** A document, and what of its source is not in it. */
export interface StoredDocument {
  readonly lines: readonly NestedLine[];
  readonly lost: readonly LostContent[];
}

/** The document that a model value holds. Nothing if the value is not a document. */
export function readValue(
  value: unknown,
  format: 'html' | 'delta',
  schema: Schema,
): StoredDocument | undefined {
  const given = typeof value === 'string' ? withoutBom(value) : (value ?? '');
  if (given === '') return { lines: [], lost: [] };
  if (typeof given === 'string' && format === 'html') {
    const html = isPlainText(given)
      ? paragraphsOf(given)
      : preserveNbsp(escapeStrayLessThans(given));
    return readSource(html, { schema });
  }
  const ops = deltaOps(typeof given === 'string' ? parseJson(given) : given);
  return ops && { lines: decodePaths(toLines(ops, schema.isBlockEmbed)), lost: [] };
}

/** Entities stay entities: a one-line value that came from `innerHTML` has them and no tag. */
function paragraphsOf(text: string): string {
  const lines = text
    .replace(/&(?!#?\w+;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .split(lineEnds);
  if (lines.length > 1 && !lines.at(-1)) lines.pop();
  return lines.map((line) => `<p style="white-space:pre-wrap">${line}</p>`).join('');
}

/** A parser would take `<b then stop</p>` for one tag, and drop its words. */
function escapeStrayLessThans(html: string): string {
  return html.replace(/<(?=[a-z][^<>"'=]*(<|$))/gi, '&lt;');
}

/** ngx-quill writes a space as `&nbsp;` and a no-break space as itself, which parsing would make alike. */
function preserveNbsp(html: string): string {
  if (!html.includes('\u00a0') || !html.includes('&nbsp;')) return html;
  return html.replace(/<[a-z](?:[^<>"]|"[^"]*")*>|\u00a0+/gi, (found) =>
    found.startsWith('<') ? found : `<span style="white-space: pre-wrap">${found}</span>`,
  );
}
