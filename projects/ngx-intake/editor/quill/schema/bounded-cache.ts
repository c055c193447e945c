const MAX_RESULTS = 1000;

/** Remembers the results of a function by the value of its input, and forgets them all once there are many. */
export class BoundedCache<In, Out> {
  private readonly results = new Map<string, Out>();

  constructor(private readonly compute: (input: In) => Out) {}

  get(input: In): Out {
    const key = typeof input === 'string' ? `"${input}` : JSON.stringify(input);
    if (this.results.has(key)) return this.results.get(key)!;
    // A write or a paste needs each of its links more than once, so the cache is emptied only afterwards.
    if (this.results.size === MAX_RESULTS) queueMicrotask(() => this.results.clear());
    const result = this.compute(input);
    this.results.set(key, result);
    return result;
  }
}
