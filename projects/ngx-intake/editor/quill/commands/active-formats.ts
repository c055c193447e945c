import { decodePaths, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { boxFormatsOf } from '../../editing/line-formats';
import { formatsOfRanges } from '../patches/get-format';
import { schemaOf } from '../schema/quill-schema';
import { tableRangesOf } from '../selection/table-ranges';

/** The formats that text typed over `range` would get. */
export function typingFormatsAt(quill: Quill, { index, length }: Range): Formats {
  const schema = schemaOf(quill);
  const here = Object.entries(quill.getFormat(index, Math.min(length, 1)));
  return Object.fromEntries(here.filter(([name]) => schema.kindOf(name) === 'inline'));
}

/** Quill's formats of a range, plus the `list` and `blockquote` of the boxes that it starts in. */
export function formatsAt(quill: Quill, { index, length }: Range): Formats {
  const inTable = tableRangesOf(quill, { index, length });
  const formats = inTable ? formatsOfRanges(quill, inTable) : quill.getFormat(index, length);
  const here = length ? quill.getFormat(index) : formats;
  return here['within']
    ? { ...formats, ...boxFormatsOf(decodePaths([{ ops: [], formats: here }])[0]) }
    : formats;
}
