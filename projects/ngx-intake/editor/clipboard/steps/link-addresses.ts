import { isCode, textIn, toLines, toOps } from 'ngx-intake/private/document';
import { withAddressesLinked } from '../../editing/addresses';
import { schemaOf } from '../../quill/schema/quill-schema';
import { mapContent, type Step } from './interceptor';

/** Turns web and e-mail addresses in an external paste into links, except in code. */
export const linkAddresses: Step = (paste, next) =>
  mapContent(next(paste), (content) => {
    const schema = schemaOf(paste.editor);
    if (
      paste.origin === 'internal' ||
      !schema.kindOf('link') ||
      !/:\/\/|www\.|@/i.test(textIn(content.ops))
    )
      return content;
    const lines = toLines(content.ops, schema.isBlockEmbed);
    return {
      ...content,
      ops: toOps(
        lines.map((line) =>
          isCode(line) ? line : { ...line, ops: withAddressesLinked(line.ops, schema) },
        ),
      ),
    };
  });
