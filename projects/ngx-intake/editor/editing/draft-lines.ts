import type { Box, NestedLine } from 'ngx-intake/private/document';

/** A box after an edit, whose markup may be changed in place. */
export interface TracedBox extends Box {
  markup?: string;
  /** The box that it was before the edit. A new or a pasted one has none. */
  readonly source?: Box;
  /** For an item or a row, this stands for the list or the group of rows that it was in. */
  sourceGroup?: object;
}

/** A line after an edit, which may be changed in place. */
export interface DraftLine extends NestedLine {
  readonly path: readonly TracedBox[];
  /** The line that it was before the edit, or the first of its code block. A new or a pasted one has none. */
  readonly source?: NestedLine;
}
