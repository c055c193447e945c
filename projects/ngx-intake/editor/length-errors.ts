import type { ValidationErrors } from '@angular/forms';
import { visibleLength } from './value/visible-length';

/** Errors in the shape of Angular's own. As there, an empty value is left to `required`. */
export function lengthErrors(value: unknown, min?: number, max?: number): ValidationErrors | null {
  if (!value || (min === undefined && max === undefined)) return null;
  const actualLength = visibleLength(value);
  if (min !== undefined && actualLength < min)
    return { minlength: { requiredLength: min, actualLength } };
  if (max !== undefined && actualLength > max)
    return { maxlength: { requiredLength: max, actualLength } };
  return null;
}
