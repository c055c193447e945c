import type { InputFilter } from './input-filter';
import { plainNumber } from './plain-number';
import { textFilter } from './text-filter';

declare const ngDevMode: unknown;

/** The name of a built-in filter, or of one given to `provideFilterInput`. */
export type FilterName =
  | 'none'
  | 'positiveInteger'
  | 'integer'
  | 'positiveDecimal'
  | 'decimal'
  | 'positiveDecimal2dp'
  | 'alpha'
  | (string & {});

/** A filter, its name, or a `RegExp` that matches one allowed character. */
export type FilterSource = FilterName | RegExp | InputFilter<unknown>;

const builtIn: Record<string, () => InputFilter<unknown>> = {
  none: () => textFilter(),
  positiveInteger: () => plainNumber({ negative: false, fractionDigits: 0 }),
  integer: () => plainNumber({ fractionDigits: 0 }),
  positiveDecimal: () => plainNumber({ negative: false }),
  decimal: () => plainNumber({}),
  positiveDecimal2dp: () => plainNumber({ negative: false, fractionDigits: 2 }),
  // Persian and the Indic scripts spell words with the two joiners.
  alpha: () => textFilter({ allow: /(?:\p{L}(?:\p{M}|\u200c|\u200d)*)+/u }),
};

/** The filter that `source` stands for. An app's names win over the built-in ones. */
export function resolveFilter(
  source: FilterSource | null | undefined,
  named: Readonly<Record<string, RegExp | InputFilter<unknown>>>,
): InputFilter<unknown> {
  source ||= 'none';
  if (source instanceof RegExp) return textFilter({ allow: source });
  if (typeof source !== 'string') return source;
  if (Object.hasOwn(named, source)) return resolveFilter(named[source], named);
  if (Object.hasOwn(builtIn, source)) return builtIn[source]();
  const advice =
    typeof ngDevMode === 'undefined' || ngDevMode
      ? ` Use one of: ${Object.keys({ ...builtIn, ...named }).join(', ')}.`
      : '';
  throw new Error(`filterInput: no filter "${source}".${advice}`);
}
