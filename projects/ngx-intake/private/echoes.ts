/** How long an app may take to write a value back. */
const MEMORY_MS = 2000;
/** How much later than the last one an echo may come. */
const SLACK_MS = 300;

/** Tells the values that an app only writes back, at once or a moment later, from new ones. */
export class Echoes {
  readonly #same: (a: unknown, b: unknown) => boolean;
  /** What was given to the form, oldest first. One value can come back twice: from the form, and from a store. */
  #given: { value: unknown; at: number }[] = [];
  #latest?: { value: unknown; at: number };
  #isGiving = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(same: (a: unknown, b: unknown) => boolean) {
    this.#same = same;
  }

  /** Whether the last value came from the person, and not from a write. */
  get isOwn(): boolean {
    return !!this.#latest;
  }

  /** Hands a value of the person's to the form's listener. */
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
    // What the app says while it is being told is its answer, such as a clamped value.
    if (!latest || !earlier || this.#isGiving) return apply();
    // An earlier value is an echo if the later ones follow. If they do not, the app means it.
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
