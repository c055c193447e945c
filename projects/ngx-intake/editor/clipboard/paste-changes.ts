import {
  createOp,
  decodePaths,
  flattenUnsupported,
  imagesOf,
  isCode,
  itemOf,
  linesToText,
  omit,
  textIn,
  toLines,
  type EditorOp,
  type NestedLine,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { addressesIn } from '../editing/addresses';
import { pasteCells } from '../editing/cell-commands';
import { deleteRange } from '../editing/delete-range';
import { createState } from '../editing/editor-state';
import { insertLines } from '../editing/insertion';
import { moveRange } from '../editing/move-range';
import { typingFormatsAt } from '../quill/commands/active-formats';
import { commandToDelta, type PlannedChange } from '../quill/commands/run-command';
import { createDelta } from '../quill/internals';
import { schemaOf } from '../quill/schema/quill-schema';
import type { PasteContent } from './steps/interceptor';

/** What a paste comes to at its place. */
export interface PlannedPaste extends PlannedChange {
  /** The images that code has no place for. */
  readonly imagesLost: number;
  /** A cell of a plain `quill-editor` took several lines as one. */
  readonly isFlattened: boolean;
}

/** The change that a cut of `range` makes. */
export function planCut(quill: Quill, range: Range): PlannedChange {
  return commandToDelta(quill, range, (state) => deleteRange(state, 'content'));
}

/** What bears on a paste besides its content and its place. */
export interface PasteOptions {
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
export function planPaste(
  quill: Quill,
  range: Range,
  { ops, plain = false }: PasteContent,
  { source, linksWords, forItem, forCell }: PasteOptions,
): PlannedPaste {
  const linked = linksWords && !source ? planLink(quill, range, ops) : undefined;
  if (linked) return { ...linked, imagesLost: 0, isFlattened: false };
  let [imagesLost, isFlattened] = [0, false];
  const plan = commandToDelta(quill, range, (state, schema) => {
    const at = deleteRange(state, plain ? 'text' : 'content');
    const given = (itemOf(at.lines[at.caret.line]) && forItem()) || ops;
    const content = decodePaths(
      toLines(plain ? withFormatsAt(quill, range, given) : given, schema.isBlockEmbed),
    );
    const isInCode = isCode(at.lines[at.caret.line]);
    imagesLost = isInCode ? imagesOf(ops).length : 0;
    // What cannot be put here must not cost the selection, nor be taken from where it was.
    if (
      isInCode
        ? !linesToText(content)
        : content.length === 1 && !content[0].ops.length && !content[0].path.length
    )
      return undefined;
    const isInCell = !isInCode && at.lines[at.caret.line].path.some(({ box }) => box === 'cell');
    const cells = isInCell ? forCell?.(content) : undefined;
    const filled = cells && pasteCells(at, cells);
    const edited =
      filled ??
      (source && !imagesLost
        ? moveRange(createState(state.lines, source), state.from, content, plain)
        : insertLines(at, content, plain));
    isFlattened = flattenUnsupported(edited.lines, schema).isFlattened;
    return edited;
  });
  return { ...plan, imagesLost, isFlattened };
}

/** Links the selected words, if the paste is an address and they are not one themselves. */
function planLink(quill: Quill, range: Range, ops: readonly EditorOp[]): PlannedChange | undefined {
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
    change: createDelta(quill).retain(range.index).retain(range.length, { link: found.address }),
    caret: range.index + range.length,
  };
}

/** Text takes the formats that typing would get, but does not lengthen a link. */
function withFormatsAt(quill: Quill, range: Range, ops: readonly EditorOp[]): readonly EditorOp[] {
  if (range.length >= quill.getLength() - 1 && range.length > 0) return ops;
  const inherited = omit(typingFormatsAt(quill, range), 'link');
  return ops.map((op) => createOp(op.insert, { ...inherited, ...op.attributes }));
}
