import type { FormattedEditing } from './formatted-editing';
import { isActive, select, type TextBox } from './text-box';

/**
 * Shows the editable text (`1234.5`) while a box has focus, and the formatted value (`$1,234.50`)
 * otherwise.
 */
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
  /**
   * The box's value when this class last read or set it. If they differ, other code has changed it.
   */
  shown = '';

  constructor(box: TextBox) {
    this.#box = box;
  }

  /**
   * A drop must land in the editable text. The text is swapped as soon as a drag enters, because
   * Chromium cancels a drop whose target changes at the last moment.
   */
  readonly listeners = {
    dragenter: (): void => this.setEditing(true),
    dragleave: (): void => this.setEditing(isActive(this.#box)),
  };

  /** Loads the caret and undo handling that only a filter with a formatted display needs. */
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

  /** Loads the guide, which shows the part of a mask that is still to be typed. */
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

  /** Call it after the user has changed the text. It adds an undo step and redraws the guide. */
  recordEdit(): void {
    this.#editing?.recordEdit(this.#text);
    this.#drawGuide?.();
    if (!isActive(this.#box)) this.render();
  }

  /**
   * Call it after the text was replaced by other means than an edit. It clears undo and renders.
   */
  resetHistory(): void {
    this.#editing?.resetHistory(this.#text);
    this.render();
  }

  /**
   * Stores the editable text and its formatter. It does not write to the box, where the user may be
   * typing.
   */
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
    // The `pattern` attribute describes the editable text, but the browser checks it against
    // whatever is shown. So text that fails it stays unformatted, and otherwise the attribute is
    // removed while the formatted text is shown.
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

  /**
   * Call it after change detection, in which a binding may have set `pattern` on formatted text.
   */
  checkPattern(): void {
    if (this.shown !== this.#text && this.#box.hasAttribute('pattern')) this.render();
  }
}
