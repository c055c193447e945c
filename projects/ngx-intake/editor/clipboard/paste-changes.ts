import {
  createOp,
  decodePaths,
  flattenUnsupported,
  imagesOf,
  isAloneInBox,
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
import { createState, type EditWithCaret } from '../editing/editor-state';
import { insertTextItems } from '../editing/insert-text-items';
import { insertLines } from '../editing/insertion';
import { moveRange } from '../editing/move-range';
import { typingFormatsAt } from '../quill/commands/active-formats';
import { commandToDelta, type PlannedChange } from '../quill/commands/run-command';
import { createDelta } from '../quill/internals';
import { schemaOf } from '../quill/schema/quill-schema';
import type { PasteContent } from './steps/interceptor';

/** The change that a paste will make, and what the content loses at that position. */
export interface PlannedPaste extends PlannedChange {
  /** The number of images that are left out because the paste goes into a code block. */
  readonly imagesLost: number;
  /**
   * Whether nested content had to be flattened. For example, a table cell in a plain `quill-editor`
   * holds only one line, so several pasted lines are joined.
   */
  readonly isFlattened: boolean;
}

/** Returns the change that cutting `range` would make, without applying it. */
export function planCut(quill: Quill, range: Range): PlannedChange {
  return commandToDelta(quill, range, (state) => deleteRange(state, 'content'));
}

/** The options that affect how `planPaste` inserts content. */
export interface PasteOptions {
  /** The range to delete when the content is being moved by a drag within this editor. */
  readonly source?: Range;
  /** Whether pasting a URL over selected text turns that text into a link. */
  readonly linksWords: boolean;
  /** Returns the ops to insert instead when the paste goes into a list item, if they differ. */
  forItem(): readonly EditorOp[] | undefined;
  /**
   * Returns the lines to use when the paste goes into a table cell. If those lines form a table,
   * its cells overwrite the existing cells.
   */
  forCell?(lines: readonly NestedLine[], at: EditWithCaret): readonly NestedLine[];
}

/** Returns the change that pasting over `range` would make, without applying it. */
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
    const target = at.lines[at.caret.line];
    const makesItems = itemOf(target) && !isCode(target) && isAloneInBox(at.lines, at.caret.line);
    const given = (makesItems && forItem()) || ops;
    const content = decodePaths(
      toLines(plain ? withFormatsAt(quill, range, given) : given, schema.isBlockEmbed),
    );
    const isInCode = isCode(at.lines[at.caret.line]);
    imagesLost = isInCode ? imagesOf(ops).length : 0;
    // If none of the content can be inserted here, the selection must not be deleted, and dragged
    // content must stay where it was.
    if (
      isInCode
        ? !linesToText(content)
        : content.length === 1 && !content[0].ops.length && !content[0].path.length
    )
      return undefined;
    const isInCell = !isInCode && at.lines[at.caret.line].path.some(({ box }) => box === 'cell');
    const cells = isInCell ? forCell?.(content, at) : undefined;
    const filled = cells && pasteCells(at, cells);
    const edited =
      filled ??
      (source && !imagesLost
        ? moveRange(createState(state.lines, source), state.from, content, plain)
        : given === ops
          ? insertLines(at, content, plain)
          : insertTextItems(at, content));
    isFlattened = flattenUnsupported(edited.lines, schema).isFlattened;
    return edited;
  });
  return { ...plan, imagesLost, isFlattened };
}

/**
 * Returns a change that turns the selected text into a link, if the pasted content is one URL and
 * the selected text contains no URL itself.
 */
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

/**
 * Gives pasted plain text the formats that typed text would get at `range`, except `link`, so that
 * a paste does not extend a link.
 */
function withFormatsAt(quill: Quill, range: Range, ops: readonly EditorOp[]): readonly EditorOp[] {
  if (range.length >= quill.getLength() - 1 && range.length > 0) return ops;
  const inherited = omit(typingFormatsAt(quill, range), 'link');
  return ops.map((op) => createOp(op.insert, { ...inherited, ...op.attributes }));
}
