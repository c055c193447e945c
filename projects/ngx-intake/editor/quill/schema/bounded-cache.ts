const MAX_RESULTS = 1000;

/** Results by their input. A document repeats few sets of formats many times, and each costs an element to work out. */
export class BoundedCache<In, Out> {
  private readonly results = new Map<string, Out>();

  private holders = 0;

  constructor(private readonly work: (input: In) => Out) {}

  get(input: In): Out {
    const key = keyOf(input);
    if (this.results.has(key)) return this.results.get(key)!;
    // A document's links all differ, and each is needed again before its write or paste is over.
    if (this.results.size === MAX_RESULTS) queueMicrotask(() => this.trim());
    const result = this.work(input);
    this.results.set(key, result);
    return result;
  }

  /** The result, if it has been worked out. */
  known(input: In): Out | undefined {
    return this.results.get(keyOf(input));
  }

  /** Keeps all results until what it returns is called. */
  hold(): () => void {
    this.holders++;
    return () => {
      this.holders--;
      this.trim();
    };
  }

  private trim(): void {
    if (!this.holders && this.results.size > MAX_RESULTS) this.results.clear();
  }
}

function keyOf(input: unknown): string {
  return typeof input === 'string' ? `"${input}` : JSON.stringify(input);
}
