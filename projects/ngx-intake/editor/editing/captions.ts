import {
  createOp,
  emptyLine,
  isSameValue,
  mergeOps,
  textOf,
  type EditorOp,
  type Formats,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { withIdsFrom } from './keep-ids';

/** One character of a caption, an embed, or the start of a further line, with its text in a form's field. */
interface Unit {
  readonly text: string;
  /** The op that the unit is part of. */
  readonly op?: EditorOp;
  readonly starts?: NestedLine;
}

/** Returns a caption's text as a single line. */
export function captionText(lines: readonly NestedLine[]): string {
  return textOfUnits(unitsOf(lines));
}

/**
 * Returns the lines of a caption with the given text, for the table or figure at `path`. The caption
 * keeps its ids and its alignment, and words that stay keep their formats and links.
 */
export function withCaptionText(
  lines: readonly NestedLine[],
  text: string,
  path: Path,
): readonly NestedLine[] {
  const units = unitsOf(lines);
  if (text === textOfUnits(units)) return lines;
  if (!text) return [];
  const first = lines.find(({ isEmbed }) => !isEmbed) ?? emptyLine([...path, { box: 'caption' }]);
  const result: (NestedLine & { ops: EditorOp[] })[] = [{ ...first, ops: [] }];
  for (const { text: part, op, starts } of withText(units, text)) {
    if (starts) result.push({ ...starts, ops: [] });
    else result.at(-1)!.ops.push(isText(op!) ? createOp(part, op!.attributes) : op!);
  }
  return [
    ...withIdsFrom(
      lines,
      result.map((line) => ({ ...line, ops: mergeOps(line.ops) })),
    ),
    ...lines.filter(({ isEmbed }) => isEmbed),
  ];
}

function unitsOf(lines: readonly NestedLine[]): Unit[] {
  return lines
    .filter(({ isEmbed }) => !isEmbed)
    .flatMap((line, index): Unit[] => [
      ...(index ? [{ text: ' ', starts: line }] : []),
      ...line.ops.flatMap((op) =>
        (isText(op) ? [...textOf(op)] : [textOf(op).replaceAll('\n', ' ')]).map((text) => ({
          text,
          op,
        })),
      ),
    ]);
}

/** Returns units that spell `text`, with as many of the old ones as are easily found in it. */
function withText(units: readonly Unit[], text: string): Unit[] {
  let [start, end, rest] = [0, units.length, text];
  while (start < end && rest.startsWith(units[start].text))
    rest = rest.slice(units[start++].text.length);
  while (start < end && rest.endsWith(units[end - 1].text))
    rest = rest.slice(0, rest.length - units[--end].text.length);
  const replaced = units.slice(start, end);
  const beside = replaced.length ? replaced : [units[start - 1], units[start]];
  const op = createOp('', sharedFormats(beside));

  let result = units.slice(0, start);
  // Between two edits, a link or an emphasis may stand unchanged.
  for (const run of runsOf(replaced)) {
    const words = textOfUnits(run);
    const isMarked = words ? words.trim() && run[0].op?.attributes : true;
    const at = isMarked ? rest.indexOf(words) : -1;
    if (at < 0) continue;
    result = result.concat({ text: rest.slice(0, at), op }, run);
    rest = rest.slice(at + words.length);
  }
  return result.concat({ text: rest, op }, units.slice(end));
}

/** The formats that all the units have. A link does not grow at either end of the caption. */
function sharedFormats(units: readonly (Unit | undefined)[]): Formats {
  const all = units.flatMap((unit) =>
    unit ? [unit.op && isText(unit.op) ? unit.op.attributes : undefined] : [],
  );
  return Object.fromEntries(
    Object.entries(all[0] ?? {}).filter(
      ([name, value]) =>
        all.every((formats) => isSameValue(formats?.[name], value)) &&
        (!name.startsWith('link') || all.length === units.length),
    ),
  );
}

function runsOf(units: readonly Unit[]): Unit[][] {
  const runs: Unit[][] = [];
  units.forEach((unit, index) => {
    if (unit.op && unit.op === units[index - 1]?.op) runs.at(-1)!.push(unit);
    else runs.push([unit]);
  });
  return runs;
}

function textOfUnits(units: readonly Unit[]): string {
  return units.map(({ text }) => text).join('');
}

function isText({ insert }: EditorOp): boolean {
  return typeof insert === 'string';
}
