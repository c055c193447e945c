import { getOrCreate, type Line } from 'ngx-intake/private/document';
import { compactChange, diffLines, type ChangeOp } from './diff-lines';

/**
 * Returns the change from one document to another that was made apart from it. Lines with the same
 * content are kept, so that their videos are not loaded and their images not uploaded again.
 */
export function changeToDocument(before: readonly Line[], after: readonly Line[]): ChangeOp[] {
  const [oldKeys, newKeys] = [before, after].map((lines) => lines.map(keyOf));
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && oldKeys[head] === newKeys[head]) head++;
  while (head + tail < shortest && oldKeys.at(-1 - tail) === newKeys.at(-1 - tail)) tail++;

  // Between the common ends, only a line that occurs once can be told again for certain.
  const between = new Map<string, Line[]>();
  for (let index = head; index < before.length - tail; index++)
    getOrCreate(between, oldKeys[index], () => []).push(before[index]);
  const twinOf = (index: number): Line | undefined => {
    if (index < head) return before[index];
    if (index >= after.length - tail) return before.at(index - after.length);
    const twins = between.get(newKeys[index]);
    return twins?.length === 1 ? twins.pop() : undefined;
  };
  // `diffLines` knows unchanged content by its identity.
  const shared = after.map((line, index): Line => {
    const twin = twinOf(index);
    if (!twin) return line;
    return {
      ...line,
      ops: line.isEmbed ? [{ ...line.ops[0], insert: twin.ops[0].insert }] : twin.ops,
    };
  });
  return compactChange(diffLines(before, shared, { index: -1, length: 0 }));
}

/** A line's content as a string. The order of its formats depends on where the line was read from. */
function keyOf({ ops, isEmbed }: Line): string {
  if (isEmbed) return JSON.stringify(ops[0].insert);
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(
    ops.map(({ insert, attributes = {} }) => [insert, Object.entries(attributes).sort(byName)]),
  );
}
