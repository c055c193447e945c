import { isSubmittedAfter, noteEdit, timeOfInputAfter } from './user-actions';

/** How long after a value was emitted a write of that value can still count as its echo. */
const MEMORY_MS = 2000;

interface Emitted {
  readonly value: unknown;
  readonly at: number;
  /** Its place among the user's edits, keys and submits. */
  readonly order: number;
}

/** Whether a model value stands for a control with nothing in it. */
export function isEmptyValue(value: unknown): boolean {
  return (value ?? '') === '';
}

/**
 * Remembers the values that a control has emitted, to recognise an echo: one of them that the app
 * writes back, as stores and autosave do.
 */
export class EmittedValues {
  /** The control's current value, if the user entered it. */
  latest?: Emitted;
  readonly #element: Element;
  readonly #same: (a: unknown, b: unknown) => boolean;
  /** The values that have not come back yet, oldest first. */
  #awaited: Emitted[] = [];

  constructor(element: Element, same: (a: unknown, b: unknown) => boolean) {
    this.#element = element;
    this.#same = same;
  }

  add(value: unknown): void {
    this.latest = { value, at: Date.now(), order: noteEdit() };
    const oldest = this.latest.at - MEMORY_MS;
    this.#awaited = this.#awaited.filter(({ at, value }) => at > oldest || isEmptyValue(value));
    this.#awaited.push(this.latest);
  }

  /**
   * Whether `value` is an echo. Each emitted value has only one. With `isSlow`, an empty value can
   * come back at any later time.
   */
  takeEcho(value: unknown, isSlow: boolean): boolean {
    const index = this.#awaited.findIndex(
      (each) =>
        (isSlow || isRecent(each.at)) &&
        !isSubmittedAfter(each.order, this.#element) &&
        this.#same(each.value, value),
    );
    if (index >= 0) this.#awaited.splice(index, 1);
    return index >= 0;
  }

  /**
   * Whether `value` is the current one, and comes back because the user has just edited another
   * text box. An app that saves a whole form writes all of its controls each time.
   */
  isEchoOfForm(value: unknown): boolean {
    const { latest } = this;
    return !!latest && isRecent(timeOfInputAfter(latest.order)) && this.#same(latest.value, value);
  }

  clear(): void {
    this.#awaited = [];
    this.latest = undefined;
  }
}

function isRecent(time = -Infinity): boolean {
  return Date.now() - time < MEMORY_MS;
}
