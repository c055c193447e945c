const MAX_RESULTS = 1000;

/** Results by their input. A document repeats few sets of formats many times, and each costs an element to work out. */
export class Memo<In, Out> {
  private results = new Map<string, Out>();

  /** Work that pauses needs the results until `handOver`. */
  isHeld = false;

  constructor(private readonly work: (input: In) => Out) {}

  get(input: In): Out {
    const key = keyOf(input);
    if (this.results.has(key)) return this.results.get(key)!;
    // A document's links all differ, and each is needed again before its write or paste is over.
    if (this.results.size === MAX_RESULTS)
      queueMicrotask(() => this.isHeld || this.results.clear());
    const result = this.work(input);
    this.results.set(key, result);
    return result;
  }

  /** Forgets its results, and returns a function that gives each of them away once. */
  handOver(): (input: In) => Out | undefined {
    const { results } = this;
    this.results = new Map();
    this.isHeld = false;
    return (input) => {
      const key = keyOf(input);
      const result = results.get(key);
      results.delete(key);
      return result;
    };
  }
}

function keyOf(input: unknown): string {
  return typeof input === 'string' ? `"${input}` : JSON.stringify(input);
}
