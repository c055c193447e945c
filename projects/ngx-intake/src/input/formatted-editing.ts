// This file is loaded lazily, for a filter with a formatted display. It imports only types, because
// a bundler would move any code that it shares out of the main bundle into another chunk.
import type { TextBox } from './text-box';

interface UndoStep {
  readonly text: string;
  readonly caret: number;
}

const MAX_STEPS = 200;

/**
 * Restores two things that are lost when a box swaps its formatted text for the editable text: the
 * caret position of a click, and the browser's undo history.
 */
export class FormattedEditing {
  readonly #box: TextBox;
  readonly #beginEditing: () => void;
  #steps: UndoStep[];
  #stepIndex = 0;
  /**
   * The `inputType` of the last edit, for as long as more edits of that type join the same undo
   * step.
   */
  #openStepKind?: string;
  #inputType = '';
  #isUndoOrRedo = false;
  /**
   * Whether the mouse is down in the formatted text, which must stay until the browser has placed
   * the caret.
   */
  isMouseDown = false;

  constructor(box: TextBox, text: string, beginEditing: () => void, signal: AbortSignal) {
    this.#box = box;
    this.#beginEditing = beginEditing;
    this.#steps = [{ text, caret: text.length }];
    const listen = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => box.addEventListener(type, listener as EventListener, { capture: true, signal });
    listen('mousedown', ({ button }) => {
      this.#openStepKind = undefined;
      this.isMouseDown = !button && !box.matches(':focus');
      box.ownerDocument.addEventListener('mouseup', () => this.#endPress(), {
        capture: true,
        once: true,
        signal,
      });
    });
    listen('keydown', (event) => this.#onKeydown(event));
    listen('beforeinput', (event) => this.#onBeforeInput(event));
    listen('paste', () => (this.#inputType = ''));
    listen('blur', () => (this.#openStepKind = undefined));
  }

  /** Adds the text after a user's edit to the undo history. */
  recordEdit(text: string): void {
    const kind = /^(insertText|insertCompositionText|deleteContent\w+)$/.exec(this.#inputType)?.[0];
    this.#inputType = '';
    if (this.#isUndoOrRedo || text === this.#steps[this.#stepIndex].text) return;
    const kept = this.#steps.slice(
      0,
      kind && kind === this.#openStepKind ? this.#stepIndex : this.#stepIndex + 1,
    );
    this.#steps = [...kept, { text, caret: this.#box.selectionEnd ?? text.length }].slice(
      -MAX_STEPS,
    );
    this.#stepIndex = this.#steps.length - 1;
    this.#openStepKind = kind;
  }

  /** Clears the undo history, and starts it again from `text`. */
  resetHistory(text: string): void {
    this.#steps = [{ text, caret: text.length }];
    this.#stepIndex = 0;
    this.#openStepKind = undefined;
  }

  #endPress(): void {
    const box = this.#box;
    if (!this.isMouseDown) return;
    this.isMouseDown = false;
    if ((box.getRootNode() as Document).activeElement !== box) return;
    const { value: shown, selectionStart, selectionEnd, selectionDirection } = box;
    this.#beginEditing();
    if (box.value === shown) return;
    const [start, end] = [selectionStart!, selectionEnd!].map((at) =>
      mapCaret(box.value, shown, at),
    );
    box.setSelectionRange(start, end, selectionDirection!);
  }

  /**
   * Handles the undo and redo shortcuts. The browser sends no `beforeinput` for them while its own
   * history is empty.
   */
  #onKeydown(event: KeyboardEvent): void {
    this.#endPress();
    if (/^(Arrow|Home|End)/.test(event.key)) this.#openStepKind = undefined;
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A layout with no Latin letters has its shortcuts where QWERTY has them.
    const letter = (
      /^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')
    ).toLowerCase();
    if (letter === 'z') this.#undoOrRedo(event, event.shiftKey ? 1 : -1);
    if (letter === 'y' && event.ctrlKey) this.#undoOrRedo(event, 1);
  }

  #onBeforeInput(event: InputEvent): void {
    this.#inputType = event.inputType;
    if (this.#box.selectionStart !== this.#box.selectionEnd) this.#openStepKind = undefined;
    if (event.inputType.startsWith('history'))
      this.#undoOrRedo(event, event.inputType === 'historyUndo' ? -1 : 1);
  }

  #undoOrRedo(event: Event, direction: 1 | -1): void {
    const box = this.#box;
    const step = this.#steps[this.#stepIndex + direction];
    event.preventDefault();
    // The browser has one undo history for the whole page, so it can send an undo to a box without
    // focus.
    if (!step || box.readOnly || (box.getRootNode() as Document).activeElement !== box) return;
    this.#stepIndex += direction;
    this.#openStepKind = undefined;
    this.#isUndoOrRedo = true;
    box.value = step.text;
    box.setSelectionRange(step.caret, step.caret);
    box.dispatchEvent(
      new InputEvent('input', {
        bubbles: true,
        composed: true,
        inputType: direction < 0 ? 'historyUndo' : 'historyRedo',
      }),
    );
    this.#isUndoOrRedo = false;
  }
}

/**
 * Maps the offset `at` in the formatted text `shown` to the offset beside the same digit in `text`.
 */
function mapCaret(text: string, shown: string, at: number): number {
  if (!at) return 0;
  const [from, to] = [shown, text].map((each) => [...each.matchAll(/\p{Nd}/gu)]);
  const leadingZeros = (digits: RegExpExecArray[]): number =>
    Math.max(
      digits.findIndex(([digit]) => digit !== '0'),
      0,
    );
  const count = from.filter(({ index }) => index < at).length;
  const next = Math.max(count + leadingZeros(to) - leadingZeros(from), 0);
  if (!count || from[count]?.index === at) return to[next]?.index ?? text.length;
  const previous = to[next - 1];
  if (!previous) return next ? text.length : 0;
  return previous.index + previous[0].length;
}
