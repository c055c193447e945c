import {
  emptyLine,
  idsOf,
  isCode,
  isInSameIsolatingBox,
  mergeOps,
  sliceOps,
  withIds,
  type NestedLine,
} from 'ngx-intake/private/document';

/** Joins two lines. The result has the formats and path of the first. */
export function joinLines(first: NestedLine, second: NestedLine): NestedLine {
  const line = { ...first, ops: mergeOps([...first.ops, ...second.ops]) };
  return withIds(line, [...idsOf(first), ...(second.ops.length ? idsOf(second) : [])]);
}

/**
 * Returns the part of a line between two offsets. A block embed outside them leaves an empty
 * paragraph.
 */
export function sliceLine(line: NestedLine, start: number, end?: number): NestedLine {
  const ops = sliceOps(line.ops, start, end);
  if (line.isEmbed) return ops.length ? line : emptyLine(line.path);
  return { ...line, ops };
}

/** Whether what is left of two lines can become one. Joined to code, prose would lose its formats. */
export function canJoin(first: NestedLine, second: NestedLine): boolean {
  return isInSameIsolatingBox(first, second) && isCode(first) === isCode(second);
}
