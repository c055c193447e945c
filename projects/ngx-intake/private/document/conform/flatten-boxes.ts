import {
  emptyLine,
  itemOf,
  replaceBoxes,
  sharedDepth,
  type Box,
  type NestedLine,
} from '../model/boxes';
import { blockFormatOf, isPlainParagraph } from '../model/line-kinds';
import { splitAtBreaks, type Line } from '../model/lines';
import { countItems } from '../model/numbering';
import { createOp, isBreak, mergeOps, omit } from '../model/ops';
import type { Schema } from '../model/schema';
import {
  colspanOf,
  padTable,
  rowspanOf,
  tableFromLines,
  tableToLines,
  type Cell,
  type Table,
} from '../model/table';
import { textOf } from '../text/plain-text';

/** Lines that have been reduced to the nesting that an editor supports. */
export interface Flattened {
  readonly lines: readonly NestedLine[];
  /** Whether cells, paragraphs or list numbers changed in a way that a reader would notice. */
  readonly isFlattened: boolean;
}

const formatByBox = { quote: 'blockquote', item: 'list', table: 'table', figure: 'image' } as const;

/**
 * Removes the boxes whose format the schema does not allow. For an editor without nesting, also
 * reduces the rest to Quill's own flat lists, quotes and tables.
 */
export function flattenUnsupported(given: readonly NestedLine[], schema: Schema): Flattened {
  const allowed = withAllowedBoxes(given, schema);
  if (schema.supportsNesting) return { lines: allowed, isFlattened: false };
  let isFlattened = false;

  const flattenTable = (lines: NestedLine[]): NestedLine[] => {
    const table = tableFromLines(lines, 0);
    const isMerged = table.cells.some(({ box }) => colspanOf(box) * rowspanOf(box) > 1);
    const cells = table.cells.map((cell): Cell => {
      isFlattened ||= isMerged || !isOneLine(cell.lines);
      const line = joined(cell.lines, cell.box.header);
      return { ...cell, box: { box: 'cell' }, lines: [{ ...line, path: [] }] };
    });
    const rows = table.rows.map(({ id }): Box => ({ box: 'row', id }));
    const plain: Table = { path: [{ box: 'table' }], caption: [], rows, cells };
    return [
      ...walk(table.caption.map((line) => inside(line, 2))),
      ...tableToLines(isMerged ? padTable(plain) : plain),
    ];
  };

  const flattenItem = (lines: NestedLine[], item: Box): NestedLine[] => {
    const content = lines.map((line) => inside(line, 1));
    const stop = content.findIndex(
      (line) => line.path.length || line.isEmbed || line.formats['code-block'],
    );
    const own = stop < 0 ? content : content.slice(0, stop);
    isFlattened ||= !!item.numbering || !isOneLine(content);
    const rest = walk(content.slice(own.length)).map((line) => {
      const inner = itemOf(line);
      return inner
        ? { ...line, path: [{ ...inner, indent: (inner.indent ?? 0) + (item.indent ?? 0) + 1 }] }
        : line;
    });
    const line = joined(own);
    return [
      {
        ...line,
        formats: omit(line.formats, 'indent'),
        path: [{ ...item, numbering: undefined }],
      },
      ...rest,
    ];
  };

  const flattenBox = (lines: NestedLine[]): NestedLine[] => {
    const [box] = lines[0].path;
    if (!box) return lines.flatMap(splitAtBreaks);
    if (box.box === 'table') return flattenTable(lines);
    if (box.box === 'item') return flattenItem(lines, box);
    return walk(lines.map((line) => inside(line, 1))).map((line) =>
      box.box === 'quote' && !line.path.length && isPlainParagraph(line, schema)
        ? { ...line, path: [{ box: 'quote' }] }
        : line,
    );
  };

  const walk = (lines: readonly NestedLine[]): NestedLine[] => {
    const groups: NestedLine[][] = [];
    lines.forEach((line, index) => {
      if (sharedDepth(line, lines[index - 1])) groups.at(-1)!.push(line);
      else groups.push([line]);
    });
    return groups.flatMap(flattenBox);
  };

  /** Joins lines into one, with spaces between them. Headings and header cells become bold text. */
  const joined = (lines: readonly NestedLine[], isHeader = false): Line => {
    const formats = lines[0]?.formats ?? {};
    if (isOneLine(lines) && !isHeader && !blockFormatOf(formats, schema)) return lines[0];
    const ops = lines
      .flatMap(splitAtBreaks)
      .filter(({ ops }) => ops.length)
      .flatMap((line, index) => [
        ...(index ? [createOp(' ')] : []),
        ...line.ops.map((op) => {
          const bold = isHeader || line.formats['header'] ? { bold: true } : {};
          return createOp(line.isEmbed ? textOf(op) : op.insert, { ...op.attributes, ...bold });
        }),
      ]);
    return { ops: mergeOps(ops), formats: omit(formats, blockFormatOf(formats, schema) ?? '') };
  };

  const counts = [...countItems(allowed)];
  const lines = walk(
    replaceBoxes(
      allowed,
      new Map(counts.map(([item, { numbering }]) => [item, { ...item, numbering }])),
    ),
  );
  return { lines: withTablesSeparated(lines), isFlattened };
}

function withAllowedBoxes(lines: readonly NestedLine[], schema: Schema): readonly NestedLine[] {
  const barred = Object.entries(formatByBox)
    .filter(([, format]) => !schema.kindOf(format))
    .map(([box]) => box);
  if (!barred.length) return lines;
  return lines.map((line) => {
    let isBarred = false;
    // A row, a cell or a caption is removed if its table or figure is.
    const path = line.path.filter(
      ({ box }) =>
        box === 'element' || !(isBarred = box in formatByBox ? barred.includes(box) : isBarred),
    );
    return { ...line, path };
  });
}

/** Puts an empty line between adjacent tables, because Quill would merge them. */
function withTablesSeparated(lines: NestedLine[]): NestedLine[] {
  return lines.flatMap((line, index) => {
    const [before, box] = [lines[index - 1]?.path[0], line.path[0]];
    return before?.box === 'table' && box?.box === 'table' && before !== box
      ? [emptyLine([]), line]
      : line;
  });
}

function isOneLine(lines: readonly NestedLine[]): boolean {
  return (
    lines.length === 1 && !lines[0].isEmbed && !lines[0].path.length && !lines[0].ops.some(isBreak)
  );
}

function inside(line: NestedLine, depth: number): NestedLine {
  return { ...line, path: line.path.slice(depth) };
}
