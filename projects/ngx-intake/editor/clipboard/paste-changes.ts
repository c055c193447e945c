import {
  createOp,
  decodePaths,
  flattenUnsupported,
  imageOf,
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
import { placeForText } from '../editing/beside-objects';
import { cutSlice } from '../editing/cut';
import { deleteRange } from '../editing/delete-range';
import { dropTarget, type Drop } from '../editing/drop-target';
import {
  createState,
  isAtLineEnd,
  type EditorState,
  type EditWithCaret,
} from '../editing/editor-state';
import { insertSlice } from '../editing/insert-slice';
import { insertTextItems } from '../editing/insert-text-items';
import { insertLines } from '../editing/insertion';
import type { SliceShape } from '../editing/slice';
import { typingFormatsAt } from '../quill/commands/active-formats';
import { linkFormatsAt } from '../quill/commands/link';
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

/** Returns the change that cutting `range` would make, without applying it. `shape` is that of its copy. */
export function planCut(quill: Quill, range: Range, shape: SliceShape | undefined): PlannedChange {
  return commandToDelta(quill, range, (state) => cutSlice(state, shape));
}

/** The options that affect how `planPaste` inserts content. */
export interface PasteOptions {
  /** How the content was attached where it was copied, if it is the app's own. */
  readonly shape?: SliceShape;
  /** Set for a drop. `source` is the range to delete when content is moved within this editor. */
  readonly drop?: Pick<Drop, 'gap'> & { readonly source?: Range };
  /** Whether pasting a URL over selected text turns that text into a link. */
  readonly linksWords: boolean;
  /** Returns the ops to insert instead when the paste goes into a list item, if they differ. */
  forItem(): readonly EditorOp[] | undefined;
  /** Returns the edit for a paste into a table cell, if the paste overwrites cells. */
  forCell?(lines: readonly NestedLine[], at: EditWithCaret): EditWithCaret | undefined;
}

/** Returns the change that pasting over `range` would make, without applying it. */
export function planPaste(
  quill: Quill,
  range: Range,
  content: PasteContent,
  options: PasteOptions,
): PlannedPaste {
  const { shape, drop, linksWords } = options;
  const linked = linksWords && !drop ? planLink(quill, range, content.ops) : undefined;
  if (linked) return { ...linked, imagesLost: 0, isFlattened: false };
  let [imagesLost, isFlattened] = [0, false];
  const plan = commandToDelta(quill, range, (selected, schema) => {
    const linesOf = (ops: readonly EditorOp[]): NestedLine[] =>
      decodePaths(toLines(ops, schema.isBlockEmbed));
    const insertFrom = (source?: Range): Insertion => {
      const moved = source && createState(selected.lines, source);
      const at =
        drop &&
        dropTarget(selected.lines, { ...drop, position: selected.from, shape, source: moved });
      const state = at ? { lines: at.lines, from: at.caret, to: at.caret } : selected;
      return content.plain
        ? insertText(state, (ops) => linesOf(withFormatsAt(quill, range, ops)), content, options)
        : insertFormatted(state, linesOf(content.ops), options);
    };
    let inserted = insertFrom(drop?.source);
    // Dragged content that does not arrive whole stays where it was.
    if (inserted.imagesLost && drop?.source) inserted = insertFrom();
    imagesLost = inserted.imagesLost;
    isFlattened =
      !!inserted.edited && flattenUnsupported(inserted.edited.lines, schema).isFlattened;
    return inserted.edited;
  });
  return { ...plan, imagesLost, isFlattened };
}

/** A document with pasted content. If none of it can go where the caret is, the selection stays and there is no edit. */
interface Insertion {
  readonly edited?: EditWithCaret;
  readonly imagesLost: number;
}

function insertFormatted(
  state: EditorState,
  lines: readonly NestedLine[],
  { shape, forCell }: PasteOptions,
): Insertion {
  if (isNothing(lines)) return { imagesLost: 0 };
  const at =
    forCell && isInTextOfCell(state.lines[state.from.line]) && deleteRange(state, 'content');
  const edited =
    (at && forCell(lines, at)) ||
    insertSlice(state, {
      lines: shape ? lines : withoutLineAfterTable(state, lines),
      shape,
    });
  // Code takes only the text of what is pasted into it.
  const images = lines.flatMap(({ ops }) => ops.filter((op) => imageOf(op) !== undefined));
  const arrived = new Set(
    images.length ? edited.lines.flatMap(({ ops }) => ops.map(({ insert }) => insert)) : [],
  );
  const imagesLost = images.filter(({ insert }) => !arrived.has(insert)).length;
  return { edited: imagesLost && !linesToText(lines).trim() ? undefined : edited, imagesLost };
}

/**
 * A table from outside brings an empty line to go on typing in. In a list that would be an empty
 * item, which is of use only at the end of the document.
 */
function withoutLineAfterTable(
  { lines, from, to }: EditorState,
  given: readonly NestedLine[],
): readonly NestedLine[] {
  const isAfterTable = given.at(-2)?.path.some(({ box }) => box === 'table');
  const isUnwanted = itemOf(lines[from.line]) && to.line < lines.length - 1;
  return isAfterTable && isUnwanted && isNothing(given.slice(-1)) ? given.slice(0, -1) : given;
}

function insertText(
  state: EditorState,
  linesOf: (ops: readonly EditorOp[]) => NestedLine[],
  { ops }: PasteContent,
  { forItem, forCell }: PasteOptions,
): Insertion {
  const at = placeForText(deleteRange(state, 'text'));
  const target = at.lines[at.caret.line];
  const makesItems = itemOf(target) && !isCode(target) && isAloneInBox(at.lines, at.caret.line);
  const items = makesItems ? forItem() : undefined;
  const isInCell = isInTextOfCell(target);
  // With no text after the caret to set apart, final line ends would only leave an empty item or an
  // empty line in the cell.
  const trimsEnd = (makesItems || isInCell) && isAtLineEnd(at.lines, at.caret);
  const given = linesOf(items ?? ops);
  const end = trimsEnd ? given.findLastIndex((line) => line.ops.length + line.path.length > 0) : -1;
  const lines = end < 0 ? given : given.slice(0, end + 1);
  const imagesLost = isCode(target) ? imagesOf(ops).length : 0;
  if (isCode(target) ? !linesToText(lines) : isNothing(lines)) return { imagesLost };
  const edited =
    (isInCell ? forCell?.(lines, at) : undefined) ??
    (items ? insertTextItems(at, lines) : insertLines(at, lines, true));
  return { edited, imagesLost };
}

function isInTextOfCell(line: NestedLine): boolean {
  return !isCode(line) && line.path.some(({ box }) => box === 'cell');
}

function isNothing(lines: readonly NestedLine[]): boolean {
  return lines.length === 1 && !lines[0].ops.length && !lines[0].path.length;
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
    change: createDelta(quill)
      .retain(range.index)
      .retain(range.length, linkFormatsAt(quill, range, found.address)),
    caret: range.index + range.length,
  };
}

/**
 * Gives pasted plain text the formats that typed text would get at `range`, except `link`, so that
 * a paste does not extend a link.
 */
function withFormatsAt(quill: Quill, range: Range, ops: readonly EditorOp[]): readonly EditorOp[] {
  if (range.length >= quill.getLength() - 1 && range.length > 0) return ops;
  const inherited = omit(typingFormatsAt(quill, range), 'link', 'linkAttributes');
  return ops.map((op) => createOp(op.insert, { ...inherited, ...op.attributes }));
}
