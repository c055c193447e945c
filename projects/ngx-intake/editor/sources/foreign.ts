import { blankIn, type NestedLine } from '../document/boxes';
import { copyWith } from '../document/copy-with';
import { schemeOf } from '../document/fit';
import { embeddedType } from '../document/image-data';
import {
  idsOf,
  imageOf,
  isBlank,
  merged,
  opOf,
  trimLines,
  withIds,
  type EditorOp,
} from '../document/lines';
import type { Schema } from '../document/schema';
import { inlineClassStyles } from './class-styles';
import { markCode } from './code';
import { withReadableColours } from './colours';
import { tidyGoogleDocs } from './google-docs';
import { tidyLibreOffice } from './libreoffice';
import { readSource, type SourceReading } from './read-source';
import type { Tidier } from './tidier';
import { tidyWebPage } from './web-page';

/** Reads the HTML of another program, keeping its structure and dropping its looks. */
export function readForeign(html: string, schema: Schema, ...more: Tidier[]): SourceReading {
  // Spreadsheets can hand over rows with no table, and a parser would drop their tags.
  const isRows = /<t[rd][\s>]/i.test(html) && !/<table[\s>]/i.test(html);
  const tidiers = [
    inlineClassStyles,
    ...more,
    tidyLibreOffice,
    tidyGoogleDocs,
    markCode,
    tidyWebPage,
  ];
  const { lines: read, ...rest } = readSource(
    isRows ? `<table>${html}</table>` : html,
    { schema, foreign: true },
    tidiers,
  );
  const addressOf = ({ attributes }: EditorOp): string => {
    const link = attributes?.['link'];
    return typeof link === 'string'
      ? link
      : ((link && schema.linkFor(link)?.getAttribute('href')) as string) || '';
  };
  const places = linkedPlaces(read, addressOf);
  const lines = withReadableColours(
    read.map((line) => tidyLine(line, places, addressOf)),
    html,
  );
  const isInTable = (line?: NestedLine): boolean => !!line?.path.some(({ box }) => box === 'table');
  const filled = trimLines(lines, (line) => !isBlank(line) || isInTable(line));
  // The caret ends up after a table, where the person goes on writing.
  return { ...rest, lines: isInTable(filled.at(-1)) ? [...filled, blankIn([])] : filled };
}

/** The addresses such as `#note` that have both a link and its place in these lines. */
function linkedPlaces(
  lines: readonly NestedLine[],
  addressOf: (op: EditorOp) => string,
): Set<unknown> {
  const links = new Set(lines.flatMap(({ ops }) => ops.map(addressOf)));
  return new Set(
    lines
      .flatMap(idsOf)
      .map((id) => `#${id}`)
      .filter((address) => links.has(address)),
  );
}

function tidyLine(
  given: NestedLine,
  places: Set<unknown>,
  addressOf: (op: EditorOp) => string,
): NestedLine {
  const ids = idsOf(given);
  const line = ids.length
    ? withIds(
        given,
        ids.filter((id) => places.has(`#${id}`)),
      )
    : given;
  const isCode = !!line.formats['code-block'];
  if (isBlank(line) && !isCode) return { ...line, ops: [] };
  const ops = line.ops.map((op) => {
    const address = addressOf(op);
    const isLink = places.has(address) || !!schemeOf(address);
    // A relative address would point into this app, and a link's looks are the app's to choose.
    const dropped = ['font', 'size', ...(isLink ? ['color', 'underline'] : ['link'])];
    const kept = Object.entries(op.attributes ?? {}).filter(
      ([name, value]) => value && !dropped.includes(name),
    );
    return opOf(tidyInsert(op, isCode), Object.fromEntries(kept));
  });
  return copyWith(line, { ops: merged(ops) });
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
