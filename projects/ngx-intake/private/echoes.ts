/** How long after a value was emitted a write of that value can still count as an echo. */
const MEMORY_MS = 2000;
/** Extra time to wait for the echo of the latest value, once an earlier value has come back. */
const SLACK_MS = 300;

/**
 * Recognises echoes: values that the control emitted and the app writes back, at once or a moment
 * later. Applying an echo would move the caret, or undo what the user has typed since.
 */
export class Echoes {
  readonly #same: (a: unknown, b: unknown) => boolean;
  /**
   * The values emitted to the form, oldest first. One stays here after its echo, because it can
   * come back twice: from the form, and from a store.
   */
  #given: { value: unknown; at: number }[] = [];
  #latest?: { value: unknown; at: number };
  #isGiving = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(same: (a: unknown, b: unknown) => boolean) {
    this.#same = same;
  }

  /** Whether the current value was entered by the user, and not written by the app. */
  get isOwn(): boolean {
    return !!this.#latest;
  }

  /** Emits a value that the user entered to the form's listener, and remembers it. */
  give<T>(value: T, listener: (value: T) => void): void {
    clearTimeout(this.#timer);
    this.#latest = { value, at: Date.now() };
    this.#given = [...this.#recent(), this.#latest];
    this.#isGiving = true;
    try {
      listener(value);
    } finally {
      this.#isGiving = false;
    }
  }

  /** Calls `apply` unless the written value is an echo. */
  unlessEcho(value: unknown, apply: () => void): void {
    clearTimeout(this.#timer);
    const latest = this.#latest;
    if (latest && this.#same(latest.value, value)) return;
    const earlier = this.#recent().find((given) => this.#same(given.value, value));
    // A write from inside the change listener is the app's correction, such as a clamped value, so
    // it applies even if it equals an earlier value.
    if (!latest || !earlier || this.#isGiving) return apply();
    // An earlier value is an echo only if the later values come back too. Their writes cancel this
    // timer. If none comes, the app meant to set the earlier value.
    this.#timer = setTimeout(apply, latest.at - earlier.at + SLACK_MS);
  }

  forget(): void {
    clearTimeout(this.#timer);
    this.#given = [];
    this.#latest = undefined;
  }

  #recent(): { value: unknown; at: number }[] {
    return this.#given.filter(({ at }) => Date.now() - at < MEMORY_MS);
  }
}
