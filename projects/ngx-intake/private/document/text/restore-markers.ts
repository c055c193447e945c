import type { NestedLine } from '../model/boxes';
import { checkBoxOf } from '../model/list-markers';
import { isOrdered } from '../model/numbering';
import { findItems, type FoundItem } from './find-items';
import { guessItems } from './guess-items';
import { linesToText } from './plain-text';
import { countTicks, tickAtStart } from './ticks';

/**
 * Returns a program's plain text for `lines` with the bullets, numbers and ticks that it left out
 * or got wrong. The rest of the text stays as it is. Returns `undefined` if the text differs too
 * much from the lines to tell where they go. Lines of `text` end with `\n`.
 */
export function restoreMarkers(text: string, lines: readonly NestedLine[]): string | undefined {
  const texts = text.split('\n');
  const { items, missing } = findItems(texts, lines);
  // Markdown's words do not match those of its HTML, but it has markers of its own.
  if (missing && guessItems(texts, 'possible').size < items.size + missing) return undefined;
  const isRight =
    missing > 0 ||
    [...items].every(([line, item]) => hasRightMarker(item) && showsNesting(texts[line], item));
  const restored = isRight
    ? text
    : texts.map((line, index) => withMarker(line, items.get(index))).join('\n');
  return countTicks(restored) < countTicks(linesToText(lines)) ? undefined : restored;
}

function hasRightMarker({ box, marker, tick, shown }: FoundItem): boolean {
  if (checkBoxOf(box.list)) return !!tick;
  // These characters are bullets only in the fonts that Word gives them.
  if (!isOrdered(box)) return !!tick || /^[^\p{Co}\p{L}·§¨]/u.test(marker);
  // Firefox writes every kind of numeral in digits, and `#` where it does not know the number.
  return /^\d+\.$/.test(marker) ? marker === shown.trim() : /[\p{L}\p{N}]/u.test(marker);
}

/** Word indents no item, so that all its levels look like one. */
function showsNesting(line: string, { level }: FoundItem): boolean {
  return !level || /^\s/.test(line);
}

function withMarker(line: string, item: FoundItem | undefined): string {
  if (!item) return line;
  const { box, tick, shown, length, level } = item;
  const words = line.slice(length);
  if (!checkBoxOf(box.list)) return shown + (tick ? `${tick.sign} ` : '') + words;
  return (tickAtStart(words) ? shown.slice(0, level) : shown) + words;
}
