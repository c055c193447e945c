import type { MarkupRules } from './markup-rules';
import type { EditorOp, Formats } from './ops';

/** What a format applies to, or what kind of embed it is. */
export type FormatKind = 'inline' | 'line' | 'embed' | 'block-embed';

/** The attributes of a link's element, in their order. */
export interface LinkAttributes extends Readonly<Record<string, string>> {
  readonly href: string;
}

/** The element that a format or an embed is written as. It is plain data, so it needs no DOM. */
export interface FormatElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** The whole element as HTML. */
  readonly html: string;
  readonly text: string;
}

/**
 * The formats that a document may have, and how each is read from and written to HTML. An editor's
 * schema comes from its Quill registry, which apps can narrow and extend. `standardSchema` needs no Quill.
 */
export interface Schema {
  /** Whether lines can stand in boxes and hold breaks. Those of a plain `quill-editor` cannot. */
  readonly supportsNesting: boolean;
  /** The markup that is kept beside the formats. Without rules, none is. They may differ from one call to the next. */
  readonly markup?: MarkupRules;
  /** What a format applies to. Returns nothing for a format that is not allowed. */
  kindOf(name: string): FormatKind | undefined;
  isBlockEmbed(name: string): boolean;
  /** Whether a format is written as a class, a style or an attribute, and not as a tag. */
  isAttribute(name: string): boolean;
  /** Returns the value of such an attribute format as the editor would hold it, or nothing if it would refuse it. */
  normalise(name: string, value: unknown): unknown;
  /** Whether the editor leaves the address of an image as it is. */
  keepsImage(address: string): boolean;
  /** Returns the attributes for a link's value, which an app's blot may give any shape, or nothing if the link is refused. */
  linkFor(value: unknown): LinkAttributes | undefined;
  /** Returns the formats of a link that the person makes, which say where it opens. */
  newLink(address: string): Formats;
  /** The HTML attributes for those of `formats` that are written as attributes. */
  attributesFor(formats: Formats): string;
  /** The element for a video, a rule, or a format or embed of the app's own. */
  elementFor(name: string, value: unknown): FormatElement;
  /** Whether an element is one of the app's own embeds, which is taken whole. */
  isOwnEmbed(element: Element): boolean;
  /** Returns the formats and the embed that an element stands for, beyond those that its tag and style show. */
  recognise(element: Element): { formats: Formats; embed?: EditorOp['insert'] };
}

/** The blots that every editor needs. They are no formats: content cannot name them. */
export const coreBlots = [
  'block',
  'inline',
  'break',
  'cursor',
  'text',
  'scroll',
  'code-token',
  'intake-filler',
];

/** The formats that this library reads and writes itself. */
export const standardTags: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...coreBlots,
  ...['bold', 'italic', 'underline', 'strike', 'code', 'script', 'link', 'linkAttributes'],
  ...['header', 'blockquote', 'list', 'code-block', 'table', 'image', 'video', 'formula'],
  ...['line-break', 'inlineMarkup', 'inline-object', 'block-object'],
]);

/** The line formats that say where a line stands, and not how it looks. */
export const structuralFormats: readonly string[] = [
  'within',
  'numbering',
  'apart',
  'ids',
  'lineMarkup',
];
