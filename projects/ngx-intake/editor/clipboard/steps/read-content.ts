import { encodePaths, imagesOf, linesToText, toOps } from 'ngx-intake/private/document';
import { schemaOf } from '../../quill/schema/quill-schema';
import { lossProblems } from '../../reporting/problem';
import { readSource, type SourceReading } from '../../sources/read-source';
import { imageTags } from '../../sources/tags';
import { textToOps } from '../../value/text-to-ops';
import type { PasteContent, Step } from './interceptor';
import { withOutsideHtml } from './read-outside';
import type { TextContent } from './text-content';

/** The last step of the chain, which converts the clipboard's HTML or text into ops. */
export const readContent: Step = (paste, _, { messages }) => {
  const { html, text, copy, as, origin, editor } = paste;
  const schema = schemaOf(editor);
  const asText = (words: string, imagesLost = 0): PasteContent => ({
    ops: textToOps(words),
    plain: true,
    imagesLost,
  });
  const fromSource = ({ lines, lost, uncopied }: SourceReading): TextContent => {
    const problems = lossProblems({ lost }, messages);
    if (as === 'text') {
      const source = { text: linesToText(lines), lines };
      return { ...asText(source.text, imagesOf(toOps(lines)).length), problems, source, uncopied };
    }
    return {
      ...(lines.length ? { ops: toOps(encodePaths(lines, schema)) } : asText(text)),
      problems,
      uncopied,
    };
  };

  // `keepMeaningOfText` counts the images in another program's HTML, so they are not counted here.
  if (!html || (as === 'text' && text))
    return asText(text, origin === 'internal' ? imageTags(html).length : 0);
  if (copy?.html === html && as === 'formatted') return { ops: copy.ops };
  return origin === 'internal'
    ? fromSource(readSource(html, { schema }))
    : withOutsideHtml(paste, fromSource);
};
