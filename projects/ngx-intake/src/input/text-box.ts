import type { FilterEdit } from '../filters/input-filter';

/** The elements that `filterInput` sits on. */
export type TextBox = HTMLInputElement | HTMLTextAreaElement;

export function isTextBox(element: Element): element is TextBox {
  return /^(input|textarea)$/.test(element.localName);
}

/** Describes inserting `text` at the box's selection as an edit. */
export function editAtSelection(box: TextBox, text: string): FilterEdit {
  const { value } = box;
  const start = box.selectionStart ?? value.length;
  const end = box.selectionEnd ?? start;
  return {
    before: value.slice(0, start),
    text,
    after: value.slice(end),
    replaced: value.slice(start, end),
  };
}

/** The smallest edit that turns `from` into `to`, and ends no earlier than `caret` in `to`. */
export function editBetween(from: string, to: string, caret = 0): FilterEdit {
  const shorter = Math.min(from.length, to.length);
  let tail = 0;
  while (tail < Math.min(shorter, to.length - caret) && from.at(-1 - tail) === to.at(-1 - tail))
    tail++;
  if (splitsSurrogatePair(to, to.length - tail)) tail--;
  let head = 0;
  while (head < shorter - tail && from[head] === to[head]) head++;
  if (splitsSurrogatePair(to, head)) head--;
  return {
    before: to.slice(0, head),
    text: to.slice(head, to.length - tail),
    after: to.slice(to.length - tail),
    replaced: from.slice(head, from.length - tail),
  };
}

function splitsSurrogatePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** Whether the box is the active element of its document or shadow root. */
export function isActive(box: TextBox): boolean {
  return (box.getRootNode() as Document).activeElement === box;
}

/**
 * Sets the box's text and caret. It uses `execCommand`, because assigning `value` breaks native
 * undo.
 */
export function setTextUndoably(box: TextBox, text: string, caret: number): void {
  if (box.value !== text && isActive(box)) {
    const edit = editBetween(box.value, text, caret);
    const restore = suspendMaxLength(box);
    select(box, edit.before.length, edit.before.length + edit.replaced.length);
    box.ownerDocument.execCommand?.(edit.text ? 'insertText' : 'delete', false, edit.text);
    restore();
  }
  // `execCommand` does nothing without focus or inside another `execCommand`, and jsdom lacks it.
  if (box.value !== text) box.value = text;
  if (isActive(box)) select(box, caret, caret);
}

/** Sets the selection, where the box's type has one. */
export function select(box: TextBox, start: number, end: number): void {
  if (box.selectionStart !== null) box.setSelectionRange(start, end);
}

const suspendedMaxLengths = new WeakMap<TextBox, number>();

/** The box's `maxlength`, even while `suspendMaxLength` has removed the attribute. */
export function maxLengthOf(box: TextBox): number {
  return suspendedMaxLengths.get(box) ?? (box.maxLength >= 0 ? box.maxLength : Infinity);
}

/**
 * Removes `maxlength` until the returned function is called, so that the browser cannot truncate an
 * insertion.
 */
export function suspendMaxLength(box: TextBox): () => void {
  const max = box.getAttribute('maxlength');
  if (max === null) return () => undefined;
  suspendedMaxLengths.set(box, maxLengthOf(box));
  box.removeAttribute('maxlength');
  return () => {
    suspendedMaxLengths.delete(box);
    box.setAttribute('maxlength', max);
  };
}
