import type { FormattedClick } from './formatted-click';
import { isActive, select, type TextBox } from './text-box';
import type { UndoHistory } from './undo-history';

let historyClass: typeof UndoHistory | undefined;

/** Fetches the undo history's code, so that it is there for the first key. */
export async function loadHistory(): Promise<void> {
  historyClass ??= (await import('./undo-history')).UndoHistory;
}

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
  #click?: FormattedClick;
  #hasRequestedClick = false;
  #history?: UndoHistory;
  /** The text before the user's first edit, where undo ends. */
  #firstText = '';
  /** The selection in the editable text when the box lost focus. Replacing the text clears it. */
  #selection?: number[];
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

  /** Loads the handling of clicks that only a filter with a formatted display needs. */
  loadFormattedClick(): void {
    if (this.#hasRequestedClick) return;
    this.#hasRequestedClick = true;
    void import('./formatted-click').then(({ FormattedClick }) => {
      this.#click = new FormattedClick(this.#box, () => this.setEditing(true), this.#signal());
    });
  }

  /** Starts an undo history to stand in for the browser's. What was edited so far is one step. */
  startHistory(): void {
    if (this.#history) return;
    if (!historyClass) return void loadHistory().then(() => this.startHistory());
    this.#history = new historyClass(this.#box, this.#firstText, this.#signal());
    this.#history.recordEdit(this.#text);
  }

  /** Loads the guide, which shows the part of a mask that is still to be typed. */
  loadGuide(rest: () => string | undefined): void {
    if (this.#drawGuide) return;
    this.#drawGuide = () => undefined;
    const signal = this.#signal();
    void import('./guide').then(
      ({ showGuide }) => signal.aborted || (this.#drawGuide = showGuide(this.#box, rest, signal)),
    );
  }

  destroy(): void {
    this.#lifetime?.abort();
  }

  /** Call it after the user has changed the text. It adds an undo step and redraws the guide. */
  recordEdit(): void {
    this.#selection = undefined;
    this.#history?.recordEdit(this.#text);
    this.#drawGuide?.();
    if (!isActive(this.#box)) this.render();
  }

  /**
   * Call it after the text was replaced by other means than an edit. It clears undo and renders.
   */
  resetHistory(): void {
    this.#selection = undefined;
    this.#firstText = this.#text;
    this.#history?.reset(this.#text);
    this.render();
  }

  /** Call it after the field has respelled the text, which keeps its undo history. */
  recordRespelling(): void {
    this.#history?.amend(this.#text);
    this.startHistory();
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

  /** Call it when the box loses focus. `tidy` may respell the text before it is formatted. */
  leave(tidy: () => void): void {
    const { selectionStart, selectionEnd, value } = this.#box;
    tidy();
    this.setEditing(false);
    if (this.#box.value === value) return;
    // The end of the text stays the end, however its length changes.
    this.#selection = [selectionStart!, selectionEnd!].map((at) =>
      at < value.length ? at : Infinity,
    );
  }

  setEditing(isEditing: boolean): void {
    const box = this.#box;
    if (isEditing === this.#isEditing || this.#click?.isMouseDown) return;
    this.#isEditing = isEditing;
    // Tab selects all, which must outlast the swap. `focus()` should restore the last selection.
    const isAll = box.selectionStart === 0 && box.selectionEnd === box.value.length;
    const selection = this.#format && isAll ? [0, Infinity] : !isAll && this.#selection;
    this.#selection = undefined;
    if (this.#format) this.render();
    else this.#drawGuide?.();
    if (!isEditing || !selection) return;
    const [start, end] = selection.map((at) => Math.min(at, box.value.length));
    select(box, start, end);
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

  #signal(): AbortSignal {
    return (this.#lifetime ??= new AbortController()).signal;
  }
}
