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

/** A document read from a stored value, with the content that was lost in reading it. */
export interface StoredDocument {
  readonly lines: readonly NestedLine[];
  readonly lost: readonly LostContent[];
}

/** Reads a form's value into lines. Returns `undefined` if the value is not a document. */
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

/**
 * Converts plain text to HTML paragraphs. Entities are not escaped again, because a one-line value
 * that came from `innerHTML` can have entities and no tags.
 */
function paragraphsOf(text: string): string {
  const lines = text
    .replace(/&(?!#?\w+;)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .split(lineEnds);
  if (lines.length > 1 && !lines.at(-1)) lines.pop();
  return lines.map((line) => `<p style="white-space:pre-wrap">${line}</p>`).join('');
}

/**
 * Escapes each `<` that does not start a real tag. The parser would take `<b then stop</p>` for one
 * tag and drop its words.
 */
function escapeStrayLessThans(html: string): string {
  return html.replace(/<(?=[a-z][^<>"'=]*(<|$))/gi, '&lt;');
}

/**
 * Wraps literal no-break spaces in a `pre-wrap` span. ngx-quill writes an ordinary space as
 * `&nbsp;` and a no-break space as the character itself, and parsing would make them the same.
 */
function preserveNbsp(html: string): string {
  if (!html.includes('\u00a0')) return html;
  return html.replace(/<[a-z](?:="[^"]*"|='[^']*'|[^<>])*>|\u00a0+/gi, (found) =>
    found.startsWith('<') ? found : `<span style="white-space: pre-wrap">${found}</span>`,
  );
}
