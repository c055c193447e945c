import { lengthOf, type Formats, type Line } from '../document/lines';
import type { Span } from './span';

/** A step of a change, in Quill's form. */
export interface ChangeOp {
  readonly insert?: unknown;
  readonly retain?: number;
  readonly delete?: number;
  readonly attributes?: Formats;
}

/** A place between two characters. */
export interface Caret {
  readonly index: number;
  /** The formats of its line. Nothing before a video or at the very end, where it has no line. */
  readonly formats?: Formats;
  /** How much of the line stands before it. */
  readonly head: number;
  /** How much of the line stands after it. */
  readonly tail: number;
  readonly before?: Line;
  readonly after?: Line;
}

/**
 * The change that removes a span, and the caret that it leaves. With `afresh`, removing the whole
 * document also removes the format of the line that remains.
 */
export function removalOf(span: Span, afresh: boolean): { ops: ChangeOp[]; caret: Caret } {
  const { index, lines, head, tail, pastEnd, before, after } = span;
  const first = lines[0];
  const last = lines.at(-1)!;
  const endsInLine = !pastEnd && !last.isEmbed;
  const inCutRow = ({ formats: { table: row } }: Line): boolean =>
    !!row &&
    ((row === first.formats['table'] && (head > 0 || row === before?.formats['table'])) ||
      (row === last.formats['table'] && (tail > 0 || row === after?.formats['table'])));
  // Joining code and prose would strip the prose, and a row that loses a cell shifts the others.
  const canJoin = endsInLine && !inCutRow(last) && (!tail || isCode(first) === isCode(last));
  const keepsBreak = (line: Line): boolean =>
    inCutRow(line) || (line === first && head > 0 && !canJoin);

  const ops: ChangeOp[] = [{ retain: index }];
  let kept: Line | undefined;
  let left = span.length;
  for (const line of pastEnd ? lines : lines.slice(0, -1)) {
    const length = lengthOf(line.ops) - (line === first ? head : 0);
    ops.push({ delete: length });
    if (!line.isEmbed) ops.push(keepsBreak(line) ? { retain: 1 } : { delete: 1 });
    if (keepsBreak(line)) kept ??= line;
    left -= length + (line.isEmbed ? 0 : 1);
  }
  ops.push({ delete: left });

  const isAll = span.length > 0 && !before && !after && !head && !tail;
  const formats = remainingFormats();
  if (formats)
    ops.push({ retain: tail }, { retain: 1, attributes: formatChange(last.formats, formats) });
  const caret = kept
    ? { index, formats: kept.formats, head, tail: 0, before }
    : { index, formats, head, tail, before, after: last.isEmbed && !pastEnd ? last : after };
  return { ops, caret };

  function remainingFormats(): Formats | undefined {
    if (!endsInLine) return undefined;
    if (isAll && afresh) return {};
    if (head && !kept) return first.formats;
    if (tail || first === last || inCutRow(last)) return last.formats;
    // A paste stays inside a list or code, so a cut that mixed them with others must leave neither.
    const isUniform = ['list', 'code-block'].some((name) =>
      lines.every((line) => line.formats[name]),
    );
    return isUniform ? first.formats : {};
  }
}

function isCode(line: Line): boolean {
  return !!line.formats['code-block'];
}

/** The attributes that turn one line's formats into another's. */
export function formatChange(from: Formats, to: Formats): Formats {
  const removed = Object.keys(from).filter((name) => !(name in to));
  const changed = Object.entries(to).filter(([name, value]) => from[name] !== value);
  return Object.fromEntries([...removed.map((name) => [name, null]), ...changed]);
}
