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

/** What a filter has against some text. */
export interface FilterProblem {
  /** `incomplete` is the one reason that does not stop typing. */
  readonly reason: FilterReason;
  /** Words for the person. They win over the app's and the built-in message for `reason`. */
  readonly message?: string;
  /** The most places (`fraction`) or characters (`length`, `limit`) allowed. */
  readonly max?: number;
  /** The first character that is not allowed (`character`). */
  readonly character?: string;
  /** What has two readings (`ambiguous`), if it is no number. */
  readonly about?: 'date';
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

/** What a field holds after an edit. */
export interface FilterChange {
  readonly text: string;
  readonly caret: number;
}

/** The app's settings, as a filter needs them. */
export interface FilterContext {
  readonly locale: string;
  /** The most characters that may be pasted into a number field or a mask. */
  readonly maxPasteLength: number;
  /** The app's own data for a locale that the browser lacks. */
  readonly numberSymbols?: (locale: string) => NumberSymbols | undefined;
  /** A flagged paste that the person is mending: the text to parse is what is left of it. */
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
  /** Reads the text that stands in the field. */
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
  /** Makes it a mask: gives the whole text for any edit, or a problem that refuses it. `type` and `paste` are then not used. */
  edit?(edit: MaskEdit, context: FilterContext): FilterChange | FilterProblem;
  /** Tidies the text when the person leaves the field. */
  finish?(text: string, context: FilterContext): string;
  /** What is still to come after the text, to be shown behind it. */
  guide?(text: string, context: FilterContext): string;
  /** Writes a valid value for a field that has no focus. */
  display?(value: NonNullable<T>, context: FilterContext): string;
  /** Finds a fault in a model value that its text would not show. */
  check?(value: unknown): FilterProblem | undefined;
  /** The touch keypad to ask for. */
  readonly inputMode?: string;
  /** The same, where it depends on the locale. */
  inputModeFor?(context: FilterContext): string;
  /** Marks a number filter. Between two of these a number keeps its value, not its spelling. */
  readonly numeric?: boolean;
}
