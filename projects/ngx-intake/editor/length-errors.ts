import type { ValidationErrors } from '@angular/forms';
import { visibleLength } from './value/visible-length';

/**
 * Returns errors in the shape of Angular's `minlength` and `maxlength` errors. Like Angular's
 * validators, it accepts an empty value and leaves that case to `required`.
 */
export function lengthErrors(value: unknown, min?: number, max?: number): ValidationErrors | null {
  if (!value || (min === undefined && max === undefined)) return null;
  const actualLength = visibleLength(value);
  if (min !== undefined && actualLength < min)
    return { minlength: { requiredLength: min, actualLength } };
  if (max !== undefined && actualLength > max)
    return { maxlength: { requiredLength: max, actualLength } };
  return null;
}
