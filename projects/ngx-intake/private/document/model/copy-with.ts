/**
 * Returns `{ ...base, ...changes }`. Use it in code that runs for every line or element: Angular's
 * build compiles object spread to helpers that define each property separately, and those cost
 * about a fifth of the time it takes to open a document.
 */
export function copyWith<T extends object, Changes extends Partial<T>>(
  base: T,
  changes: Changes,
): T {
  return Object.assign({}, base, changes);
}
