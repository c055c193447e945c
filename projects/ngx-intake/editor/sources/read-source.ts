import {
  classesOf,
  findLostContent,
  listVisibleContent,
  parseUntrusted,
  readHtml,
  type LostContent,
  type NestedLine,
  type ReadOptions,
  type VisibleContent,
} from 'ngx-intake/private/document';
import { tidyControls } from './controls';
import { tidyFormulas } from './formulas';
import { tidyLayout } from './layout';
import { tidyMedia } from './media';
import { tidySymbolFonts } from './symbol-fonts';
import type { Source, Tidier } from './tidier';

/** What some HTML came to. */
export interface SourceReading {
  readonly lines: NestedLine[];
  readonly lost: readonly LostContent[];
  /** A plain-text copy of the source would say something else. */
  readonly isReworded: boolean;
}

/** These give content that no document holds its best stand-in, wherever the HTML is from. */
const standIns: Tidier[] = [tidyFormulas, tidyMedia, tidyControls, tidySymbolFonts, tidyLayout];

/**
 * Reads untrusted HTML, pasted or stored, and compares what it showed with what was read. What a
 * tidier takes out is taken out on purpose; anything else that goes is a loss.
 */
export function readSource(
  html: string,
  options: ReadOptions,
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

  const cleaned = parseUntrusted(html, (body) => {
    const source: Source = {
      ...options,
      html,
      find: (selector) => [...body.querySelectorAll(selector)].filter((each) => !isInEmbed(each)),
      reworded: () => (isReworded = true),
      lose: (content) => lost.push(content),
    };
    for (const tidy of [...tidiers, ...standIns]) tidy(body, source);
    visible = listVisibleContent(body, isEmbed);
  });
  const lines = readHtml(cleaned, options);
  return { lines, lost: [...lost, ...findLostContent(lines, visible)], isReworded };
}
