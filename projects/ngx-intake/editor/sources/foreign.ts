import { schemeOf } from '../document/fit';
import { embeddedType } from '../document/image-data';
import {
  blankLine,
  imageOf,
  isBlank,
  merged,
  opOf,
  trimLines,
  type EditorOp,
  type Line,
} from '../document/lines';
import { readHtml } from '../document/read-html';
import { parseUntrusted } from '../document/sanitize';
import type { Schema } from '../document/schema';
import { inlineClassStyles } from './class-styles';
import { markCode } from './code';
import { withReadableColours } from './colours';
import { tidyGoogleDocs } from './google-docs';
import { tidyWebPage } from './web-page';

/** Rewrites the habits of one source into ordinary HTML. It gets the cleaned tree and the raw text. */
export type Tidier = (body: HTMLElement, html: string) => void;

/** Reads the HTML of another program, keeping its structure and dropping its looks. */
export function readForeign(html: string, schema: Schema, ...more: Tidier[]): Line[] {
  // Spreadsheets can hand over rows with no table, and a parser would drop their tags.
  const isRows = /<t[rd][\s>]/i.test(html) && !/<table[\s>]/i.test(html);
  const body = parseUntrusted(isRows ? `<table>${html}</table>` : html);
  for (const tidy of [inlineClassStyles, ...more, tidyGoogleDocs, markCode, tidyWebPage])
    tidy(body, html);
  const lines = withReadableColours(readHtml(body, { schema, foreign: true }).map(tidyLine), html);
  const filled = trimLines(lines, (line) => !isBlank(line) || !!line.formats['table']);
  // A table that ends the document would leave no place to go on writing.
  return filled.at(-1)?.formats['table'] ? [...filled, blankLine] : filled;
}

function tidyLine(line: Line): Line {
  const isCode = !!line.formats['code-block'];
  if (isBlank(line) && !isCode) return { ...line, ops: [] };
  const ops = line.ops.map((op) => {
    const isLink = !!schemeOf(String(op.attributes?.['link'] ?? ''));
    // A relative address would point into this app, and a link's looks are the app's to choose.
    const dropped = ['font', 'size', ...(isLink ? ['color', 'underline'] : ['link'])];
    const kept = Object.entries(op.attributes ?? {}).filter(
      ([name, value]) => value && !dropped.includes(name),
    );
    return opOf(tidyInsert(op, isCode), Object.fromEntries(kept));
  });
  return { ...line, ops: merged(ops) };
}

function tidyInsert(op: EditorOp, isCode: boolean): EditorOp['insert'] {
  if (typeof op.insert === 'string')
    return isCode ? op.insert.replaceAll('\u00a0', ' ') : op.insert;
  const address = imageOf(op);
  if (address === undefined) return op.insert;
  const isUsable = /^data:/i.test(address)
    ? embeddedType(address)
    : address.startsWith('//') || schemeOf(address);
  return isUsable ? op.insert : { image: '' };
}
