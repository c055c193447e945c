import {
  AsYouType,
  parseDigits,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
} from 'libphonenumber-js';
import {
  editMask,
  type Entered,
  type FilterProblem,
  type InputFilter,
  type MaskShape,
} from 'ngx-intake';

/** Whose numbers a phone field takes. */
export interface PhoneFilterOptions {
  /** The country of a number with no `+`, such as `US`. Without it, each number needs one. */
  readonly country?: CountryCode;
}

/** A phone number: national, or international after `+`. The model is in E.164, or `null` while there is no number. */
export function phoneFilter({ country }: PhoneFilterOptions = {}): InputFilter<string | null> {
  const shape: MaskShape = {
    read,
    write(characters) {
      const bare = characters.join('');
      const character = /(?!^)\+|[^\d+]/u.exec(bare)?.[0];
      if (character) return { reason: 'character', character };
      if (validatePhoneNumberLength(bare, country) === 'TOO_LONG' || bare.length > 20)
        return { reason: 'phone' };
      const text = new AsYouType(country)
        .input(bare)
        .replace(/\D+$/, (end) => (end === '+' ? end : ''));
      // A country's format may add or move a prefix. It is not used then, because the text must
      // hold only the digits that were entered.
      return text.replace(/[^\d+]/g, '') === bare ? text : bare;
    },
  };
  return {
    inputMode: 'tel',
    edit: (edit, context) => editMask(edit, shape, context),
    check: (value) => (/^(\+\d+)?$/.test(String(value)) ? undefined : { reason: 'phone' }),
    parse(text) {
      const entered = read(text);
      if ('reason' in entered) return { value: null, problem: entered };
      const bare = entered.map(({ character }) => character).join('');
      const number = parsePhoneNumberFromString(bare, country);
      if (!text.trim() || number?.isValid()) return { value: number?.number ?? null };
      const isShort = /TOO_SHORT|NOT_A_NUMBER|INVALID_LENGTH/.test(
        validatePhoneNumberLength(bare, country) ?? '',
      );
      return { value: null, problem: { reason: isShort ? 'incomplete' : 'phone' } };
    },
    format(value) {
      const number = /^\+\d+$/.test(value) ? parsePhoneNumberFromString(value) : undefined;
      if (number?.number !== value) return String(value);
      const national = number.formatNational();
      const isOwn =
        number.country === country &&
        parsePhoneNumberFromString(national, country)?.number === value;
      return isOwn ? national : number.formatInternational();
    },
  };
}

/** Letters are not dropped: they may be an extension, which E.164 has no place for. */
function read(text: string): Entered[] | FilterProblem {
  const entered: Entered[] = [];
  for (const { 0: given, index: at } of text.matchAll(/[^\s().\p{Pd}/\p{Cf}]/gu)) {
    const character = given === '+' && !entered.length ? given : parseDigits(given);
    if (!character) return { reason: 'character', character: given };
    entered.push({ character, at });
  }
  return entered;
}
