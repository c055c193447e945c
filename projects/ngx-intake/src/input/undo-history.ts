// This file is loaded lazily. It imports only types, because a bundler would move any code that it
// shares out of the main bundle into another chunk.
import type { TextBox } from './text-box';

interface UndoStep {
  readonly text: string;
  /** The caret after the step's edits, for a redo. */
  readonly caret: number;
  /** The caret before them, in the text of the step before, for an undo. */
  readonly caretBefore?: number;
}

const MAX_STEPS = 200;

/**
 * The undo history of a field that rewrites its own text. The browser's would not do: setting
 * `value` clears it, and it takes each rewriting for an edit of the user's, so that an undo shows
 * text that never stood there or selects digits that the next key replaces.
 */
export class UndoHistory {
  readonly #box: TextBox;
  #steps: UndoStep[] = [];
  #stepIndex = 0;
  /** The `inputType` of the last edit, while more edits of that type join the same step. */
  #openStepKind?: string;
  /** The event that announced the edit in progress, and where the caret was then. */
  #pending?: { event: Event; caret?: number };
  #input?: Event;
  #isUndoOrRedo = false;
  /** The text at the last `change` event. */
  #committedText = '';

  constructor(box: TextBox, text: string, signal: AbortSignal) {
    this.#box = box;
    this.reset(text);
    const listen = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => box.addEventListener(type, listener as EventListener, { capture: true, signal });
    listen('keydown', (event) => this.#onKeydown(event));
    listen('beforeinput', (event) => this.#beforeEdit(event));
    listen('paste', (event) => this.#beforeEdit(event));
    listen('input', (event) => (this.#input = event));
    listen('mousedown', () => (this.#openStepKind = undefined));
    listen('change', () => (this.#committedText = this.#text()));
    listen('blur', () => {
      this.#openStepKind = undefined;
      // Browsers send no `change` event after a script has set the value, as a mask or an undo does.
      if (this.#text() !== this.#committedText)
        box.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }

  /** Adds the text after a user's edit. */
  recordEdit(text: string): void {
    const { event, caret: caretBefore } = this.#pending ?? {};
    this.#pending = undefined;
    const current = this.#steps[this.#stepIndex];
    if (this.#isUndoOrRedo || text === current.text) return;
    const kind = /^(insertText|insertCompositionText|deleteContent\w+)$/.exec(
      (event as InputEvent | undefined)?.inputType ?? '',
    )?.[0];
    const joins = !!kind && kind === this.#openStepKind;
    const step = {
      text,
      caret: this.#box.selectionEnd ?? text.length,
      caretBefore: joins ? current.caretBefore : caretBefore,
    };
    this.#steps = [...this.#steps.slice(0, this.#stepIndex + (joins ? 0 : 1)), step].slice(
      -MAX_STEPS,
    );
    this.#stepIndex = this.#steps.length - 1;
    this.#openStepKind = kind;
  }

  /** Replaces the current step's text by a tidied one, which is no edit to undo. */
  amend(text: string): void {
    const isCommitted = this.#text() === this.#committedText;
    this.#steps[this.#stepIndex] = { ...this.#steps[this.#stepIndex], text, caret: text.length };
    if (isCommitted) this.#committedText = text;
  }

  /** Clears the history, and starts it again from `text`. */
  reset(text: string): void {
    this.#steps = [{ text, caret: text.length }];
    this.#stepIndex = 0;
    this.#openStepKind = undefined;
    this.#committedText = text;
  }

  #text(): string {
    return this.#steps[this.#stepIndex].text;
  }

  /** The browser sends no `beforeinput` for undo and redo while its own history is empty. */
  #onKeydown(event: KeyboardEvent): void {
    if (/^(Arrow|Home|End)/.test(event.key)) this.#openStepKind = undefined;
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A layout with no Latin letters has its shortcuts where QWERTY has them.
    const letter = (
      /^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')
    ).toLowerCase();
    if (letter === 'z') this.#undoOrRedo(event, event.shiftKey ? 1 : -1);
    if (letter === 'y' && event.ctrlKey) this.#undoOrRedo(event, 1);
  }

  #beforeEdit(event: Event): void {
    // WebKit announces the field's own rewriting too, inside an event of the user's edit.
    if (this.#pending?.event.eventPhase || this.#input?.eventPhase) return;
    const { selectionStart, selectionEnd } = this.#box;
    const { inputType = '' } = event as InputEvent;
    this.#pending = { event, caret: selectionEnd ?? undefined };
    if (selectionStart !== selectionEnd) this.#openStepKind = undefined;
    if (inputType.startsWith('history'))
      this.#undoOrRedo(event, inputType === 'historyUndo' ? -1 : 1);
  }

  #undoOrRedo(event: Event, direction: 1 | -1): void {
    const box = this.#box;
    const step = this.#steps[this.#stepIndex + direction];
    event.preventDefault();
    // The browser has one undo history for the whole page, so it can send an undo to a box without
    // focus.
    if (!step || box.readOnly || (box.getRootNode() as Document).activeElement !== box) return;
    const caret = (direction < 0 ? this.#steps[this.#stepIndex].caretBefore : null) ?? step.caret;
    this.#stepIndex += direction;
    this.#openStepKind = undefined;
    this.#isUndoOrRedo = true;
    box.value = step.text;
    box.setSelectionRange(caret, caret);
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
