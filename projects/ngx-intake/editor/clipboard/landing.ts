import type Quill from 'quill';
import type { Range } from 'quill';
import { itemOf } from '../document/boxes';
import { flatten } from '../document/flatten';
import { imagesOf, opOf, toLines, without, type EditorOp } from '../document/lines';
import { nest } from '../document/nest';
import { writeText } from '../document/plain-text';
import { insertLines } from '../editing/insertion';
import { moveSpan } from '../editing/move';
import { isCode, removeSpan } from '../editing/removal';
import { spanOf } from '../editing/span';
import { planOf, typingFormatsAt, type Plan } from '../quill/changes';
import type { PasteContent } from './steps/interceptor';

/** What a paste comes to at its place. */
export interface Landing extends Plan {
  /** The images that code has no place for. */
  readonly imagesLost: number;
  /** A cell of a plain `quill-editor` took several lines as one. */
  readonly isFlattened: boolean;
}

/** The change that a cut of `range` makes. */
export function cutPlan(quill: Quill, range: Range): Plan {
  return planOf(quill, range, (span) => removeSpan(span, 'content'));
}

/**
 * The change that a paste over `range` makes. `source` is a range that the content is dragged away from.
 * `forItem` may give other content for a place in a list.
 */
export function pastePlan(
  quill: Quill,
  range: Range,
  { ops, plain = false }: PasteContent,
  source?: Range,
  forItem?: () => readonly EditorOp[] | undefined,
): Landing {
  let [imagesLost, isFlattened] = [0, false];
  const plan = planOf(quill, range, (span, schema) => {
    const at = removeSpan(span, plain ? 'text' : 'content');
    const given = (itemOf(at.lines[at.caret.line]) && forItem?.()) || ops;
    const content = nest(
      toLines(plain ? withFormatsAt(quill, range, given) : given, schema.isBlockEmbed),
    );
    const isInCode = isCode(at.lines[at.caret.line]);
    imagesLost = isInCode ? imagesOf(ops).length : 0;
    // What cannot be put here must not cost the selection, nor be taken from where it was.
    if (
      isInCode
        ? !writeText(content)
        : content.length === 1 && !content[0].ops.length && !content[0].path.length
    )
      return undefined;
    const edited =
      source && !imagesLost
        ? moveSpan(spanOf(span.lines, source), span.from, content, plain)
        : insertLines(at, content, plain);
    isFlattened = flatten(edited.lines, schema).isFlattened;
    return edited;
  });
  return { ...plan, imagesLost, isFlattened };
}

/** Text takes the formats that typing would get, but does not lengthen a link. */
function withFormatsAt(quill: Quill, range: Range, ops: readonly EditorOp[]): readonly EditorOp[] {
  if (range.length >= quill.getLength() - 1 && range.length > 0) return ops;
  const inherited = without(typingFormatsAt(quill, range), 'link');
  return ops.map((op) => opOf(op.insert, { ...inherited, ...op.attributes }));
}
