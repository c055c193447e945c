import { schemaOf } from '../../quill/schema/quill-schema';
import { readForeign } from '../../sources/foreign';
import type { SourceReading } from '../../sources/read-source';
import type { Paste, PasteResult } from './interceptor';

/** Works on what another program's HTML comes to. It is synchronous unless the code for Office has to load. */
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
