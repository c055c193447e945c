import type { Line } from '../document/lines';

/** A range of a document, with the lines that it touches. */
export interface Span {
  readonly index: number;
  readonly length: number;
  /** From the line of the start to the line of the end. */
  readonly lines: readonly Line[];
  /** How much of the first line stands before the range. */
  readonly head: number;
  /** How much of the last line stands after it, without the line break. */
  readonly tail: number;
  /** The range takes in a video that ends the document, so it ends in no line. */
  readonly pastEnd: boolean;
  readonly before?: Line;
  readonly after?: Line;
}
