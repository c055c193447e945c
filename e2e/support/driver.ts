export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The least that each engine must offer; `Browser` builds the rest from it. */
export interface Driver {
  goto(url: string): Promise<void>;
  /** Evaluates an expression in the page, and awaits it. */
  evaluate(expression: string): Promise<unknown>;
  type(text: string): Promise<void>;
  /** Holds the keys down in order, then lets them go. */
  chord(keys: string[]): Promise<void>;
  /** Presses the mouse button at the first point, and lets it go at the last. */
  stroke(points: Point[]): Promise<void>;
  close(): Promise<void>;
}
