import { schemaOf } from '../../quill/schema/quill-schema';
import { readForeign } from '../../sources/foreign';
import type { SourceReading } from '../../sources/read-source';
import type { Paste, PasteResult } from './interceptor';

/**
 * Reads another program's HTML and passes the result to `use`. This is synchronous unless the HTML
 * needs the lazily loaded code for Word.
 */
export function withOutsideHtml(
  { html, editor }: Paste,
  use: (reading: SourceReading) => PasteResult,
): PasteResult {
  const schema = schemaOf(editor);
  if (!/mso-list|mso-tab-count|class="?Mso|<v:imagedata|supportLists/i.test(html))
    return use(readForeign(html, schema));
  return import('../../sources/office').then(({ withImageTags, tidyWord }) =>
    use(readForeign(withImageTags(html), schema, tidyWord)),
  );
}
