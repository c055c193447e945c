import type { Box, NestedLine } from './boxes';
import { countItems, isOrdered, type Count } from './numbering';

const romans = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/**
 * The `type` of a list with legal numbering, where an item also shows its parents' numbers: 1.2.3.
 */
export const LEGAL = '1.1';

/** Formats a number as a list of this `type` shows it, such as `4`, `d` or `IV`. */
export function numeralOf(number: number, type = '1'): string {
  let numeral = '';
  let left = number;
  if (/a/i.test(type))
    for (; left > 0; left = Math.floor((left - 1) / 26))
      numeral = String.fromCharCode(97 + ((left - 1) % 26)) + numeral;
  if (/i/i.test(type) && number < 4000)
    for (const [letters, value] of romans) for (; left >= value; left -= value) numeral += letters;
  return (/[AI]/.test(type) ? numeral.toUpperCase() : numeral) || `${number}`;
}

/**
 * Parses a numeral of a list of this `type`. Returns `undefined` if it is not valid for that type.
 */
export function numberOf(numeral: string, type: string): number | undefined {
  let number = Number(numeral);
  if (/a/i.test(type))
    number = [...numeral].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  if (/i/i.test(type)) {
    let left = numeral.toLowerCase();
    number = 0;
    for (const [letters, value] of romans)
      for (; left.startsWith(letters); left = left.slice(letters.length)) number += value;
  }
  return number < 1e9 && numeralOf(number, type) === numeral.replace(/^0+(?=\d)/, '')
    ? number
    : undefined;
}

export function checkBoxOf(list: string | undefined): string | undefined {
  return list === 'checked' ? '☑' : list === 'unchecked' ? '☐' : undefined;
}

/** Returns the marker of an ordered item, such as `b.` or `1.2`. */
export function numberMarkerOf({ number, outer, numbering }: Count): string {
  return numbering?.type === LEGAL
    ? [...outer, number].join('.')
    : `${numeralOf(number, numbering?.type)}.`;
}

/** Returns the indented plain-text marker of each item, such as `•`, `☑`, `b.` or `1.2`. */
export function markersOf(lines: readonly NestedLine[]): Map<Box, string> {
  const counts = countItems(lines);
  const markers = new Map<Box, string>();
  for (const { path } of lines) {
    let level = -1;
    for (const box of path) {
      level = box.box === 'item' ? level + 1 + (box.indent ?? 0) : -1;
      if (level < 0 || markers.has(box)) continue;
      const marker = isOrdered(box) ? numberMarkerOf(counts.get(box)!) : checkBoxOf(box.list);
      markers.set(box, `${'  '.repeat(level)}${marker ?? '•'} `);
    }
  }
  return markers;
}

/** Maps values of CSS's `list-style-type` to the `type` attribute of an `ol`. */
export const typesByStyle: Record<string, string> = {
  decimal: '1',
  'lower-alpha': 'a',
  'lower-latin': 'a',
  'upper-alpha': 'A',
  'upper-latin': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
};
