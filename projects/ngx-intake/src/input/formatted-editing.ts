// Loaded only for a filter that formats. It imports no code, so that it takes none out of the main bundle.
import type { TextBox } from './text-box';

interface Step {
  readonly text: string;
  readonly caret: number;
}

const MAX_STEPS = 200;

/** Makes up for what swapping a box's text costs: the place of a click, and the browser's undo history. */
export class FormattedEditing {
  readonly #box: TextBox;
  readonly #beginEditing: () => void;
  #steps: Step[];
  #at = 0;
  /** The kind of the last edit, while more of that kind belong to the same step. */
  #run?: string;
  #inputType = '';
  #isReplaying = false;
  /** The mouse is down in the formatted text, which must stay until the browser has placed the caret. */
  isPressed = false;

  constructor(box: TextBox, text: string, beginEditing: () => void, signal: AbortSignal) {
    this.#box = box;
    this.#beginEditing = beginEditing;
    this.#steps = [{ text, caret: text.length }];
    const listen = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => void,
    ): void => box.addEventListener(type, listener as EventListener, { capture: true, signal });
    listen('mousedown', ({ button }) => {
      this.#run = undefined;
      this.isPressed = !button && !box.matches(':focus');
      box.ownerDocument.addEventListener('mouseup', () => this.#release(), {
        capture: true,
        once: true,
        signal,
      });
    });
    listen('keydown', (event) => this.#onKeydown(event));
    listen('beforeinput', (event) => this.#onBeforeInput(event));
    listen('paste', () => (this.#inputType = ''));
    listen('blur', () => (this.#run = undefined));
  }

  /** Notes a text of the person's. */
  record(text: string): void {
    const kind = /^(insertText|insertCompositionText|deleteContent\w+)$/.exec(this.#inputType)?.[0];
    this.#inputType = '';
    if (this.#isReplaying || text === this.#steps[this.#at].text) return;
    const kept = this.#steps.slice(0, kind && kind === this.#run ? this.#at : this.#at + 1);
    this.#steps = [...kept, { text, caret: this.#box.selectionEnd ?? text.length }].slice(
      -MAX_STEPS,
    );
    this.#at = this.#steps.length - 1;
    this.#run = kind;
  }

  /** Starts anew from a written text. */
  restart(text: string): void {
    this.#steps = [{ text, caret: text.length }];
    this.#at = 0;
    this.#run = undefined;
  }

  #release(): void {
    const box = this.#box;
    if (!this.isPressed) return;
    this.isPressed = false;
    if ((box.getRootNode() as Document).activeElement !== box) return;
    const { value: shown, selectionStart, selectionEnd, selectionDirection } = box;
    this.#beginEditing();
    if (box.value === shown) return;
    const [start, end] = [selectionStart!, selectionEnd!].map((at) =>
      placeIn(box.value, shown, at),
    );
    box.setSelectionRange(start, end, selectionDirection!);
  }

  /** With an empty history of its own, the browser sends no `beforeinput` for these keys. */
  #onKeydown(event: KeyboardEvent): void {
    this.#release();
    if (/^(Arrow|Home|End)/.test(event.key)) this.#run = undefined;
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A layout with no Latin letters has its shortcuts where QWERTY has them.
    const letter = (
      /^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '')
    ).toLowerCase();
    if (letter === 'z') this.#replay(event, event.shiftKey ? 1 : -1);
    if (letter === 'y' && event.ctrlKey) this.#replay(event, 1);
  }

  #onBeforeInput(event: InputEvent): void {
    this.#inputType = event.inputType;
    if (this.#box.selectionStart !== this.#box.selectionEnd) this.#run = undefined;
    if (event.inputType.startsWith('history'))
      this.#replay(event, event.inputType === 'historyUndo' ? -1 : 1);
  }

  #replay(event: Event, direction: 1 | -1): void {
    const box = this.#box;
    const step = this.#steps[this.#at + direction];
    event.preventDefault();
    // The browser's history is the page's, and can send its undo to a box that the person has left.
    if (!step || box.readOnly || (box.getRootNode() as Document).activeElement !== box) return;
    this.#at += direction;
    this.#run = undefined;
    this.#isReplaying = true;
    box.value = step.text;
    box.setSelectionRange(step.caret, step.caret);
    box.dispatchEvent(
      new InputEvent('input', {
        bubbles: true,
        composed: true,
        inputType: direction < 0 ? 'historyUndo' : 'historyRedo',
      }),
    );
    this.#isReplaying = false;
  }
}

/** The place in `text` that is beside the same digit as `at` is in `shown`. */
function placeIn(text: string, shown: string, at: number): number {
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
