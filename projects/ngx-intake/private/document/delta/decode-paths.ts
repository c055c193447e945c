import type { Box, NestedLine, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { lineFormatsOf, withLineFormats, type Line } from '../model/lines';
import { omit, type Formats } from '../model/ops';
import { validateBox, validatePath } from '../model/validate-boxes';

/**
 * Spells out the boxes around the lines of a delta. A line names them in `within`, and its
 * `table`, `list` or `blockquote` stands for a box that holds that line alone. `stow` is the way back.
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

/** Gives the path of each line in turn, from its formats. */
export function pathReader(): (formats: Formats) => Path {
  let open: Path = [];
  return (formats) => {
    let continues = true;
    return (open = entriesOf(formats).map((entry, depth) => {
      const box = open[depth];
      // Quill's own cells name no table, so a table goes on until another is named.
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
