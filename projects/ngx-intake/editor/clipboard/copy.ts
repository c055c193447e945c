import type Quill from 'quill';
import type { Range } from 'quill';
import { imagesOf, isBreak, toOps } from '../document/lines';
import { nest } from '../document/nest';
import { writeText } from '../document/plain-text';
import { stow } from '../document/stow';
import { writeHtml } from '../document/write-html';
import { writeInline } from '../document/write-inline';
import { excerptOf } from '../editing/excerpt';
import { spanOf } from '../editing/span';
import { linesIn } from '../quill/document-lines';
import { schemaOf } from '../quill/schema-of';
import type { Copy } from './copy-store';

/** What copying a range gives. */
export function copyOf(quill: Quill, range: Range): Copy {
  const schema = schemaOf(quill);
  const { lines: selected, endsWithBreak } = excerptOf(spanOf(linesIn(quill), range));
  const stowed = stow(selected, schema);
  const lines = nest(stowed);
  const ops = toOps(stowed);
  const [only] = lines;
  // Words from within a line must not start a new paragraph in another program.
  const isInline =
    lines.length === 1 &&
    !only.isEmbed &&
    !Object.keys(stowed[0].formats).length &&
    !only.ops.some(isBreak);
  const html = isInline
    ? writeInline(only.ops, { schema })
    : writeHtml(endsWithBreak ? lines.slice(0, -1) : lines, { schema });
  // `randomUUID` is missing on plain HTTP.
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return {
    id,
    endsWithBreak,
    content: { html, text: writeText(lines), images: imagesOf(ops), ops },
  };
}
