import {
  appendOp,
  hasAny,
  isSameValue,
  lengthOf,
  lineFormatsOf,
  mergeOps,
  sameFormats,
  sliceOps,
  toOps,
  type EditorOp,
  type Formats,
  type Line,
} from 'ngx-intake/private/document';
import { lineLength, type IndexRange } from './editor-state';

/** An op of a Quill delta that describes a change. */
export interface ChangeOp {
  readonly insert?: EditorOp['insert'];
  readonly retain?: number;
  readonly delete?: number;
  readonly attributes?: Formats;
}

/**
 * Returns the change from one document to another, in linear time. Unchanged content is recognised
 * by identity, because edits reuse the `ops` array of each line whose content they leave alone.
 * `range` is where the edit was made, which decides which of several equal characters are new.
 */
export function diffLines(
  before: readonly Line[],
  after: readonly Line[],
  range: IndexRange,
): ChangeOp[] {
  const keyOf = ({ ops, isEmbed }: Line): unknown => (isEmbed ? ops[0].insert : ops);
  const places = new Map(before.map((line, index) => [keyOf(line), index]));
  const change: ChangeOp[] = [];
  let [old, fresh, at] = [0, 0, 0];
  const replace = (oldEnd: number, freshEnd: number): void => {
    if (old === oldEnd && fresh === freshEnd) return;
    const gone = before.slice(old, oldEnd);
    for (const op of replacementOf(gone, after.slice(fresh, freshEnd), {
      ...range,
      index: range.index - at,
    }))
      change.push(op);
    for (const line of gone) at += lineLength(line);
  };
  after.forEach((line, index) => {
    const place = places.get(keyOf(line)) ?? -1;
    if (place < old) return;
    replace(place, index);
    change.push({ retain: lineLength(line) - 1 }, endChange(before[place], line));
    [old, fresh, at] = [place + 1, index + 1, at + lineLength(line)];
  });
  replace(before.length, after.length);
  return change;
}

/**
 * Returns the change from one run of lines to another. It retains their common start and end, and
 * replaces what is between.
 */
function replacementOf(
  before: readonly Line[],
  after: readonly Line[],
  { index, length }: IndexRange,
): ChangeOp[] {
  const [oldLast, newLast] = [before.at(-1), after.at(-1)];
  if (!oldLast || !newLast || oldLast.isEmbed || newLast.isEmbed)
    return [...toOps(after), { delete: lengthOf(toOps(before)) }];
  const [gone, added] = [before, after].map((lines) =>
    mergeOps([...toOps(lines.slice(0, -1)), ...lines.at(-1)!.ops]),
  );
  const [oldLength, newLength] = [lengthOf(gone), lengthOf(added)];
  const isHere = index >= 0 && index <= oldLength;
  const head = commonLength(gone, added, isHere ? index : Infinity, 1);
  const maxTail = Math.min(
    oldLength - head,
    newLength - head,
    isHere ? Math.max(oldLength - index - length, 0) : Infinity,
  );
  const tail = commonLength(gone.toReversed(), added.toReversed(), maxTail, -1);
  return [
    { retain: head },
    ...sliceOps(added, head, newLength - tail),
    { delete: oldLength - head - tail },
    { retain: tail },
    endChange(oldLast, newLast),
  ];
}

/**
 * Returns the length of the common start of two op lists, up to `most`. To get the common end, pass
 * reversed lists and a `way` of -1.
 */
function commonLength(
  a: readonly EditorOp[],
  b: readonly EditorOp[],
  most: number,
  way: 1 | -1,
): number {
  let length = 0;
  for (let index = 0; a[index] && b[index] && length < most; index++) {
    const [one, other] = [a[index].insert, b[index].insert];
    if (!sameFormats(a[index].attributes, b[index].attributes)) break;
    if (one === other) {
      length += lengthOf([a[index]]);
      continue;
    }
    if (typeof one !== 'string' || typeof other !== 'string') break;
    const at = (count: number): number => (way > 0 ? count : -1 - count);
    let count = 0;
    while (count < one.length && one.at(at(count)) === other.at(at(count))) count++;
    // The common part must not end in the middle of a surrogate pair.
    const isHalf =
      count > 0 && (way > 0 ? /[\ud800-\udbff]/ : /[\udc00-\udfff]/).test(one.at(at(count - 1))!);
    return Math.min(length + count - Number(isHalf), most);
  }
  return Math.min(length, most);
}

/**
 * Returns the op that retains a line's last position, which carries its formats, and changes those
 * to the formats of `after`.
 */
function endChange(before: Line, after: Line): ChangeOp {
  const [from, to] = [lineFormatsOf(before), lineFormatsOf(after)];
  if (sameFormats(from, to)) return { retain: 1 };
  const removed = Object.keys(from).filter((name) => !(name in to));
  const changed = Object.entries(to).filter(([name, value]) => !isSameValue(from[name], value));
  return {
    retain: 1,
    attributes: Object.fromEntries([...removed.map((name) => [name, null]), ...changed]),
  };
}

/** Merges and orders ops as Quill's `Delta.push` would, but without cloning each op. */
export function compactChange(change: readonly ChangeOp[]): ChangeOp[] {
  const ops: ChangeOp[] = [];
  let deleted = 0;
  for (const op of change) {
    // A deletion is held back, because a delta puts an insertion at the same index first.
    deleted += op.delete ?? 0;
    if (op.insert) appendOp(ops as EditorOp[], op as EditorOp);
    if (!op.retain) continue;
    if (deleted) ops.push({ delete: deleted });
    deleted = 0;
    const last = ops.at(-1);
    const joins = last?.retain && sameFormats(last.attributes, op.attributes);
    const retain = op.retain + (joins ? ops.pop()!.retain! : 0);
    ops.push(hasAny(op.attributes) ? { retain, attributes: op.attributes } : { retain });
  }
  return deleted ? [...ops, { delete: deleted }] : ops;
}
