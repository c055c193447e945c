import { getOrCreate, omit, type Formats, type NestedLine } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment, Range } from 'quill';
import { removeLine } from '../../editing/delete-key';
import {
  endOf,
  indexOfPosition,
  positionAt,
  startOf,
  type Position,
} from '../../editing/editor-state';
import { addParagraph } from '../../editing/enter';
import {
  gapsAt,
  nextStop,
  sideOf,
  stopBeyond,
  type Direction,
  type Gap,
} from '../../editing/navigation';
import { lineBlots, readDocument } from '../blots/line-blots';
import { runCommand } from '../commands/run-command';
import { scrollOf } from '../internals';
import { nativeRange } from '../selection/dom-range';
import { rangeForEdit, restoreFocus, savedRange } from '../selection/ranges';

const cursorsByEditor = new WeakMap<Quill, GapCursor>();

export function gapCursorOf(quill: Quill): GapCursor {
  return getOrCreate(cursorsByEditor, quill, () => new GapCursor(quill));
}

/** Focuses the editor where the person left it, which may be a gap. */
export function returnToText(quill: Quill): void {
  const gaps = cursorsByEditor.get(quill);
  if (!gaps?.resume()) restoreFocus(quill);
}

/** Focuses the editor and returns the range for new content. If the caret is in a gap, a paragraph is inserted there. */
export function insertionRange(quill: Quill): Range {
  returnToText(quill);
  cursorsByEditor.get(quill)?.insertParagraph();
  const range = restoreFocus(quill);
  return rangeForEdit(quill) ?? range;
}

/** The gap that a pointer means if it is above or below a table, where the browser finds no line. */
export function gapAtPointer(quill: Quill, { target, clientY }: MouseEvent): Gap | undefined {
  if (target !== quill.root) return undefined;
  const below = [...quill.root.children].find(
    (child) => child.getBoundingClientRect().bottom > clientY,
  );
  if (below && below.getBoundingClientRect().top <= clientY) return undefined;
  const lines = readDocument(quill);
  const index = below
    ? lineBlots(quill).findIndex(({ domNode }) => below.contains(domNode))
    : lines.length;
  // A pointer under a list means the end of its last item.
  const isClosed = (line?: NestedLine): boolean => !!line && sideOf(line, 0) === 'closed';
  if (!isClosed(lines[index - 1]) && !isClosed(lines[index])) return undefined;
  return gapsAt(lines, index).find(({ path }) => !path.length);
}

/**
 * Lets the caret stand where there is no line: between two tables, or before one that begins the
 * document. Only typing there makes a paragraph, so moving about never changes the value.
 */
class GapCursor {
  private shown?: { readonly gap: Gap; readonly marks: Animation[]; isHeld(): boolean };
  /** The gap that had the caret when the focus went elsewhere, such as to the toolbar. */
  private suspended?: Gap;
  private formats: Formats = {};
  /** These are called when `typingFormats` may have changed. */
  readonly listeners = new Set<() => void>();

  constructor(private readonly quill: Quill) {}

  /** The formats that text typed in the gap will get, or `undefined` if the caret is in no gap. */
  typingFormats(): Formats | undefined {
    return this.shown || this.suspended ? this.formats : undefined;
  }

  setTypingFormat(name: string, value: unknown): void {
    this.formats = value ? { ...this.formats, [name]: value } : omit(this.formats, name);
    this.notify();
  }

  onBlur(): void {
    // If the whole window has lost the focus, as it does to a file picker, the caret stays.
    if (!this.shown || this.quill.hasFocus()) return;
    this.suspended = this.shown.gap;
    this.hide();
  }

  /** Whatever focuses the text puts the caret where it wants it. */
  onFocus(): void {
    if (this.suspended) this.leave();
  }

  /** Focuses the editor with the caret in the gap that it was in, and returns whether there is one. */
  resume(): boolean {
    const { suspended, formats } = this;
    if (!suspended) return !!this.current();
    restoreFocus(this.quill);
    this.show(suspended, formats);
    return true;
  }

