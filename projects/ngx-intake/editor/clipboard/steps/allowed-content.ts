import { conformToSchema } from 'ngx-intake/private/document';
import { schemaOf } from '../../quill/schema/quill-schema';
import { lossProblems } from '../../reporting/problem';
import { mapContent, type Step } from './interceptor';

/**
 * Removes content that the editor's schema does not allow, whichever step produced it, and reports
 * what was removed.
 */
export const keepAllowedContent: Step = (paste, next, { messages }) => {
  return mapContent(next(paste), (content) => {
    const { ops, imagesLost, lost, isFlattened } = conformToSchema(
      content.ops,
      schemaOf(paste.editor),
    );

    const isEmptied =
      (imagesLost || lost.length) &&
      ops.every(({ insert }) => typeof insert === 'string' && !insert.trim());
    return {
      ...content,
      ops: isEmptied ? [] : ops,
      imagesLost: (content.imagesLost ?? 0) + imagesLost,
      problems: [...(content.problems ?? []), ...lossProblems({ lost, isFlattened }, messages)],
    };
  });
};
