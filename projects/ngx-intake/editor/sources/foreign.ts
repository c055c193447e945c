import {
  copyWith,
  createOp,
  emptyLine,
  idsOf,
  imageOf,
  isBlank,
  mergeOps,
  schemeOf,
  trimLines,
  withIds,
  type EditorOp,
  type NestedLine,
  type Schema,
} from 'ngx-intake/private/document';
import { inlineClassStyles } from './class-styles';
import { markCode } from './code';
import { tidyCodeFrames } from './code-frames';
import { withReadableColours } from './colours';
import { tidyConfluence } from './confluence';
import { tidyGoogleDocs } from './google-docs';
import { embeddedType } from './image-data';
import { tidyLibreOffice } from './libreoffice';
import { tidyNotion } from './notion';
import { padPartialTable, type UncopiedCells } from './partial-table';
import { readSource, type SourceReading } from './read-source';
import type { Tidier } from './tidier';
import { tidyWebPage } from './web-page';

/** The formats to drop from links, whose appearance is up to the app. */
const notForLinks = ['font', 'size', 'color', 'underline'];
/**
 * The formats to drop from other text. This includes relative links, which would point into this
 * app.
 */
const notForText = ['font', 'size', 'link', 'linkAttributes'];

/**
 * Reads HTML from another program. It keeps structure and emphasis, and drops fonts, sizes and the
 * page's colours.
 */
export function readForeign(html: string, schema: Schema, ...more: Tidier[]): SourceReading {
  // Spreadsheets can copy rows without a `table`, and the parser would drop their tags.
  const isRows = /<t[rd][\s>]/i.test(html) && !/<table[\s>]/i.test(html);
  let uncopied: UncopiedCells | undefined;
  const tidiers: Tidier[] = [
    inlineClassStyles,
    ...more,
    tidyLibreOffice,
    tidyGoogleDocs,
    tidyConfluence,
    markCode,
    tidyCodeFrames,
    tidyNotion,
    tidyWebPage,
    (body) => (uncopied = padPartialTable(body, html)),
  ];
  const { lines: read, ...rest } = readSource(
    isRows ? `<table>${html}</table>` : html,
    { schema, foreign: true },
    tidiers,
  );
  const addressOf = ({ attributes }: EditorOp): string => {
    const link = attributes?.['link'];
    return typeof link === 'string' ? link : ((link && schema.linkFor(link)?.href) as string) || '';
  };
  const fragments = linkedFragments(read, addressOf);
  const lines = withReadableColours(
    read.map((line) => tidyLine(line, fragments, addressOf)),
    html,
  );
  const isInTable = (line?: NestedLine): boolean => !!line?.path.some(({ box }) => box === 'table');
  const filled = trimLines(lines, (line) => !isBlank(line) || isInTable(line));
  // An empty line after a final table puts the caret below it, where the user can go on typing.
  return {
    ...rest,
    uncopied,
    lines: isInTable(filled.at(-1)) ? [...filled, emptyLine([])] : filled,
  };
}

/**
 * Returns the fragment URLs, such as `#note`, for which the lines contain both a link and its
 * target.
 */
function linkedFragments(
  lines: readonly NestedLine[],
  addressOf: (op: EditorOp) => string,
): Set<unknown> {
  const fragments = lines.flatMap(idsOf).map((id) => `#${id}`);
  const links = new Set(fragments.length ? lines.flatMap(({ ops }) => ops.map(addressOf)) : []);
  return new Set(fragments.filter((address) => links.has(address)));
}

function tidyLine(
  given: NestedLine,
  fragments: Set<unknown>,
  addressOf: (op: EditorOp) => string,
): NestedLine {
  const ids = idsOf(given);
  const line = ids.length
    ? withIds(
        given,
        ids.filter((id) => fragments.has(`#${id}`)),
      )
    : given;
  const isCode = !!line.formats['code-block'];
  if (isBlank(line) && !isCode) return { ...line, ops: [] };
  const ops = line.ops.map((op) => {
    if (!op.attributes) return createOp(tidyInsert(op, isCode));
    const address = addressOf(op);
    const isLink = fragments.has(address) || !!schemeOf(address);
    const dropped = isLink ? notForLinks : notForText;
    const kept: Record<string, unknown> = {};
    for (const name in op.attributes)
      if (op.attributes[name] && !dropped.includes(name)) kept[name] = op.attributes[name];
    return createOp(tidyInsert(op, isCode), kept);
  });
  return copyWith(line, { ops: mergeOps(ops) });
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
