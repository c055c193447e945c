/**
 * The `target` of a new link, such as `_blank`, or `null` for none. A function decides by the link's
 * address, and leaves a link to the default rule by returning `undefined`.
 */
export type LinkTarget = string | null | ((address: string) => string | null | undefined);

/** The settings that decide which values an editor's formats get. */
export interface FormatOptions {
  readonly linkTarget?: LinkTarget;
}
