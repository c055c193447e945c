import { createOp, decodePaths, emptyLine, omit, toLines } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { isPictureLine, placeForText } from '../../editing/beside-objects';
import { neighbourCell } from '../../editing/cell-commands';
import { deleteSelection } from '../../editing/cut';
import { deleteBackward, deleteForward } from '../../editing/delete-key';
import { deleteRange } from '../../editing/delete-range';
import { createState, endOf, indexOfPosition, startOf } from '../../editing/editor-state';
import { insertBreak, splitLine } from '../../editing/enter';
import { insertLines } from '../../editing/insertion';
import { toggleCheck } from '../../editing/list-items';
import { textToOps } from '../../value/text-to-ops';
import { readDocument, readLine } from '../blots/line-blots';
import { typingFormatsAt } from '../commands/active-formats';
import { withFormatsCarried } from '../commands/carry-formats';
import { runCommand, type Command } from '../commands/run-command';
import { isComposing, isTextLineBlot, scrollOf, type LineBlot } from '../internals';
import { nativeRange } from '../selection/dom-range';
import { joinCellRanges } from '../selection/firefox-cells';
import { crossesCells, isCaretInLine, rangeForEdit, toQuillRange } from '../selection/ranges';
import { selectClickedObject } from '../selection/select-object';
import { applyFormatEvent } from './format-events';
import { gapCursorOf } from './gap-cursor';
import { shortcutsOf } from './typing-shortcuts';

/**
 * The way of a key, for an `inputType` such as `insertParagraph`. An edit within a line is left to
 * the browser, and Quill follows it. An edit that reaches past a line is made by a pure command,
 * because neither the browser nor Quill knows about boxes. Returns whether the edit was made here.
 */
export function applyInput(quill: Quill, type: string, text = ''): boolean {
  const range = rangeForEdit(quill);
  const shortcuts = range && !range.length ? shortcutsOf(quill) : undefined;
  if (type === 'insertParagraph' && shortcuts?.beforeEnter(range!.index)) return true;
  if (type === 'deleteContentBackward' && shortcuts?.undoLastShortcut(range!.index)) return true;
  const command = range && commandFor(quill, range, type, text);
  if (!command) return false;
  const run = (): void => runCommand(quill, range, command);
  if (type === 'insertParagraph') withFormatsCarried(quill, range, run);
  else run();
  return true;
}

/** Selects the content of the next cell, or of the one before. Returns whether there is one. */
export function moveToCell(quill: Quill, range: Range, way: 1 | -1): boolean {
  const lines = readDocument(quill);
  const cell = neighbourCell(createState(lines, range), way);
  if (cell)
    quill.setSelection(
      indexOfPosition(lines, cell.from),
      indexOfPosition(lines, cell.to) - indexOfPosition(lines, cell.from),
      'user',
    );
  return !!cell;
}

function commandFor(quill: Quill, range: Range, type: string, text: string): Command | undefined {
  if (type === 'insertParagraph') return splitLine;
  if (type === 'insertLineBreak')
    return (state, schema) =>
      schema.supportsNesting
        ? insertBreak(state, omit(typingFormatsAt(quill, range), 'link', 'linkAttributes'), schema)
        : splitLine(state, schema);

  const [line, offset] = quill.getLine(range.index);
  const isEmbed = !isTextLineBlot(line);
  const rest = isEmbed ? 0 : line.length() - 1 - offset;
  // A figure goes with its picture, and the browser would leave the caption behind.
  const isPicture = !isEmbed && line.length() === 2 && isPictureOfFigure(line);
  const crossesLines = range.length > rest || (isPicture && range.length > 0);
  if (type === 'insertText' || type === 'insertReplacementText') {
    const leavesFigure = !range.length && !isEmbed && isPictureOfFigure(line);
    const isInLine = range.length ? !isEmbed : isCaretInLine(quill);
    if (isInLine && !crossesLines && !leavesFigure) return undefined;
    const formats = typingFormatsAt(quill, range);
    const kept = leavesFigure ? omit(formats, 'link', 'linkAttributes') : formats;
    const typed = decodePaths(
      toLines(
        textToOps(text).map(({ insert }) => createOp(insert, kept)),
        () => false,
      ),
    );
    return (state) =>
      insertLines(
        placeForText(deleteRange(state, 'key')),
        typed.length ? typed : [emptyLine([])],
        true,
      );
  }
  if (!type.startsWith('delete')) return undefined;
  if (range.length) return crossesLines ? deleteSelection : undefined;
  if (isPicture && type.endsWith(offset ? 'Backward' : 'Forward'))
    return ({ lines, from }) =>
      deleteSelection({ lines, from: startOf(from.line), to: endOf(lines, from.line) });
  if (type.endsWith('Backward')) return offset && !isEmbed ? undefined : deleteBackward;
  return type.endsWith('Forward') && !rest ? deleteForward : undefined;
}

