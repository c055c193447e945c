/**
 * The `target` of a new link, such as `_blank`, or `null` for none. A function decides by the link's
 * address, and leaves a link to the default rule by returning `undefined`.
 */
export type LinkTarget = string | null | ((address: string) => string | null | undefined);

/** An entry of the menu of font sizes or of fonts: a CSS value, or one with a label. */
export type FontOption = string | { readonly label: string; readonly value: string };

/** The settings that decide which values an editor's formats get. */
export interface FormatOptions {
  readonly linkTarget?: LinkTarget;
  readonly fontSizes?: readonly FontOption[];
  readonly fontFamilies?: readonly FontOption[];
}

export function valueOfFont(option: FontOption): string {
  return typeof option === 'string' ? option : option.value;
}
