import {
  isStructuralFormat,
  LINE_MARKUP,
  structuralFormats,
  type Formats,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { formatTableLines } from '../../editing/format-cells';
import { withoutKeptStyle } from '../../editing/kept-elements';
import { formatLines } from '../../editing/line-formats';
import { mapRange, touchedLines } from '../../editing/line-range';
import { createDelta } from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { formatChange } from '../patches/format-text';
import { allowsFormat, schemaOf } from '../schema/quill-schema';
import { elementAt } from '../selection/elements';
import { tableRangesOf } from '../selection/table-ranges';
import { formatsAt } from './active-formats';
import { commandToDelta, runCommand } from './run-command';

/** Sets a format on the selection, by Quill's name. `false` takes it away. */
export function setFormat(quill: Quill, name: string, value: unknown): void {
  const schema = schemaOf(quill);
  const range = quill.getSelection(true);
  const inCells = cellsChange(quill, range, name, value);
  if (inCells) quill.updateContents(inCells, 'user');
  else if (isStructuralFormat(name, schema))
    runCommand(quill, range, (state) => formatLines(state, name, value, schema));
  else quill.format(name, value, 'user');
}

/** The change that sets a format on the cells that a selection highlights. Returns `undefined` if it highlights none. */
export function cellsChange(
  quill: Quill,
  range: Range,
  name: string,
  value: unknown,
): Delta | undefined {
  const schema = schemaOf(quill);
  const ranges = tableRangesOf(quill, range);
  if (!ranges) return undefined;
  return markAsCommand(
    schema.kindOf(name) === 'inline'
      ? createDelta(quill, formatChange(quill, ranges, { [name]: value })).chop()
      : commandToDelta(quill, range, (state) => formatTableLines(state, name, value, schema))
          .change,
  );
}

/** Sets inline formats on several ranges, as one change by the person. */
export function formatRanges(quill: Quill, ranges: readonly Range[], formats: Formats): void {
  const change = createDelta(quill, formatChange(quill, ranges, formats)).chop();
  if (change.ops.length) quill.updateContents(markAsCommand(change), 'user');
}

/** Takes all formats off the selection. Quill's `removeFormat` would also delete images and break up tables. */
export function clearFormats(quill: Quill): void {
  const range = quill.getSelection(true);
  const ranges = tableRangesOf(quill, range) ?? [range];
  const end = ranges.at(-1)!.index + ranges.at(-1)!.length;
  const { ops } = quill.getContents(ranges[0].index, end - ranges[0].index);
  const last = formatsAt(quill, { index: end, length: 0 });
  const boxed = ops.some(({ attributes }) => attributes?.['within']) ? ['list', 'blockquote'] : [];
  const names = new Set([
    ...ops.flatMap(({ attributes }) => Object.keys(attributes ?? {})),
    ...boxed,
    ...Object.keys(last),
  ]);
  for (const name of names)
    if (allowsFormat(quill, name) && name !== 'table' && !structuralFormats.includes(name))
      setFormat(quill, name, false);
  if (names.has(LINE_MARKUP))
    for (const each of ranges)
      runCommand(quill, each, (state) => ({
        lines: mapRange(state.lines, touchedLines(state), withoutKeptStyle),
      }));
}

/** Aligns the selected lines to the left. Only right-to-left text needs a format for that. */
export function alignLeft(quill: Quill): void {
  setFormat(quill, 'align', isRightToLeft(quill) && 'left');
}

/** Reverses the direction of the selected lines. */
export function toggleDirection(quill: Quill): void {
  setDirection(quill, isRightToLeft(quill) ? 'ltr' : 'rtl');
}

/** Makes the selected lines run `ltr`, `rtl`, or else as the page does. Lines that run as the page does need no format. */
export function setDirection(quill: Quill, direction: string): void {
  const isOwn =
    /^(ltr|rtl)$/.test(direction) && direction !== getComputedStyle(quill.root).direction;
  setFormat(quill, 'direction', isOwn && direction);
}

function isRightToLeft(quill: Quill): boolean {
  const line = elementAt(
    quill,
    quill.getSelection(true).index,
    'p, li, td, th, h1, h2, h3, h4, h5, h6, blockquote, div',
  );
  return getComputedStyle(line ?? quill.root).direction === 'rtl';
}
