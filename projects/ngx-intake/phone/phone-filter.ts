import {
  AsYouType,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
  type CountryCode,
} from 'libphonenumber-js/max';
import {
  editMask,
  type FilterChange,
  type FilterProblem,
  type FilterReading,
  type InputFilter,
  type MaskEdit,
  type MaskShape,
} from 'ngx-intake';
import { bareNumber, readPhone } from './read-phone';

declare const ngDevMode: unknown;

/** Whose numbers a phone field takes. */
export interface PhoneFilterOptions {
  /** The country of a number with no `+`, such as `US`. Without it, each number needs one. */
  readonly country?: CountryCode;
}

/** A phone number: national, or international after `+`. The model is in E.164, or `null` while there is no number. */
export function phoneFilter({ country }: PhoneFilterOptions = {}): InputFilter<string | null> {
  const shape: MaskShape = {
    read: readPhone,
    write: (characters) => writePhone(characters.join(''), country),
  };
  const asPasted = (text: string): string => {
    const edit: MaskEdit = { before: '', text, after: '', replaced: '', kind: 'paste' };
    return (editMask(edit, shape, { locale: 'en', maxPasteLength: Infinity }) as FilterChange).text;
  };
  const parse = (given: string): FilterReading<string | null> => {
    // A paste turns the digits and punctuation of other scripts into ASCII.
    const text = /[^ -~]/.test(given) ? asPasted(given) : given;
    if (!text.trim()) return { value: null };
    const entered = readPhone(text);
    if ('reason' in entered) return { value: null, problem: entered };
    return parseNumber(bareNumber(entered), country);
  };
  /** A model of the type `number` may have lost a `+`, and so have two meanings. */
  const check = (value: unknown): FilterProblem | undefined => {
    if (typeof value !== 'number') return undefined;
    if (!/^\d+$/.test(`${value}`)) return { reason: 'phone' };
    const international = parse(`+${value}`).value;
    return international && international !== parse(`${value}`).value
      ? { reason: 'phone', detail: 'country' }
      : undefined;
  };
  let hasWarned = false;
  return {
    inputMode: 'tel',
    parse,
    check,
    finish: asPasted,
    edit(edit, context) {
      const { before, text, after } = edit;
      return startsExtension(edit)
        ? { text: before + text + after, caret: (before + text).length }
        : editMask(edit, shape, context);
    },
    format(value) {
      // An `input` would drop a line break, and so join the lines.
      const text = String(value).replace(/\r\n?|\n/g, '\t');
      const model = check(value) ? null : parse(text).value;
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        if (!hasWarned && value !== '' && (model ?? /^\+\d+$/.exec(text)?.[0]) !== value) {
          hasWarned = true;
          console.warn(
            "filterInput: phoneFilter was given a value that is not in E.164, such as '+12125550123'.",
          );
        }
      }
      if (!model) return text;
      const number = parsePhoneNumberFromString(model)!;
      const national = number.formatNational();
      const isOwn = number.country === country && parse(national).value === model;
      return isOwn ? national : number.formatInternational();
    },
  };
}

/**
 * Whether a key after a number may start an extension, in any language. Such a key lands and is
 * flagged. If it were refused, the digits after it would join the number.
 */
function startsExtension({ kind, before, text, after }: MaskEdit): boolean {
  if (kind === 'type' && text === '/') return 'reason' in readPhone(before + text);
  const at = kind === 'type' ? text.search(/[\p{L},;#*~，；＃＊、،]/u) : -1;
  if (at < 0 || /\d/.test(after)) return false;
  return (before + text.slice(0, at)).replace(/\P{Nd}/gu, '').length > 3;
}

/** Lays out `bare`, which is digits, with or without a `+` before them. */
function writePhone(bare: string, country?: CountryCode): string | FilterProblem {
  const character = /(?!^)\+|[^\d+]/u.exec(bare)?.[0];
  if (character) return { reason: 'character', character };
  if (bare.length > 20) return { reason: 'phone' };
  const dialled = withPlus(bare, country);
  if (validatePhoneNumberLength(dialled, country) === 'TOO_LONG') return { reason: 'phone' };
  const text = new AsYouType(country)
    .input(dialled)
    .replace(/\D+$/, (end) => (end === '+' ? end : ''))
    .replace(/^\+|^00 /, bare[0] === '+' ? '+' : '00');
  // A country's format may add or move a prefix. It is not used then, because the text must hold
  // only the digits that were entered.
  return text.replace(/[^\d+]/g, '') === bare ? text : bare;
}

function parseNumber(bare: string, country?: CountryCode): FilterReading<string | null> {
  const dialled = withPlus(bare, country);
  const number = parsePhoneNumberFromString(dialled, country);
  // libphonenumber allows some countries more than the 15 digits of E.164.
  if (number?.isValid() && number.number.length <= 16) return { value: number.number };
  if (!country && /^\d/.test(dialled))
    return { value: null, problem: { reason: 'phone', detail: 'country' } };
  const isShort = /TOO_SHORT|NOT_A_NUMBER|INVALID_LENGTH/.test(
    validatePhoneNumberLength(dialled, country) ?? '',
  );
  return { value: null, problem: { reason: isShort ? 'incomplete' : 'phone' } };
}

/**
 * Writes `00` as `+`. libphonenumber knows only the international prefix of the field's country,
 * such as `011`, but people everywhere are given numbers that start with `00`. A meaning that the
 * digits have in that country comes first.
 */
function withPlus(bare: string, country?: CountryCode): string {
  if (!bare.startsWith('00')) return bare;
  const typed = new AsYouType(country);
  typed.input(bare);
  return typed.isInternational() || typed.isValid() ? bare : `+${bare.slice(2)}`;
}
