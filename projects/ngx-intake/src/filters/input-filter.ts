/** Why text is wrong. A filter of your own may add reasons. */
export type FilterReason =
  | 'syntax'
  | 'ambiguous'
  | 'currency'
  | 'negative'
  | 'fraction'
  | 'precision'
  | 'incomplete'
  | 'character'
  | 'length'
  | 'limit'
  | 'checksum'
  | 'date'
  | 'time'
  | 'phone'
  | (string & {});

/**
 * What exactly is wrong, where one reason has several causes that need different advice.
 *
 * - `cells`: the text holds several cells or lines, and not one value.
 * - `decimal`: the key is not the locale's decimal separator.
 * - `format`: the text cannot be read as a date, a time or the mask's pattern at all.
 * - `year`: the year needs four digits.
 * - `calendar`: the year is not, or may not be, one of the Gregorian calendar.
 * - `weekday`: the weekday does not go with the date.
 * - `clock`: a date has a time of day beside it.
 * - `period`: a time needs AM or PM.
 * - `seconds`: a time has seconds that the field cannot keep.
 * - `country`: a phone number needs `+` and a country code.
 * - `extension`: a phone number has an extension.
 */
export type FilterDetail =
  | 'cells'
  | 'decimal'
  | 'format'
  | 'year'
  | 'calendar'
  | 'weekday'
  | 'clock'
  | 'period'
  | 'seconds'
  | 'country'
  | 'extension'
  | (string & {});

/** A problem that a filter has found in some text. */
export interface FilterProblem {
  /** `incomplete` is the one reason that does not stop typing. */
  readonly reason: FilterReason;
  /** The message for the user. It overrides the app's and the built-in message for `reason`. */
  readonly message?: string;
  /** The most places (`fraction`) or characters (`length`, `limit`) allowed. */
  readonly max?: number;
  /** The first character that is not allowed (`character`). */
  readonly character?: string;
  /** What is ambiguous (`ambiguous`), if it is not a number. */
  readonly about?: 'date';
  /** Narrows `reason` down, so that the message can say what to do. */
  readonly detail?: FilterDetail;
  /**
   * What the field expects, for the message to show: the order of a date (`MM/DD/YYYY`), a sample
   * time (`02:30 PM`), a pattern (`__/__`), a decimal separator or a currency's code (`EUR`).
   */
  readonly expected?: string;
}

/** What the text in a field means. */
export interface FilterReading<T> {
  /** What the model gets, also when there is a problem. */
  readonly value: T;
  /** Makes the control invalid. */
  readonly problem?: FilterProblem;
}

/** An insertion that is about to happen: the field would hold `before + text + after`. */
export interface FilterEdit {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  /** The selected text that `text` takes the place of. */
  readonly replaced: string;
  /** The key stands for "decimal separator", whichever character it sent. */
  readonly decimalKey?: boolean;
}

/** An edit of a mask. A deletion has no `text`. */
export interface MaskEdit extends FilterEdit {
  /** `backspace` and `delete` take one character at a caret. `cut` is any other deletion. */
  readonly kind: 'type' | 'paste' | 'backspace' | 'delete' | 'cut';
}

/** A field's text and caret after an edit. */
export interface FilterChange {
  readonly text: string;
  readonly caret: number;
}

/** The app's settings, as a filter needs them. */
export interface FilterContext {
  readonly locale: string;
  /** The tag of the language that `provideIntakeLanguage` has set, if any. */
  readonly language?: string;
  /** The most characters that may be pasted into a number field or a mask. */
  readonly maxPasteLength: number;
  /** The app's own data for a locale that the browser lacks. */
  readonly numberSymbols?: (locale: string) => NumberSymbols | undefined;
  /**
   * The invalid text that the user is repairing, as it was at first. The text to parse is what
   * their edits have made of it.
   */
  readonly mending?: string;
}

/** How a locale writes numbers, as far as a field needs to know. */
export interface NumberSymbols {
  readonly decimal: string;
  readonly group: string;
  /** The sign of the locale's own currency. */
  readonly currency: string | null;
  readonly currencyFirst: boolean;
}

/** Decides what a text box takes and what its text means. `T` is the model's type. */
export interface InputFilter<T> {
  /** Parses the field's text into a model value. */
  parse(text: string, context: FilterContext): FilterReading<T>;
  /** Writes a model value as text to edit. */
  format(value: NonNullable<T>, context: FilterContext): string;
  /**
   * Gives the text to insert for a key, or a problem that refuses it. By default a key is
   * refused when `parse` has a problem with the result.
   */
  type?(edit: FilterEdit, context: FilterContext): string | FilterProblem;
  /** Gives the text to insert for a paste, or a problem that refuses it. By default, as pasted. */
  paste?(edit: FilterEdit, context: FilterContext): string | FilterProblem;
  /**
   * Makes the filter a mask. It returns the whole text after any edit, or a problem that refuses
   * the edit. `type` and `paste` are then not used.
   */
  edit?(edit: MaskEdit, context: FilterContext): FilterChange | FilterProblem;
  /** Tidies the text when the user leaves the field. */
  finish?(text: string, context: FilterContext): string;
  /** The part that is still to be typed, which the field shows after the text. */
  guide?(text: string, context: FilterContext): string;
  /** Writes a valid value for a field that has no focus. */
  display?(value: NonNullable<T>, context: FilterContext): string;
  /** Finds a fault in a model value that its text would not show. */
  check?(value: unknown, context?: FilterContext): FilterProblem | undefined;
  /** The touch keypad to ask for. */
  readonly inputMode?: string;
  /** Takes the place of `inputMode` where the keypad depends on the locale. */
  inputModeFor?(context: FilterContext): string;
  /**
   * Marks a number filter. When a field changes from one to another, its number keeps its value and
   * is formatted again.
   */
  readonly numeric?: boolean;
}
