import {
  decodePaths,
  isNestedTooDeep,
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

/**
 * Reads a form's value into lines. Returns `undefined` if the value is not a document. `inspect` is
 * shown the inert tree of an HTML value before anything changes it.
 */
export function readValue(
  value: unknown,
  format: 'html' | 'delta',
  schema: Schema,
  inspect?: (body: HTMLElement) => void,
): StoredDocument | undefined {
  const given = typeof value === 'string' ? withoutBom(value) : (value ?? '');
  if (given === '') return { lines: [], lost: [] };
  if (typeof given === 'string' && format === 'html') {
    if (isPlainText(given)) return readSource(paragraphsOf(given), { schema, isFromText: true });
    const html = preserveNbsp(escapeStrayLessThans(given), !!schema.markup);
    return readSource(html, { schema, inspect });
  }
  const ops = deltaOps(typeof given === 'string' ? parseJson(given) : given);
  if (!ops) return undefined;
  const isTooDeep = !!schema.markup && ops.some(({ attributes }) => isNestedTooDeep(attributes));
  const lines = decodePaths(toLines(ops, schema.isBlockEmbed));
  return { lines, lost: isTooDeep ? [{ kind: 'other' }] : [] };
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
 * Comments, drawings and formulas that may be kept are left alone: a `span` would end them.
 */
function preserveNbsp(html: string, keepsMarkup: boolean): string {
  if (!html.includes('\u00a0')) return html;
  const tagOrSpaces = /<[a-z](?:="[^"]*"|='[^']*'|[^<>])*>|\u00a0+/gi;
  const whole = /<!--[^<>]*>|<(svg|math)\b[^]*?(?:<\/\1>|$)/;
  const pattern = keepsMarkup
    ? new RegExp(`${whole.source}|${tagOrSpaces.source}`, 'gi')
    : tagOrSpaces;
  return html.replace(pattern, (found) =>
    found.startsWith('<') ? found : `<span style="white-space: pre-wrap">${found}</span>`,
  );
}