  onKeydown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (!this.quill.isEnabled()) return;
    const isShortcut = (ctrlKey && !altKey) || metaKey;
    if (key.startsWith('Arrow')) {
      if (!shiftKey && !isShortcut && !altKey && this.move(key)) event.preventDefault();
    } else if (this.current() && (key === 'Backspace' || key === 'Delete')) {
      event.preventDefault();
      this.delete(this.current()!, key === 'Delete' ? 1 : -1);
    } else if (!isShortcut && (key === 'Enter' || [...key].length === 1)) {
      if (this.insertParagraph() && key === 'Enter') event.preventDefault();
    }
  }

  onClick(event: MouseEvent): void {
    const { quill } = this;
    const gap = quill.isEnabled() && !quill.getSelection()?.length && gapAtPointer(quill, event);
    if (gap) this.show(gap);
  }

  /** Inserts a paragraph in the gap that has the caret, and returns whether there was such a gap. */
  insertParagraph(): boolean {
    const gap = this.current();
    if (!gap) return false;
    const { formats } = this;
    this.leave();
    runCommand(this.quill, savedRange(this.quill), ({ lines }) => {
      // Each reading of the document has its own box objects, so the gap is looked up again.
      const { path } = gapsAt(lines, gap.index)[gap.order];
      return addParagraph(lines, gap.index, path);
    });
    for (const [name, value] of Object.entries(formats)) this.quill.format(name, value, 'user');
    return true;
  }

  readonly leave = (): void => {
    if (!this.shown && !this.suspended) return;
    this.hide();
    this.suspended = undefined;
    this.quill.off('text-change', this.leave);
    this.notify();
  };

  private hide(): void {
    for (const mark of this.shown?.marks ?? []) mark.cancel();
    this.shown = undefined;
    this.quill.root.ownerDocument.removeEventListener('selectionchange', this.current);
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  /** The gap that has the caret. Whatever moves the browser's selection takes the caret out of it. */
  private readonly current = (): Gap | undefined => {
    if (this.shown && !this.shown.isHeld()) this.leave();
    return this.shown?.gap;
  };

  private move(key: string): boolean {
    const { quill } = this;
    const range = quill.getSelection();
    const [line, offset] = range && !range.length ? quill.getLine(range.index) : [];
    if (!range || !line) return false;
    const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
    const onward = isVertical
      ? 'ArrowDown'
      : getComputedStyle(line.domNode as Element).direction === 'rtl'
        ? 'ArrowLeft'
        : 'ArrowRight';
    const way = key === onward ? 1 : -1;
    const edge = range.index - offset! + (way > 0 ? line.length() - 1 : 0);
    const from = this.current();
    if (!from && edge !== range.index && !(isVertical && isSameRow(quill, range.index, edge)))
      return false;

    const lines = readDocument(quill);
    const stop = from
      ? nextStop(lines, from.index, way, from.order)
      : stopBeyond(lines, positionAt(lines, range.index).line, way, isVertical);
    if (stop) this.goTo(stop, lines);
    return !!(stop ?? from);
  }

  private delete({ index }: Gap, way: Direction): void {
    const { quill } = this;
    const lines = readDocument(quill);
    const next = way > 0 ? index : index - 1;
    if (!lines[next]) return;
    this.leave();
    if (lines[next].isEmbed)
      runCommand(quill, savedRange(quill), (state) => removeLine(state.lines, next, way));
    else this.goTo(way > 0 ? startOf(next) : endOf(lines, next), lines);
  }

  private goTo(stop: Gap | Position, lines: readonly NestedLine[]): void {
    this.leave();
    if ('path' in stop) this.show(stop);
    else this.quill.setSelection(indexOfPosition(lines, stop), 0, 'user');
  }

  /** Draws the caret with animations, because Quill would take a new class or element for an edit. */
  private show(gap: Gap, formats: Formats = {}): void {
    const { quill } = this;
    this.leave();
    this.formats = formats;
    const element = elementBeside(quill, gap);
    const line = { boxShadow: `0 ${gap.follows ? 3 : -3}px 0 0 var(--intake-highlight)` };
    const blink = { duration: 1000, iterations: Infinity, easing: 'steps(2, jump-none)' };
    const hidden = { caretColor: 'transparent' };
    const page = quill.root.ownerDocument;
    const selection = page.getSelection()!;
    selection.collapse(
      element.parentNode,
      [...element.parentNode!.childNodes].indexOf(element) + Number(gap.follows),
    );
    const { startContainer, startOffset } = nativeRange(quill)!;
    this.shown = {
      gap,
      isHeld() {
        const now = nativeRange(quill);
        return (
          !!now?.collapsed &&
          now.startContainer === startContainer &&
          now.startOffset === startOffset
        );
      },
      marks: [
        element.animate([line, { boxShadow: 'none' }], blink),
        quill.root.animate([hidden, hidden], blink),
      ],
    };
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const y = gap.follows ? bottom : top;
    quill.scrollRectIntoView({ top: y - 4, bottom: y + 4, left, right: Math.min(right, left + 1) });
    quill.on('text-change', this.leave);
    page.addEventListener('selectionchange', this.current);
    this.notify();
  }
}

/** Whether two positions are on the same row of text on the screen. */
export function isSameRow(quill: Quill, index: number, other: number): boolean {
  const [a, b] = [index, other].map((at) => quill.getBounds(at));
  return !a || !b || (a.top < b.bottom - 2 && b.top < a.bottom - 2);
}

/** The table, rule or other block that a gap is drawn at. */
function elementBeside(quill: Quill, { index, path, follows }: Gap): Element {
  const chain: Element[] = [];
  for (
    let blot: Parchment.Blot = lineBlots(quill)[follows ? index - 1 : index];
    blot !== scrollOf(quill);
    blot = blot.parent
  )
    chain.unshift(blot.domNode as Element);
  // Lists and groups of rows are elements, but no boxes.
  const boxes = chain.filter((element) => !element.matches('ol, tbody'));
  return chain[chain.indexOf(boxes[path.length - 1]) + 1];
}
