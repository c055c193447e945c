import { withGrouping } from './grouping';
import type { InputFilter } from './input-filter';
import { numberFormat } from './number-format';
import { localeResolver, plainNumber, type NumberModels } from './plain-number';

declare const ngDevMode: unknown;

/**
 * The options of `numberFilter`: which numbers it accepts, how it shows them, and the model's type.
 */
export interface NumberFilterOptions<As extends keyof NumberModels = keyof NumberModels> {
  /** The model's type. `string` is exact and canonical, such as `-1234.5`. Default: `number`. */
  readonly as?: As;
  /** The most decimal places in the text. Default: any number of them; none for `bigint`. */
  readonly fractionDigits?: number;
  /** Whether a minus is allowed. Default: true. */
  readonly negative?: boolean;
  /** Default: the app's locale. */
  readonly locale?: string;
  /**
   * How a valid number is shown while the field has no focus. It never changes the model. With
   * `style: 'percent'` the text is in percent, and the model is the fraction.
   */
  readonly format?: Intl.NumberFormatOptions;
  /** Whether the locale's groups are shown while the user types. Default: false. */
  readonly grouping?: boolean;
  /** The most characters in one paste. Default: the app's setting. */
  readonly maxPasteLength?: number;
}

/** A filter for numbers. Its model is `null` while the field is empty or its text is invalid. */
export function numberFilter<As extends keyof NumberModels = 'number'>(
  options: NumberFilterOptions<As> = {},
): InputFilter<NumberModels[As] | null> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertPossible(options);
  const { format, ...rest } = options;
  const plain = plainNumber(rest, format && numberFormat(format));

  return (options.grouping ? withGrouping(plain, localeResolver(options)) : plain) as InputFilter<
    NumberModels[As] | null
  >;
}

function assertPossible({ as = 'number', fractionDigits = 0 }: NumberFilterOptions): void {
  if (
    fractionDigits !== Math.abs(Math.floor(fractionDigits)) ||
    (as === 'bigint' && fractionDigits)
  )
    throw new RangeError(`numberFilter: a ${as} cannot have ${fractionDigits} fractionDigits.`);
}
