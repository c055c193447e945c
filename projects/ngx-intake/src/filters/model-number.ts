import { warnOnce } from './dev-warnings';
import { digitsOf } from './digits';
import { readNumberOfAnyLocale } from './read-number';

declare const ngDevMode: unknown;

/**
 * A model value as a number field reads it. A string such as `1,234.50` is the developer's mistake,
 * and is read if it has only one meaning.
 */
export function modelNumber(value: unknown): unknown {
  if (value === '' || digitsOf(value)) return value;
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    warnOnce(
      `a number field was given the model value "${String(value)}". ` +
        'Give it a finite number, a bigint, a string such as "-1234.5", or null.',
    );
  return (typeof value === 'string' && readNumberOfAnyLocale(value)) || value;
}
