import type { FormattedEditing } from './formatted-editing';
import { isActive, select, type TextBox } from './text-box';

/** Keeps a box showing the text to edit while the person is in it, and the formatted value otherwise. */
export class Display {
  readonly #box: TextBox;
  #text = '';
  #format?: () => string | undefined;
  #isEditing = false;
  #suspendedPattern: string | null = null;
  #editing?: FormattedEditing;
  #hasRequestedEditing = false;
  #drawGuide?: () => void;
  #lifetime?: AbortController;
  /** What the box held when it was last seen. */
  shown = '';

  constructor(box: TextBox) {
    this.#box = box;
  }

  /** A drop must land in the text to edit, and Chromium cancels one whose target changes late. */
  readonly listeners = {
    dragenter: (): void => this.setEditing(true),
    dragleave: (): void => this.setEditing(isActive(this.#box)),
  };

  /** Loads what a box needs only if its text is swapped. */
  loadFormattedEditing(): void {
    if (this.#hasRequestedEditing) return;
    this.#hasRequestedEditing = true;
    const { signal } = (this.#lifetime ??= new AbortController());
    void import('./formatted-editing').then(({ FormattedEditing }) => {
      this.#editing = new FormattedEditing(
        this.#box,
        this.#text,
        () => this.setEditing(true),
        signal,
      );
    });
  }

  /** Loads what shows the rest of a mask. */
  loadGuide(rest: () => string | undefined): void {
    if (this.#drawGuide) return;
    this.#drawGuide = () => undefined;
    const { signal } = (this.#lifetime ??= new AbortController());
    void import('./guide').then(
      ({ showGuide }) => signal.aborted || (this.#drawGuide = showGuide(this.#box, rest, signal)),
    );
  }

  destroy(): void {
    this.#lifetime?.abort();
  }

  /** The text is an edit of the person's. */
  recordEdit(): void {
    this.#editing?.recordEdit(this.#text);
    this.#drawGuide?.();
    if (!isActive(this.#box)) this.render();
  }

  /** The text is new, with nothing to undo. */
  resetHistory(): void {
    this.#editing?.resetHistory(this.#text);
    this.render();
  }

  /** Notes the two texts, without touching a box that the person is typing in. */
  setText(text: string, format?: () => string | undefined): void {
    this.#text = text;
    this.#format = format;
    this.shown = this.#box.value;
  }

  setEditing(isEditing: boolean): void {
    const box = this.#box;
    if (isEditing === this.#isEditing || this.#editing?.isMouseDown) return;
    this.#isEditing = isEditing;
    if (!this.#format) return;
    const allSelected = box.selectionStart === 0 && box.selectionEnd === box.value.length;
    this.render();
    if (isEditing && allSelected) select(box, 0, box.value.length);
  }

  render(): void {
    const box = this.#box;
    if (this.#suspendedPattern && !box.hasAttribute('pattern'))
      box.setAttribute('pattern', this.#suspendedPattern);
    const formatted = !this.#isEditing && this.#format?.();
    // `pattern` is about what was typed: text that fails it stays as it is, and other text is spared it.
    const pattern = formatted && box.validity && box.getAttribute('pattern');
    if (pattern) box.value = this.#text;
    const isMismatch = pattern && box.validity.patternMismatch;
    this.#suspendedPattern = (!isMismatch && pattern) || null;
    if (this.#suspendedPattern) box.removeAttribute('pattern');
    this.shown = (!isMismatch && formatted) || this.#text;
    // Assigning even an equal value can move the caret.
    if (box.value !== this.shown) box.value = this.shown;
    this.#drawGuide?.();
  }

  /** Call it after each check: a binding can have put `pattern` on the formatted text. */
  checkPattern(): void {
    if (this.shown !== this.#text && this.#box.hasAttribute('pattern')) this.render();
  }
}
