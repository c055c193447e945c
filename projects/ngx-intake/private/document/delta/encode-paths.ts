import {
  isAloneInBox,
  newRowId,
  sharedDepth,
  type Box,
  type NestedLine,
  type Path,
} from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { isPlainParagraph } from '../model/line-kinds';
import { lineFormatsOf, withLineFormats, type Line } from '../model/lines';
import { countItems } from '../model/numbering';
import { omit, type Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { isPlainCell, validateBox } from '../model/validate-boxes';
import { normalizeNesting } from './normalize-nesting';

/**
 * Converts the lines' paths into formats that a delta can hold. Quill's own formats are used
 * wherever they are enough, so a document without further nesting is a plain Quill document.
 */
export function encodePaths(given: readonly NestedLine[], schema: Schema): Line[] {
  const lines = normalizeNesting(given);
  const counts = countItems(lines);
  const newId = idSource(lines);
  const apartOf = codeBlockMarker(lines);
  let entries: Box[] = [];

  return lines.map((line, index) => {
    const shared = sharedDepth(line, lines[index - 1]);
    const neighbour: Box | undefined = entries[shared];
    const isShort = isAloneInBox(lines, index) && isPlainParagraph(line, schema);
    const opened = line.path.slice(shared).map((box, at): Box => {
      const entry = validateBox(copyWith(box, { numbering: counts.get(box)?.numbering }));
      const before = !at && neighbour?.box === box.box ? neighbour : undefined;
      if (box.box === 'table' && !before) return validateBox(copyWith(entry, { id: undefined }));
      if (isShort && box === line.path.at(-1) && hasShortForm(line.path))
        return validateBox(copyWith(entry, { id: undefined }));
      const keepsId = entry.id !== undefined && entry.id !== before?.id;
      return keepsId
        ? entry
        : validateBox(copyWith(entry, { id: box.box === 'row' ? newRowId() : newId() }));
    });
    entries = [...entries.slice(0, shared), ...opened];
    // Only a table's first line describes it. Otherwise every cell would repeat all column widths.
    const within = entries.map((entry, depth): Box =>
      entry.box === 'table' && depth < shared ? { box: 'table' } : entry,
    );
    const apart = apartOf(index);
    if (!within.length && apart === line.formats['apart'])
      return withLineFormats(line, lineFormatsOf(line));
    return withLineFormats(
      line,
      Object.assign(omit(lineFormatsOf(line), 'apart'), apart && { apart }, formatsFor(within)),
    );
  });
}

function hasShortForm(path: Path): boolean {
  const box = path.at(-1)!;
  if (box.markup) return false;
  return box.box === 'cell'
    ? isPlainCell(box) && !path.at(-2)!.section && !path.at(-2)!.markup
    : box.box === 'item' || box.box === 'quote';
}

/**
 * Returns the line formats for a path. An innermost box without an id becomes Quill's own
 * `blockquote`, `list` or `table` format, and is popped off `within`.
 */
function formatsFor(within: Box[]): Formats {
  const formats: Record<string, unknown> = {};
  if (within.length && within.at(-1)!.id === undefined) {
    const { box, ...rest } = within.pop()!;
    if (box === 'quote') formats['blockquote'] = true;
    if (box === 'item') Object.assign(formats, rest);
    if (box === 'cell') formats['table'] = within.pop()!.id;
    if (box === 'cell' && Object.keys(within.at(-1)!).length === 1) within.pop();
  }
  return within.length ? copyWith(formats, { within }) : formats;
}

/** Returns a function that generates ids that no box of these lines uses. */
function idSource(lines: readonly NestedLine[]): () => number {
  const taken = new Set<unknown>();
  for (const { path } of lines) for (const { id } of path) taken.add(id);
  let last = 0;
  return () => {
    while (taken.has(++last));
    return last;
  };
}

/**
 * Returns a function that gives the `apart` format of each line, called in order. Adjacent lines of
 * code form one block unless their `apart` differs, so it alternates between adjacent blocks.
 */
function codeBlockMarker(lines: readonly NestedLine[]): (index: number) => 1 | undefined {
  let apart: 1 | undefined;
  return (index) => {
    const [before, line] = [lines[index - 1], lines[index]];
    const touches =
      !!line.formats['code-block'] &&
      before?.formats['code-block'] === line.formats['code-block'] &&
      before.path.at(-1) === line.path.at(-1);
    if (!touches) apart = undefined;
    else if (before.formats['apart'] !== line.formats['apart']) apart = apart ? undefined : 1;
    return apart;
  };
}
