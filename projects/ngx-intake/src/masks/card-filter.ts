import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { cardLengths } from './card-lengths';
import { patternFilter, type MaskFilterOptions } from './mask-filter';
import { parsePattern, type Pattern } from './pattern';
import { anyLabel } from './pattern-shape';

/** A payment card's number, grouped by its brand. The model is its digits. */
export function cardFilter(options: Pick<MaskFilterOptions, 'guide'> = {}): InputFilter<string> {
  const lengthsFor = cardLengths();
  const patterns = new Map<readonly number[], Pattern[]>();
  const patternsFor = (digits: string): Pattern[] => {
    const lengths = lengthsFor(digits);
    if (!patterns.has(lengths))
      patterns.set(
        lengths,
        sourcesFor(digits, lengths).map((source) => parsePattern(source)),
      );
    return patterns.get(lengths)!;
  };
  const validate = (digits: string): FilterProblem | undefined => {
    if (passesLuhn(digits)) return undefined;
    // A short number is more often half typed than wrong.
    return { reason: digits.length < 16 && !digits.startsWith('3') ? 'incomplete' : 'checksum' };
  };
  return {
    ...patternFilter(patternsFor, options, { validate, label: anyLabel }),
    inputMode: 'numeric',
  };
}

/** Cards are printed in fours, except for American Express and the short cards of Diners Club. */
function sourcesFor(digits: string, lengths: readonly number[]): string[] {
  if (/^3[47]/.test(digits)) return ['0000 000000 00000'];
  const fours = Array.from(
    { length: lengths.at(-1)! },
    (_, index) => (lengths.includes(index) ? '[' : '') + (index && index % 4 === 0 ? ' 0' : '0'),
  ).join('');
  return /^3(0[0-5]|[689])/.test(digits) ? ['0000 000000 0000', fours] : [fours];
}

function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const weighted = Number(digit) * (1 + (index % 2));
    return total + (weighted > 9 ? weighted - 9 : weighted);
  }, 0);
  return sum % 10 === 0;
}
