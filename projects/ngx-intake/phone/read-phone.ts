import { parseDigits, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import type { Entered, FilterProblem } from 'ngx-intake';

/**
 * Words before the number, such as `Tel.`, `Phone` or the `tel:` of an address. One or two letters
 * need a mark or a `+` after them, because they may be mistyped digits.
 */
const label =
  /^[\s"]*\p{L}[\p{L}\p{M} .'/()#-]{0,40}(?:[:：.#]|(?<=[\p{L}\p{M}]{3}|\p{Lo}) |(?=\+))/u;

/** An extension at the end of a text, or as much of one as has been typed. */
const extension =
  /^(?:[,;#*~]+ *|(?=\p{L}))(?:[xpw]|e|ex|ext\p{L}*|dw|durchwahl|app|poste|int\p{L}*|anexo|ramal|доб|内線|内线|转)?[\s.:=-]*\d{0,6}[\s#)"]*$/iu;

/** The `+` and the digits of a phone number in any spelling, or what is wrong with the text. */
export function readPhone(given: string): Entered[] | FilterProblem {
  if (/[\t-\r\x85\u2028\u2029]/.test(given.replaceAll('"', '').trim()))
    return { reason: 'character', character: '\t', detail: 'cells' };
  // What is skipped becomes spaces, so that each digit keeps its place in the text.
  const text = decodeAddress(given).replace(label, (words) =>
    /\d/.test(given) ? ' '.repeat(words.length) : words,
  );
  // A `tel:` address may give the start of its number last.
  const context = /;phone-context=(?=\+[\d().-]+[\s"]*$)/i.exec(text);
  if (!context) return readDigits(text, 0);
  const contextAt = context.index + context[0].length;
  const start = readDigits(text.slice(contextAt), contextAt);
  const rest = readDigits(text.slice(0, context.index), 0);
  if ('reason' in rest || rest[0]?.character === '+') return rest;
  return 'reason' in start ? start : [...start, ...rest];
}

function decodeAddress(text: string): string {
  return /^[\s"]*tel:/i.test(text) ? text.replace(/%2B/i, '+  ').replaceAll('%20', '   ') : text;
}

/** Nothing after the number is dropped: it may be an extension, which E.164 has no place for. */
function readDigits(text: string, offset: number): Entered[] | FilterProblem {
  const entered: Entered[] = [];
  for (const { 0: given, index } of text.matchAll(/[^\s()."\p{Pd}/\p{Cf}]|\u202e/gu)) {
    const character = given === '+' && !entered.length ? given : parseDigits(given);
    if (!character) {
      const problem = { reason: 'character', character: given };
      const isExtension = entered.length > 3 && extension.test(text.slice(index, index + 40));
      return isExtension ? { ...problem, detail: 'extension' } : problem;
    }
    entered.push({ character, at: offset + index });
  }
  // A slash may follow a country or area code. After more digits it starts a second number.
  const beforeSlash = text.slice(0, text.lastIndexOf('/') + 1).replace('(0)', '');
  if (parseDigits(beforeSlash).replace(/^00/, '').length > 7)
    return { reason: 'character', character: '/', detail: 'extension' };
  const zeroAt = text.indexOf('(0)');
  return zeroAt < 0 ? entered : withoutTrunkZero(entered, offset + zeroAt + 1);
}

/** The zero of `+49 (0)30…` is not dialled from abroad. That of Italy's `+39 (0)6…` is, and stays. */
function withoutTrunkZero(entered: Entered[], zeroAt: number): Entered[] {
  const rest = entered.filter(({ at }) => at !== zeroAt);
  const [withZero, without] = [entered, rest].map(
    (each) => parsePhoneNumberFromString(bareNumber(each).replace(/^00/, '+'))?.number,
  );
  return withZero && withZero === without ? rest : entered;
}

/** The `+` and the digits, with nothing between them. */
export function bareNumber(entered: readonly Entered[]): string {
  return entered.map(({ character }) => character).join('');
}
