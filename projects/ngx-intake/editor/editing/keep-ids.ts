import { idsOf, withIds, type NestedLine } from 'ngx-intake/private/document';

/** Gives the first line of text the ids of `old` that no line has, so that links to them still arrive. */
export function withIdsFrom(
  old: readonly NestedLine[],
  lines: readonly NestedLine[],
): readonly NestedLine[] {
  const present = new Set(lines.flatMap(idsOf));
  const missing = old.flatMap(idsOf).filter((id) => !present.has(id));
  const index = lines.findIndex(({ isEmbed }) => !isEmbed);
  if (!missing.length || index < 0) return lines;
  return lines.with(index, withIds(lines[index], [...missing, ...idsOf(lines[index])]));
}
