/**
 * `{ ...base, ...changes }`, for what runs once for each line or element. Angular's build turns that
 * syntax into helpers that define each property, which took a fifth of the time to open a document.
 */
export function copyWith<T extends object, Changes extends Partial<T>>(
  base: T,
  changes: Changes,
): T {
  return Object.assign({}, base, changes);
}
