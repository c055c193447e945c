import type { NestedLine } from 'ngx-intake/private/document';
import type { UncopiedCells } from '../../sources/partial-table';
import type { PasteContent } from './interceptor';

/** What the text of a paste was made from. A list or a table at the caret needs to know this. */
export interface TextSource {
  /** The text as the built-in steps made it. An app's interceptor may have changed it since. */
  readonly text: string;
  /** The text that the other program wrote, unless it was replaced by that of the HTML. */
  readonly original?: string;
  /** The content of the HTML, if that was read. */
  readonly lines?: readonly NestedLine[];
}

/** The content of a paste, with what a list or a table needs to know. That is not public API. */
export interface TextContent extends PasteContent {
  readonly source?: TextSource;
  readonly uncopied?: UncopiedCells;
}
