import type { Box, NestedLine, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { lineFormatsOf, withLineFormats, type Line } from '../model/lines';
import { omit, type Formats } from '../model/ops';
import { validateBox, validatePath } from '../model/validate-boxes';

/**
 * Converts the formats of a delta's lines into paths. The `within` format lists a line's boxes, and
 * Quill's `table`, `list` and `blockquote` each stand for a box that holds only that line.
 * `encodePaths` is the inverse.
 */
export function decodePaths(lines: readonly Line[]): NestedLine[] {
  const pathOf = pathReader();
  return lines.map((line) => {
    const formats = lineFormatsOf(line);
    const path = pathOf(formats);
    if (!path.length && !formats['numbering'] && !formats['within']) return withPath(line, path);
    const own = omit(
      formats,
      'within',
      'numbering',
      'table',
      'list',
      'blockquote',
      formats['list'] ? 'indent' : '',
    );
    return withPath(withLineFormats(line, own), path);
  });
}

function withPath(line: Line, path: Path): NestedLine {
  return copyWith(line as NestedLine, { path });
}

/**
 * Returns a function that gives a line's path from its formats. Call it for each line in order, so
 * that lines in the same box get the same object.
 */
export function pathReader(): (formats: Formats) => Path {
  let open: Path = [];
  return (formats) => {
    let continues = true;
    return (open = entriesOf(formats).map((entry, depth) => {
      const box = open[depth];
      // Quill's own cells have no table id, so a table continues until one with a new id starts.
      continues &&=
        box?.box === entry.box &&
        (entry.id === undefined ? entry.box === 'table' : entry.id === box.id);
      return continues ? box : entry;
    }));
  };
}

function entriesOf({ within, table, list, indent, numbering, blockquote }: Formats): Box[] {
  const path = validatePath(within);
  const isOpen = (): boolean => path.at(-1)?.box === 'table' || path.at(-1)?.box === 'row';
  if (table && !isOpen()) path.push({ box: 'table' });
  if (table && path.at(-1)!.box === 'table') path.push({ box: 'row', id: String(table) });
  if (table) path.push({ box: 'cell' });
  while (isOpen()) path.pop();
  if (blockquote) path.push({ box: 'quote' });
  if (list) path.push(validateBox({ box: 'item', list, indent: Number(indent), numbering } as Box));
  return path;
}
