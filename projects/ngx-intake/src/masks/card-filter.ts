import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { patternFilter, type MaskFilterOptions } from './mask-filter';
import { parsePattern } from './pattern';

/** How each brand's numbers begin and are printed, after the table of the package credit-card-type 10. */
const brands: [start: RegExp, patterns: string[]][] = [
  [/^3[47]/, ['0000 000000 00000']],
  [/^3(0[0-5]|[689])/, ['0000 000000 0000', '0000 0000 0000 0000[ 000]']],
  [/^(5[1-5]|2[3-7]|22[2-9])/, ['0000 0000 0000 0000']],
  // Maestro and UnionPay have short numbers too.
  [/^(5[06-9]|6[237])/, ['0000 0000 0000[ 0[0[0[0[ 0[0[0']],
  [/^/, ['0000 0000 0000 0000[ 0[0[0']],
];

/** A payment card's number, grouped by its brand. The model is its digits. */
export function cardFilter(options: Pick<MaskFilterOptions, 'guide'> = {}): InputFilter<string> {
  const patterns = brands.map(([start, sources]) => ({
    start,
    patterns: sources.map((source) => parsePattern(source)),
  }));
  const check = (digits: string): FilterProblem | undefined => {
    if (passesLuhn(digits)) return undefined;
    // A short number is more often half typed than wrong.
    return { reason: digits.length < 16 && !digits.startsWith('3') ? 'incomplete' : 'checksum' };
  };
  return {
    ...patternFilter(
      (digits) => patterns.find(({ start }) => start.test(digits))!.patterns,
      options,
      check,
    ),
    inputMode: 'numeric',
  };
}

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const weighted = Number(digit) * (1 + (index % 2));
    return total + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return sum % 10 === 0;
}
