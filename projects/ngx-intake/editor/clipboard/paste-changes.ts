import type Quill from 'quill';
import type { Range } from 'quill';
import { flatten } from '../document/conform/flatten-boxes';
import { nest } from '../document/delta/decode-paths';
import { itemOf, type NestedLine } from '../document/model/boxes';
import { isCode } from '../document/model/line-kinds';
import { toLines } from '../document/model/lines';
import { imagesOf, opOf, textIn, without, type EditorOp } from '../document/model/ops';
import { writeText } from '../document/text/plain-text';
import { addressesIn } from '../editing/addresses';
import { pasteCells } from '../editing/cell-commands';
import { removeSpan } from '../editing/delete-range';
import { spanOf } from '../editing/editor-state';
import { insertLines } from '../editing/insertion';
import { moveSpan } from '../editing/move-range';
import { typingFormatsAt } from '../quill/commands/active-formats';
import { planOf, type Plan } from '../quill/commands/run-command';
import { deltaOf } from '../quill/internals';
import { schemaOf } from '../quill/schema/quill-schema';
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

/** What bears on a paste besides its content and its place. */
export interface Circumstances {
  /** A range that the content is dragged away from. */
  readonly source?: Range;
  /** An address over words makes a link of them. */
  readonly linksWords: boolean;
  /** May give other content for a place in a list. */
  forItem(): readonly EditorOp[] | undefined;
  /** Gives the content for a place in a table, where cells take the place of cells. */
  forCell?(lines: readonly NestedLine[]): readonly NestedLine[];
}

/** The change that a paste over `range` makes. */
export function pastePlan(
  quill: Quill,
  range: Range,
  { ops, plain = false }: PasteContent,
  { source, linksWords, forItem, forCell }: Circumstances,
): Landing {
  const linked = linksWords && !source ? linkPlan(quill, range, ops) : undefined;
  if (linked) return { ...linked, imagesLost: 0, isFlattened: false };
  let [imagesLost, isFlattened] = [0, false];
  const plan = planOf(quill, range, (span, schema) => {
    const at = removeSpan(span, plain ? 'text' : 'content');
    const given = (itemOf(at.lines[at.caret.line]) && forItem()) || ops;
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
    const isInCell = !isInCode && at.lines[at.caret.line].path.some(({ box }) => box === 'cell');
    const cells = isInCell ? forCell?.(content) : undefined;
    const filled = cells && pasteCells(at, cells);
    const edited =
      filled ??
      (source && !imagesLost
        ? moveSpan(spanOf(span.lines, source), span.from, content, plain)
        : insertLines(at, content, plain));
    isFlattened = flatten(edited.lines, schema).isFlattened;
    return edited;
  });
  return { ...plan, imagesLost, isFlattened };
}

/** Links the selected words, if the paste is an address and they are not one themselves. */
function linkPlan(quill: Quill, range: Range, ops: readonly EditorOp[]): Plan | undefined {
  const text =
    range.length && ops.every(({ insert }) => typeof insert === 'string') ? textIn(ops).trim() : '';
  const [found] = /\s/.test(text) ? [] : addressesIn(text);
  if (!found || found.end - found.start < text.length || !schemaOf(quill).linkFor(found.address))
    return undefined;
  const words = quill.getText(range.index, range.length);
  const { code, 'code-block': block } = quill.getFormat(range);
  if (!words.trim() || words.includes('\n') || code || block || addressesIn(words).length)
    return undefined;
  return {
    change: deltaOf(quill).retain(range.index).retain(range.length, { link: found.address }),
    caret: range.index + range.length,
  };
}

/** Text takes the formats that typing would get, but does not lengthen a link. */
function withFormatsAt(quill: Quill, range: Range, ops: readonly EditorOp[]): readonly EditorOp[] {
  if (range.length >= quill.getLength() - 1 && range.length > 0) return ops;
  const inherited = without(typingFormatsAt(quill, range), 'link');
  return ops.map((op) => opOf(op.insert, { ...inherited, ...op.attributes }));
}
