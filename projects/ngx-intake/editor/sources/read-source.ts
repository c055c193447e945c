import {
  classesOf,
  findLostContent,
  listVisibleContent,
  markKeptElements,
  MAX_INDENT,
  parseUntrusted,
  readHtml,
  type LostContent,
  type Marks,
  type NestedLine,
  type ReadOptions,
  type VisibleContent,
} from 'ngx-intake/private/document';
import { tidyControls } from './controls';
import { tidyFormulas } from './formulas';
import { tidyHiddenColumns } from './hidden-columns';
import { tidyInvisible } from './invisible';
import { tidyLayout } from './layout';
import { tidyMedia } from './media';
import type { UncopiedCells } from './partial-table';
import { tidySymbolFonts } from './symbol-fonts';
import type { Source, Tidier } from './tidier';

/** The result of reading some HTML. */
export interface SourceReading {
  readonly lines: NestedLine[];
  readonly lost: readonly LostContent[];
  /** Whether text was rewritten, so that it differs from the source program's plain text. */
  readonly isReworded: boolean;
  /** Set if the HTML starts with a table of which a browser copied only a part. */
  readonly uncopied?: UncopiedCells;
}

/** Options for reading untrusted HTML. */
export interface SourceOptions extends ReadOptions {
  /** Whether the HTML was made here from plain text, and so has no markup to keep. */
  readonly isFromText?: boolean;
  /** Is shown the inert tree before anything changes it. */
  readonly inspect?: (body: HTMLElement) => void;
}

/**
 * These tidiers run on HTML from any source. They replace content that a document cannot hold with
 * the closest thing that it can.
 */
const commonTidiers: Tidier[] = [
  tidyFormulas,
  tidyHiddenColumns,
  tidyInvisible,
  tidyMedia,
  tidyControls,
  tidySymbolFonts,
  tidyLayout,
];

/** Selects an item that is nested deeper than a document can hold. */
const itemPastLastLevel = `${'li > :is(ol, ul) > '.repeat(MAX_INDENT + 1)}li`;

/**
 * Reads untrusted HTML, pasted or stored, into lines, and reports visible content that did not
 * arrive. What a tidier removes is not reported, unless the tidier calls `lose`.
 */
export function readSource(
  html: string,
  options: SourceOptions,
  tidiers: readonly Tidier[] = [],
): SourceReading {
  const lost: LostContent[] = [];
  let isReworded = false;
  let visible!: VisibleContent;
  const isEmbed = (element: Element): boolean =>
    element.hasAttribute('data-formula') ||
    classesOf(element).includes('ql-formula') ||
    (!options.foreign && options.schema.isOwnEmbed(element));
  const isInEmbed = (element: Element | null): boolean =>
    !!element && (isEmbed(element) || isInEmbed(element.parentElement));

  const { schema, foreign, isFromText } = options;
  const rules = schema.supportsNesting && !foreign && !isFromText ? schema.markup : undefined;
  let marks: Marks | undefined;

  const prepare = (body: HTMLElement): void => {
    options.inspect?.(body);
    const kept = rules && markKeptElements(body, schema, rules);
    marks = kept?.marks;
    if (kept?.isTooDeep) lost.push({ kind: 'other' });
    const source: Source = {
      ...options,
      html,
      find: (selector) => [...body.querySelectorAll(selector)].filter((each) => !isInEmbed(each)),
      reworded: () => (isReworded = true),
      lose: (content) => lost.push(content),
    };
    for (const tidy of [...tidiers, ...commonTidiers]) tidy(body, source);
    visible = listVisibleContent(body, isEmbed);
  };
  // DOMPurify does not know Outlook's `o:p`.
  const cleaned = parseUntrusted(html, prepare, rules ? ['o:p'] : []);
  if (!foreign && cleaned.querySelector(itemPastLastLevel)) lost.push({ kind: 'other' });
  const lines = readHtml(cleaned, { ...options, marks });
  return { lines, lost: [...lost, ...findLostContent(lines, visible)], isReworded };
}
