/**
 * Returns `base` with the entries of each override in turn. Unlike a spread, it takes an entry that
 * is `undefined` as one that was left out, which is how an optional member is meant.
 */
export function mergeDefined<T extends object>(
  base: T,
  ...overrides: (Partial<T> | undefined)[]
): T {
  const entries = overrides.flatMap((override) => Object.entries(override ?? {}));
  return { ...base, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
