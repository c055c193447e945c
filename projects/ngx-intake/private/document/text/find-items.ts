import type { Box, NestedLine } from '../model/boxes';
import { getOrCreate } from '../model/get-or-create';
import { isCode } from '../model/line-kinds';
import { markersOf } from '../model/list-markers';
import { textOf } from './plain-text';
import { withScriptsAsText } from './sub-superscript';
import { tickAtStart, type Tick } from './ticks';

/** What stands before the words on a line of plain text. */
export interface LinePrefix {
  /** The bullet or number as it is written, or `''`. */
  readonly marker: string;
  readonly tick?: Tick;
  /** The length of the indent, the marker, the tick and the white space after them. */
  readonly length: number;
}

/** A line of plain text that starts a list item. */
export interface TextItem extends LinePrefix {
  /** The item's nesting. Only its order counts: a greater number is nested in a smaller one. */
  readonly level: number;
}

/** An item of a document that was found in its plain text. */
export interface FoundItem extends TextItem {
  readonly box: Box;
  /** The indented marker that `linesToText` would write. */
  readonly shown: string;
}

/** What a document says about one line of its plain text. */
export interface RecognizedLine {
  /** The innermost item that the line is in. */
  readonly box?: Box;
  /** The white space that belongs to the line itself, as in code. Programs may add to it. */
  readonly indentation: string;
  /** The number of blank lines of code directly before the line. */
  readonly blanksBefore: number;
}

/** Where a document's list items are in its plain text. Lines of text are given by their index. */
export interface FoundItems {
  readonly items: ReadonlyMap<number, FoundItem>;
  /** Every line of text that was recognized, whether or not it starts an item. */
  readonly recognized: ReadonlyMap<number, RecognizedLine>;
  /** The number of items that have words but were not found. */
  readonly missing: number;
}

/**
 * Matches whatever a program may write as a marker: a few characters before a tab, a number,
 * letters with a full stop or bracket, or one character. The document decides whether it really is
 * one.
 */
const possibleMarker =
  /^(\S{1,12}(?: [-–])?(?=\t)|[([]?(?:-?\d[\d.]{0,30}|\p{L}{1,15}(?=[.)\]]))[.):\]]{0,2}|\S\ufe0f?)(?:\s+|$)/u;

/**
 * Finds the list items of a document in the plain text that a program wrote for it, by matching the
 * lines of both in order. This tells a marker from a number that belongs to the item's words.
 */
export function findItems(texts: readonly string[], lines: readonly NestedLine[]): FoundItems {
  const markers = markersOf(lines);
  const candidates = candidatesByWords(texts);
  const items = new Map<number, FoundItem>();
  const recognized = new Map<number, RecognizedLine>();
  const begun = new Set<Box>();
  let [last, missing, blanks] = [-1, 0, 0];
  lines.forEach(({ ops, path }, index) => {
    const box = path.findLast((each) => each.box === 'item');
    for (const part of withScriptsAsText(ops).map(textOf).join('').split('\n')) {
      const words = withoutSpacing(part);
      const blanksBefore = blanks;
      blanks = !words && isCode(lines[index]) ? blanks + 1 : 0;
      const starts = !!box && !begun.has(box);
      if (!words && (!starts || lines[index + 1]?.path.at(-1) === box)) continue;
      const stack = candidates.get(words) ?? [];
      while (stack.length && stack.at(-1)!.line <= last) stack.pop();
      const found = stack.at(-1);
      // An empty item has no words to be known by, so its marker must be on the very next line.
      if (!words && found?.line !== last + 1) continue;
      if (starts) begun.add(box);
      if (!found) {
        missing += Number(starts);
        continue;
      }
      last = found.line;
      const indentation = words ? /^\s*/.exec(part)![0] : '';
      recognized.set(last, { box, indentation, blanksBefore });
      if (!starts) continue;
      const shown = markers.get(box)!;
      items.set(last, { ...found.prefix, box, shown, level: shown.search(/\S/) });
    }
  });
  return { items, recognized, missing };
}

/** Returns a text in a form that does not depend on how a page spaced or capitalized it. */
export function withoutSpacing(text: string): string {
  return text.replace(/[\s\u00ad\u200b-\u200f]+/g, '').toUpperCase();
}

interface Candidate {
  readonly line: number;
  readonly prefix: LinePrefix;
}

/**
 * Indexes the lines by their words, with and without each possible prefix. The last line is first.
 */
function candidatesByWords(texts: readonly string[]): Map<string, Candidate[]> {
  const candidates = new Map<string, Candidate[]>();
  for (let line = texts.length - 1; line >= 0; line--)
    for (const prefix of possiblePrefixes(texts[line])) {
      const words = withoutSpacing(texts[line].slice(prefix.length));
      getOrCreate(candidates, words, () => []).push({ line, prefix });
    }
  return candidates;
}

function possiblePrefixes(text: string): LinePrefix[] {
  const indent = text.search(/\S/);
  if (indent < 0) return [];
  const rest = text.slice(indent);
  const prefixes: LinePrefix[] = [{ marker: '', length: indent }];
  const match = tickAtStart(rest) ? null : possibleMarker.exec(rest);
  if (match) prefixes.push({ marker: match[1], length: indent + match[0].length });
  const { marker, length } = prefixes.at(-1)!;
  const tick = tickAtStart(text.slice(length));
  return tick ? [...prefixes, { marker, tick, length: length + tick.length }] : prefixes;
}
