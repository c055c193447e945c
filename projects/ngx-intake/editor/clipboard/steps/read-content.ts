import type { NestedLine } from '../../document/boxes';
import { toOps } from '../../document/lines';
import { readText, writeText } from '../../document/plain-text';
import { readHtml } from '../../document/read-html';
import { parseUntrusted } from '../../document/sanitize';
import { stow } from '../../document/stow';
import { schemaOf } from '../../quill/schema-of';
import { readForeign } from '../../sources/foreign';
import { imageTags } from '../../sources/tags';
import type { Paste, PasteContent, PasteResult } from './interceptor';

/** The end of the chain: turns the flavours into content. */
export function readContent(paste: Paste): PasteResult {
  const { html, text, copy, as } = paste;
  const schema = schemaOf(paste.editor);
  const asText = (words: string): PasteContent => ({
    ops: readText(words),
    plain: true,
    imagesLost: imageTags(html).length,
  });
  const fromLines = (lines: NestedLine[]): PasteContent => {
    if (as === 'text') return asText(writeText(lines));
    return lines.length ? { ops: toOps(stow(lines, schema)) } : asText(text);
  };

  if (!html || (as === 'text' && text)) return asText(text);
  if (copy?.html === html && as === 'formatted') return { ops: copy.ops };
  if (paste.origin === 'internal') return fromLines(readHtml(parseUntrusted(html), { schema }));
  if (!/mso-list|mso-tab-count|class="?Mso|<v:imagedata/i.test(html))
    return fromLines(readForeign(html, schema));
  return import('../../sources/office').then(({ withImageTags, tidyWord }) =>
    fromLines(readForeign(withImageTags(html), schema, tidyWord)),
  );
}
