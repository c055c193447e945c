import type { MarkupRules } from 'ngx-intake/private/document';

/** An entry of the `style` menu, which stands for an element with a class. */
export interface MarkupStyle {
  readonly label: string;
  /** The name of the element, such as `aside` or `kbd`. */
  readonly element: string;
  /** Its classes, parted by spaces. */
  readonly class?: string;
}

/** The settings that decide which markup an editor keeps. */
export interface MarkupOptions {
  readonly keepMarkup: boolean | MarkupRules;
  readonly blockStyles: readonly MarkupStyle[];
  readonly textStyles: readonly MarkupStyle[];
}
