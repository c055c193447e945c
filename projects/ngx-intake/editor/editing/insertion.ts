import {
  append,
  blankLine,
  embedOf,
  lengthOf,
  MAX_INDENT,
  opOf,
  toOps,
  type EditorOp,
  type Formats,
  type Line,
} from '../document/lines';
import { textOf, writeText } from '../document/plain-text';
import { newRowId } from '../document/table-grid';
import { formatChange, type Caret, type ChangeOp } from './removal';

/** The change that inserts lines at a caret, and where the caret is afterwards. */
export function insertionOf(
  given: readonly Line[],
  caret: Caret,
  plain: boolean,
): { ops: ChangeOp[]; end: number } {
  const { index, formats, head, tail } = caret;
  const lines = withOwnRows(forPlace(given, formats ?? {}, plain), caret);
  const change = (inserted: EditorOp[], ...rest: ChangeOp[]): { ops: ChangeOp[]; end: number } => ({
    ops: [{ retain: index }, ...inserted, ...rest],
    end: index + lengthOf(inserted),
  });
  if (!formats) {
    // There is no line to run on into, so the last one brings its own break.
    const endsWithBreak = caret.after && lines.length > 1 && !lines.at(-1)!.ops.length;
    return change(toOps(endsWithBreak ? lines.slice(0, -1) : lines));
  }

  const isBlock = (line: Line): boolean =>
    !!line.isEmbed ||
    (lines.length > 1 &&
      !formats['code-block'] &&
      !!(line.formats['table'] || line.formats['code-block']));
  const fillsDocument = !head && !tail && !caret.before && !caret.after;
  if (fillsDocument && lines.at(-1)!.isEmbed) return change(toOps(lines), { delete: 1 });
  const padded = [
    ...(head && isBlock(lines[0]) ? [blankLine] : []),
    ...lines,
    ...(lines.at(-1)!.isEmbed || (tail && isBlock(lines.at(-1)!)) ? [blankLine] : []),
  ];

  // Text that stood in the line keeps its line's formats, on either side of the new lines.
  const last = padded.pop()!;
  if (head && padded.length) padded[0] = { ...padded[0], formats };
  const keepsFormats = tail || (!padded.length && (head || !Object.keys(last.formats).length));
  const inserted = toOps(padded);
  for (const op of last.ops) append(inserted, op);
  return keepsFormats
    ? change(inserted)
    : change(inserted, { retain: 1, attributes: formatChange(formats, last.formats) });
}

/** Keeps a paste inside the code block, cell or list that it was made in. */
function forPlace(lines: readonly Line[], formats: Formats, plain: boolean): readonly Line[] {
  if (formats['code-block']) {
    return writeText(lines)
      .split('\n')
      .map((text) => ({ ops: text ? [opOf(text)] : [], formats }));
  }
  if (formats['table']) {
    const filled = lines.filter((line) => line.ops.length);
    return [
      {
        ops: filled.flatMap((line, index) => [...(index ? [opOf(' ')] : []), ...inlineOps(line)]),
        formats,
      },
    ];
  }
  if (plain) return lines.map((line) => (line.isEmbed ? line : { ...line, formats }));
  if (!formats['list']) return lines;
  const indentOf = (each: Formats): number => Number(each['indent'] ?? 0);
  const shift =
    indentOf(formats) - indentOf(lines.find((line) => line.formats['list'])?.formats ?? {});
  return lines.map((line) => {
    // A table or a video cannot be an item, and flattening it would lose more than leaving the list.
    if (line.isEmbed || line.formats['table']) return line;
    if (!line.formats['list']) return { ...line, formats };
    const indent = Math.min(Math.max(indentOf(line.formats) + shift, 0), MAX_INDENT);
    const others = Object.entries(line.formats).filter(([name]) => name !== 'indent');
    return { ...line, formats: { ...Object.fromEntries(others), ...(indent && { indent }) } };
  });
}

function inlineOps({ ops, isEmbed }: Line): readonly EditorOp[] {
  if (!isEmbed) return ops;
  return embedOf(ops[0])[0] === 'video' ? [opOf(textOf(ops[0]), { link: textOf(ops[0]) })] : [];
}

/** A row that is pasted beside the one it was copied from would merge with it. */
function withOwnRows(lines: readonly Line[], { formats, before, after }: Caret): readonly Line[] {
  if (formats?.['table']) return lines;
  const renamed = new Map(
    [before, after].map((line) => [line?.formats['table'] ?? '', newRowId()]),
  );
  return lines.map((line) => {
    const table = renamed.get(line.formats['table'] as string);
    return table ? { ...line, formats: { ...line.formats, table } } : line;
  });
}
