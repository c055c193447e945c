// This file is loaded lazily, for a filter with a formatted display. It imports only types, because
// a bundler would move any code that it shares out of the main bundle into another chunk.
import type { TextBox } from './text-box';

/** Keeps the caret of a click beside its digit, when formatted text becomes editable text. */
export class FormattedClick {
  readonly #box: TextBox;
  readonly #beginEditing: () => void;
  /**
   * Whether the mouse is down in the formatted text, which must stay until the browser has placed
   * the caret.
   */
  isMouseDown = false;

  constructor(box: TextBox, beginEditing: () => void, signal: AbortSignal) {
    this.#box = box;
    this.#beginEditing = beginEditing;
    const options = { capture: true, signal };
    const endPress = (): void => this.#endPress();
    box.addEventListener(
      'mousedown',
      (event) => {
        this.isMouseDown = !(event as MouseEvent).button && !box.matches(':focus');
        box.ownerDocument.addEventListener('mouseup', endPress, { ...options, once: true });
      },
      options,
    );
    box.addEventListener('keydown', endPress, options);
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