function isPictureOfFigure(blot: LineBlot): boolean {
  return isPictureLine(decodePaths([readLine(blot)])[0]);
}

/** It is cheap enough to ask for every key. */
function isCaretInFigure(quill: Quill): boolean {
  const node = nativeRange(quill)?.startContainer;
  return !!(node instanceof Element ? node : node?.parentElement)?.closest('.ql-editor figure');
}

/** Sends the edits of one editor through `applyInput`, and returns a function that removes the listeners. */
export function attachInput(quill: Quill): () => void {
  const gaps = gapCursorOf(quill);
  const listeners = Object.entries({
    keydown: (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.isComposing || isInControl(event)) return;
      joinCellRanges(quill);
      gaps.onKeydown(event);
    },
    beforeinput: (event: InputEvent) => onBeforeInput(quill, event),
    compositionstart: (event: Event) => {
      // Android's keyboards begin a composition also when nothing is about to be typed.
      if (isInControl(event) || /Android/i.test(navigator.userAgent)) return;
      gaps.insertParagraph();
      applyInput(quill, 'insertText');
    },
    mousedown: (event: MouseEvent) => onMouseDown(quill, event),
    mouseup: () => joinCellRanges(quill),
    click: (event: MouseEvent) => {
      selectClickedObject(quill, event);
      gaps.onClick(event);
    },
    blur: () => gaps.onBlur(),
    focus: () => gaps.onFocus(),
  }) as [string, EventListener][];
  for (const [type, listener] of listeners) quill.root.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of listeners) quill.root.removeEventListener(type, listener, true);
    gaps.leave();
  };
}

/** Phones, dictation and context menus edit with no key event, so key bindings do not see them. */
function onBeforeInput(quill: Quill, event: InputEvent): void {
  const { inputType: type, data, dataTransfer } = event;
  if (
    event.defaultPrevented ||
    !quill.isEnabled() ||
    isInControl(event) ||
    type.startsWith('history') ||
    // The clipboard's listener decides what a drag takes away.
    type === 'deleteByDrag' ||
    applyFormatEvent(quill, event)
  )
    return;
  // WebKit sends keys to the selection also while a button has the focus.
  if (/^(insertText|deleteContent)/.test(type) && !quill.hasFocus()) return event.preventDefault();
  const wasGap =
    type.startsWith('insert') && !isComposing(quill) && gapCursorOf(quill).insertParagraph();
  if (wasGap && type === 'insertParagraph') return event.preventDefault();
  if (type === 'insertText' && isCaretInLine(quill) && !isCaretInFigure(quill)) return;
  if (event.cancelable && !isComposing(quill)) {
    if (
      applyInput(quill, type, data ?? dataTransfer?.getData('text/plain') ?? '') ||
      deleteBesideBreak(quill, event)
    )
      event.preventDefault();
  } else if (crossesCells(quill)) {
    // This edit cannot be stopped, so it is kept from reaching into other cells.
    quill.root.ownerDocument.getSelection()?.collapseToStart();
  }
}

/** When a browser deletes up to a break, Quill puts the caret back on the wrong side of it. */
function deleteBesideBreak(quill: Quill, event: InputEvent): boolean {
  const [target] = event.inputType.startsWith('delete') ? event.getTargetRanges() : [];
  const range = target && toQuillRange(quill, target);
  if (!range?.length || quill.getLeaf(range.index)[0]?.statics.blotName !== 'line-break')
    return false;
  runCommand(quill, range, (state) => deleteRange(state, 'key'));
  return true;
}

/** Ticks a task of several lines, whose check box is drawn in its margin. Quill handles those of one line. */
function onMouseDown(quill: Quill, event: MouseEvent): void {
  gapCursorOf(quill).leave();
  const { target } = event;
  if (
    !(target instanceof Element) ||
    !target.matches('.intake-box[data-list$=checked]') ||
    !quill.isEnabled()
  )
    return;
  event.preventDefault();
  const index = quill.getIndex(scrollOf(quill).find(target)!);
  let depth = -1;
  for (
    let element: Element | null = target;
    element && quill.root.contains(element);
    element = element.parentElement!.closest('li')
  )
    depth++;
  runCommand(quill, { index, length: 0 }, (state) => toggleCheck(state, depth));
}

/** Whether an event is for a text box inside one of the app's own embeds, which does its own editing. */
export function isInControl({ target }: Event): boolean {
  return target instanceof Element && target.matches('input, textarea, select');
}
