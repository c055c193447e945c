import { MAX_INDENT } from '../model/lines';
import { numberOf } from '../model/list-markers';
import type { TextItem } from './find-items';
import { tickAtStart } from './ticks';

/**
 * Which markers to believe. `certain` takes only those that no sentence starts with: a bullet, a
 * tick, or a marker before a tab. `likely` adds dashes and numbers that form a run, such as `1.`
 * and `2.`, and `possible` also takes those that stand alone.
 */
export type Confidence = 'certain' | 'likely' | 'possible';

/** A line that starts with something like a marker. */
interface MarkedLine extends Omit<TextItem, 'level'> {
  readonly index: number;
  readonly indent: number;
  /** Whether a tab follows the marker, or the spaces that Word may write for one. */
  readonly isTabbed: boolean;
  /** The bullet, or the kind of numeral and its punctuation. Items of one list share it. */
  readonly style: string;
  readonly number?: number;
}

/** Word writes a bullet from a symbol font as a private-use character or as a letter. */
const bullet =
  /^([•·◦‣⁃∙●○▪▫■◆❖➢➤\uf020-\uf0ff](?=[\s\p{L}]|$)|[-*+–](?=\s)|[o§Øvü](?=\t|\s{2}))\s*/u;
const numeral = /^(\(?(?:\d{1,3}|[a-z]|[ivxl]{2,7})[.)]|\d{1,3}(?:\.\d{1,3}){1,8}\.?)(?:\s+|$)/i;

/** Finds the list items in plain text by their markers alone. Returns them by line index. */
export function guessItems(
  texts: readonly string[],
  confidence: Confidence,
): Map<number, TextItem> {
  const marked = markedLines(texts);
  const inRuns = linesInRuns(marked);
  const items = new Map<number, TextItem>();
  const numerals = new Set<string>();
  let open: MarkedLine[] = [];
  let next = 0;
  for (const line of marked) {
    const { index, indent, marker, tick, length } = line;
    if (texts.slice(next, index).some((text) => /^\S/.test(text))) open = [];
    next = index + 1;
    const isNested = open.length > 0 && indent > open[0].indent;
    const isLikely = confidence === 'likely' && (inRuns.has(line) || isNested);
    // `1.5` is a marker only under an item 1. Anywhere else it is an amount.
    const parent = /^([\d.]+)\.\d+$/.exec(marker)?.[1];
    const isItem = parent
      ? numerals.has(parent)
      : confidence === 'possible' || isLikely || isCertain(line);
    if (!isItem) {
      if (!indent) open = [];
      continue;
    }
    numerals.add(marker.replace(/\.$/, ''));
    open = [...parentsOf(line, open), line].slice(0, MAX_INDENT + 1);
    items.set(index, { marker, tick, length, level: open.length });
  }
  return items;
}

function isCertain({ marker, tick, isTabbed }: MarkedLine): boolean {
  return !!tick || isTabbed || !/^[-*+–(\w]/.test(marker);
}

/** Word indents no item, so there a new style of marker shows a deeper level. */
function parentsOf(line: MarkedLine, open: readonly MarkedLine[]): readonly MarkedLine[] {
  const sibling = open.findIndex(
    ({ indent, style }) =>
      indent > line.indent || (indent === line.indent && (!line.isTabbed || style === line.style)),
  );
  return sibling < 0 ? open : open.slice(0, sibling);
}

/** Returns the lines whose marker repeats or counts on from another with the same indent. */
function linesInRuns(marked: readonly MarkedLine[]): Set<MarkedLine> {
  const inRuns = new Set<MarkedLine>();
  const lastOfList = new Map<string, MarkedLine>();
  for (const line of marked) {
    const list = `${line.indent} ${line.style}`;
    const before = lastOfList.get(list);
    if (before && (line.number === undefined || line.number === before.number! + 1))
      inRuns.add(before).add(line);
    lastOfList.set(list, line);
  }
  return inRuns;
}

function markedLines(texts: readonly string[]): MarkedLine[] {
  const lastByType = new Map<string, number>();
  return texts.flatMap((text, index) => {
    const indent = Math.max(text.search(/\S/), 0);
    const rest = text.slice(indent);
    const numbered = numeral.exec(rest);
    const [written = '', marker = ''] = numbered ?? bullet.exec(rest) ?? [];
    const tick = tickAtStart(rest.slice(written.length));
    if (!marker && !tick) return [];
    return {
      index,
      indent,
      marker,
      tick,
      length: indent + written.length + (tick?.length ?? 0),
      isTabbed: /\t|\s{3}/.test(written),
      ...(numbered ? readNumeral(marker, lastByType) : { style: marker }),
    };
  });
}

/** `i` and `v` are both letters and Roman numerals, so the numbers before them decide. */
function readNumeral(
  marker: string,
  lastByType: Map<string, number>,
): Pick<MarkedLine, 'style' | 'number'> {
  const own = marker.match(/\w+/g)!.at(-1)!;
  const readings = ['1', 'i', 'I', 'a', 'A'].flatMap((type) => {
    const number = numberOf(own, type);
    return number === undefined ? [] : { type, number };
  });
  const { type, number } = readings.find((each) => lastByType.get(each.type) === each.number - 1) ??
    (/^[a-hj-z]$/i.test(own) ? readings.at(-1) : readings[0]) ?? { type: own, number: 0 };
  lastByType.set(type, number);
  return { style: marker.replace(/\w+/g, type), number };
}
