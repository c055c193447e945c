import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { patternFilter, type MaskFilterOptions } from './mask-filter';
import { parsePattern, type Pattern } from './pattern';
import { anyLabel } from './pattern-shape';

/** The countries for each length, as the package ibantools 4.5 has them from SWIFT's registry. */
const countriesByLength: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'AX DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI BL CF CG CM DJ FR GA GF GP GQ GR IT KM MC MF MG MQ MR NC PF PM RE SM TD TF WF YT',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

const [SHORTEST, LONGEST] = [15, 34];

/** An international bank account number, in fours. The model has no spaces. */
export function ibanFilter(options: Pick<MaskFilterOptions, 'guide'> = {}): InputFilter<string> {
  const patterns = new Map<number, Pattern[]>();
  const patternsFor = (characters: string): Pattern[] => {
    const country = characters.slice(0, 2).toUpperCase();
    const length = Number(
      Object.entries(countriesByLength).find(([, all]) => all.split(' ').includes(country))?.[0] ??
        0,
    );
    if (!patterns.has(length)) patterns.set(length, [patternOfLength(length)]);
    return patterns.get(length)!;
  };
  // Only ASCII letters are upper-cased, because `ß` would become two letters.
  const transform = (text: string): string =>
    text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const validate = (iban: string): FilterProblem | undefined =>
    remainderOf(iban) === 1 ? undefined : { reason: 'checksum' };
  return {
    ...patternFilter(patternsFor, { ...options, transform }, { validate, label: anyLabel }),
    inputMode: 'text',
  };
}

/** A country that the table does not know yet may have any length. */
function patternOfLength(length: number): Pattern {
  const slots = Array.from({ length: length || LONGEST }, (_, index) => {
    const start = (!length && index >= SHORTEST ? '[' : '') + (index && index % 4 === 0 ? ' ' : '');
    return start + ('AA00'[index] ?? 'X');
  });
  return parsePattern(slots.join(''), { A: /[A-Z]/, X: /[A-Z0-9]/ });
}

/**
 * The ISO 7064 check: move the first four characters to the end, read letters as numbers, and take
 * the remainder of dividing by 97.
 */
function remainderOf(iban: string): number {
  return [...(iban.slice(4) + iban.slice(0, 4))].reduce(
    (rest, character) => Number(`${rest}${parseInt(character, 36)}`) % 97,
    0,
  );
}
