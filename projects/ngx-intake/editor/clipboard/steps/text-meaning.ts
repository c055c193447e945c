import {
  checkBoxOf,
  imagesOf,
  itemOf,
  linesToText,
  restoreMarkers,
  textIn,
  textOf,
  withScriptsAsText,
  type NestedLine,
} from 'ngx-intake/private/document';
import type { Range } from 'quill';
import { pastePlaceAt, type PastePlace } from '../../quill/selection/paste-place';
import { lossProblems, type EditorProblem } from '../../reporting/problem';
import { isNestedDeeperThan } from '../../sources/nesting';
import type { UncopiedCells } from '../../sources/partial-table';
import type { SourceReading } from '../../sources/read-source';
import { lineEnds } from '../../value/text-to-ops';
import { mapContent, type Paste, type PasteResult, type Step } from './interceptor';
import { withOutsideHtml } from './read-outside';
import {
  cellsInHtml,
  mayHaveQuotedCell,
  unquotedRows,
  valueOfCell,
  withoutExcelSyntax,
} from './spreadsheet-text';
import type { TextContent, TextSource } from './text-content';

/** Matches HTML with content that plain text tends to get wrong or omit. */
const suspect =
  /<(su[pb]|math|mjx-|svg|canvas|video|audio|iframe|object|o?embed|img|li[\s>])|<button|role=["']?button|data-task-l|&lt;aside|type=["']?checkbox|vertical-align:\s*su|(font-family:|face=)\s*(["']|&quot;)?(symbol|w(ing|eb)dings)|katex|mathjax/i;

/**
 * Returns the step that corrects another program's plain text for a paste at `range`. That text may
 * have `103` for 10³, a list without its numbers, or a cell in quote marks. The step also reports
 * content that text cannot hold.
 */
export const keepMeaningOfText =
  (range: Range): Step =>
  (paste, next, { limits, messages }) => {
    const { as, origin, html, text, editor } = paste;
    if (origin === 'internal' || !text || (html && as !== 'text')) return next(paste);
    const place = pastePlaceAt(editor, range);
    const proceed = (
      source: TextSource,
      problems: EditorProblem[] = [],
      images = 0,
      uncopied?: UncopiedCells,
    ): PasteResult =>
      mapContent(
        // An empty cell leaves no text. Passing that on would have the HTML read in its place.
        next({ ...paste, text: source.text || text }),
        (content): TextContent =>
          content.plain
            ? {
                ...content,
                ops: source.text || textIn(content.ops).trim() ? content.ops : [],
                source,
                uncopied,
                imagesLost: (content.imagesLost ?? 0) + images,
                problems: [...(content.problems ?? []), ...problems],
              }
            : content,
      );

    if (!html) return proceed({ text: withoutExcelSyntax(text, place), original: text });
    if (!canHtmlMatter(paste, place))
      return proceed({ text: cellsInHtml(html) === 'one' ? valueOfCell(text) : text });
    if (html.length > limits.textLength || isNestedDeeperThan(html, limits.depth))
      return proceed({ text }, [{ reason: 'content-lost', message: messages.contentUnchecked }]);
    return withOutsideHtml(paste, (reading) => {
      const { lines } = reading;
      const mended = mendText(paste, reading, place);
      const isRebuilt = mended === undefined;
      // Text that was lost in reading the HTML matters only if the pasted text is rebuilt from it.
      const lost = reading.lost.filter(({ kind }) => isRebuilt || kind !== 'text');
      return proceed(
        isRebuilt
          ? { text: linesToText(lines).replace(/\n$/, '') || text, lines }
          : { text: mended, original: text, lines },
        lossProblems({ lost }, messages),
        imagesOf(lines.flatMap(({ ops }) => ops)).length,
        reading.uncopied,
      );
    });
  };

/** Whether the HTML can change the result. Parsing is costly, so other HTML is not parsed. */
function canHtmlMatter({ html, text }: Paste, { isInItem, isInCell }: PastePlace): boolean {
  if (suspect.test(html)) return true;
  if (/mso-list/i.test(html) && (isInItem || !isFlatNumberedList(html, text))) return true;
  const cells = cellsInHtml(html);
  if (cells === 'none') return false;
  return (
    mayHaveQuotedCell(text) ||
    (cells === 'one' ? /<br/i.test(html) : isInCell || hasShortFirstRow(text))
  );
}

function hasShortFirstRow(text: string): boolean {
  const [first, second = 0] = text.split('\n', 2).map((row) => row.split('\t').length);
  return first < second;
}

/** Word's text is right for several numbered items of one level, unless it goes into a list. */
function isFlatNumberedList(html: string, text: string): boolean {
  return text.trim().includes('\n') && !/^\S\s/m.test(text) && !/level[2-9]\s+lfo/.test(html);
}

/**
 * Returns the program's text with corrections, or `undefined` if it must be rebuilt from the HTML.
 */
function mendText(
  { html, text }: Paste,
  { lines, isReworded, uncopied }: SourceReading,
  place: PastePlace,
): string | undefined {
  const ops = lines.flatMap((line) => line.ops);
  if (isReworded || textIn(withScriptsAsText(ops)) !== textIn(ops)) return undefined;
  const padding = hasShortFirstRow(text) ? '\t'.repeat(uncopied?.before ?? 0) : '';
  const unquoted =
    cellsInHtml(html) === 'one' ? valueOfCell(text, lines) : unquotedRows(padding + text, lines);
  const hasMarkers =
    lines.some(({ path }) => path.some(({ box }) => box === 'item')) || /checkbox/i.test(html);
  // Unlike a browser, Word writes a marker and a line end for a single item too.
  if (isPhrase(lines, place)) return /mso-list/i.test(html) ? ops.map(textOf).join('') : unquoted;
  return hasMarkers ? restoreMarkers(unquoted.replace(lineEnds, '\n'), lines) : unquoted;
}

/**
 * Whether the words of a single item continue a sentence, where a bullet or number has no place.
 */
function isPhrase(lines: readonly NestedLine[], { hasHead }: PastePlace): boolean {
  const item = lines.length === 1 ? itemOf(lines[0]) : undefined;
  return hasHead && !!item && !checkBoxOf(item.list);
}
