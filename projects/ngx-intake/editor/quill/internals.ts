// The one door to what Quill and Parchment do not document. Each member that is named here has a
// test in internals.spec.ts, which fails with a plain message if a new version changes it.
import type Quill from 'quill';
import type { Delta, Parchment, Range } from 'quill';

/** The members of Quill's root blot that Parchment's `Root` does not have. */
export type ScrollInternals = Pick<
  Quill['scroll'],
  'batch' | 'batchEnd' | 'insertContents' | 'line' | 'observer'
> & {
  create: Parchment.Root['create'];
  /** Takes in the changes that were made to the page, such as the browser's own edits. */
  update(mutations?: MutationRecord[] | string): void;
  /** Merges and repairs the blots that have changed. */
  optimize(mutations?: MutationRecord[], context?: Record<string, unknown>): void;
};

/** Quill's root blot. */
export type Scroll = ScrollInternals & Parchment.Root;

/** The undocumented objects of a Quill instance, with only the members that the editor uses. */
export interface QuillInternals {
  readonly scroll: Scroll;
  readonly editor: Pick<
    Quill['editor'],
    | 'applyDelta'
    | 'delta'
    | 'formatLine'
    | 'formatText'
    | 'getDelta'
    | 'getFormat'
    | 'insertEmbed'
    | 'insertText'
    | 'update'
  >;
  readonly selection: Pick<
    Quill['selection'],
    | 'getBounds'
    | 'getNativeRange'
    | 'hasFocus'
    | 'lastRange'
    | 'normalizedToRange'
    | 'normalizeNative'
    | 'savedRange'
    | 'setNativeRange'
  >;
  readonly history: Pick<
    Quill['history'],
    'change' | 'currentRange' | 'ignoreChange' | 'record' | 'stack'
  > & { readonly options: { userOnly: boolean } };
  readonly composition: {
    readonly isComposing: boolean;
    handleCompositionEnd(event: Event): void;
  };
  readonly emitter: Pick<Quill['emitter'], 'emit' | 'handleDOM'>;
  readonly uploader: {
    readonly options: UploaderOptions;
    readonly constructor: { readonly DEFAULTS: UploaderOptions };
    upload(range: Range, files: Iterable<File>): void;
  };
}

interface UploaderOptions {
  readonly handler: unknown;
  mimetypes: readonly string[];
}

/** The methods of Quill's built-in modules that the editor replaces. */
export interface ModuleInternals {
  readonly uiNode: { handleSelectionChange(): void };
  readonly table: {
    insertTable(rows: number, columns: number): void;
    insertRow(offset: number): void;
    insertColumn(offset: number): void;
    deleteRow(): void;
    deleteColumn(): void;
    deleteTable(): void;
    getTable(range?: Range | null): unknown[];
  };
}

export function internalsOf(quill: Quill): QuillInternals {
  return quill as unknown as QuillInternals;
}

export function scrollOf(quill: Quill): Scroll {
  return internalsOf(quill).scroll;
}

export function moduleOf<Name extends keyof ModuleInternals>(
  quill: Quill,
  name: Name,
): ModuleInternals[Name] | undefined {
  return quill.getModule(name) as ModuleInternals[Name] | undefined;
}

/** The names of the modules that an editor was created with. */
export function moduleNamesOf(quill: Quill): string[] {
  return Object.keys(quill.options.modules);
}

/**
 * Replaces a method on one object, and never on its prototype, so that other Quill editors in the
 * app are not affected. `replace` gets the original, bound to the object.
 */
export function replaceMethod<Owner extends object, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  replace: (original: Owner[Name]) => Owner[Name],
): void {
  const original = owner[name] as (...args: unknown[]) => unknown;
  owner[name] = replace(original.bind(owner) as Owner[Name]);
}

/** Whether an input method has text open, which a change of the document would tear apart. */
export function isComposing(quill: Quill): boolean {
  return internalsOf(quill).composition.isComposing;
}

export function compositionEnd(quill: Quill): Promise<unknown> {
  return new Promise((resolve) => quill.once('composition-end', resolve));
}

// Quill touches `document` when it is imported, so its classes are reached through an instance.

export function parchmentOf(quill: Quill): typeof Parchment {
  return (quill.constructor as typeof Quill).import('parchment');
}

export function deltaClassOf(quill: Quill): typeof Delta {
  return (quill.constructor as typeof Quill).import('delta');
}

export function createDelta(quill: Quill, ops: readonly object[] = []): Delta {
  return new (deltaClassOf(quill))(ops as Delta['ops']);
}

/** The values of Parchment's `Scope`, for code that runs where only a blot is at hand. */
export const scopes: Record<'BLOCK' | 'BLOCK_BLOT' | 'INLINE_BLOT', Parchment.Scope> = {
  BLOCK: 0b1011,
  BLOCK_BLOT: 0b1010,
  INLINE_BLOT: 0b0110,
};

/** The registry that `Quill.register` fills. */
export function globalRegistryOf(QuillClass: typeof Quill): Parchment.Registry {
  return QuillClass.DEFAULTS.registry;
}

/** The class of Quill's root blot, which is needed to subclass it. */
export type ScrollClass = (new () => Quill['scroll']) & Parchment.BlotConstructor;

export function scrollClassOf(QuillClass: typeof Quill): ScrollClass {
  return globalRegistryOf(QuillClass).query('scroll') as ScrollClass;
}

/** A line of text or a block embed. Its `delta()` is the same object until the line changes. */
export interface LineBlot extends Parchment.Blot {
  delta(): Delta;
  format(name: string, value: unknown): void;
}

/** A line of text. Quill keeps its delta in `cache`, and empties that whenever the line changes. */
export interface TextLineBlot extends LineBlot, Parchment.Parent {
  readonly cache: { delta?: Delta };
  domNode: HTMLElement;
  formats(): Record<string, unknown>;
}

export function isLineBlot(blot: Parchment.Blot): blot is LineBlot {
  return 'delta' in blot;
}

export function isParentBlot(blot: Parchment.Blot): blot is Parchment.Parent {
  return 'children' in blot;
}

export function isTextLineBlot(blot: Parchment.Blot | null | undefined): blot is TextLineBlot {
  return !!blot && isLineBlot(blot) && isParentBlot(blot);
}

/**
 * Makes it cheap to move a blot into or out of `parent`. Parchment asks `contains` for each move,
 * and answers by walking all the children.
 */
export function useFastContains(parent: Parchment.Parent): void {
  const { children } = parent;
  children.contains = (child) =>
    child === children.head || (child.parent === parent && child.prev?.next === child);
}

/** Sets the one child element of a container that Parchment does not take for content. */
export function setUiNode(container: Parchment.Parent, element: HTMLElement | null): void {
  const blot = container as Parchment.ParentBlot;
  blot.uiNode?.remove();
  blot.uiNode = null;
  if (element) blot.attachUI(element);
}

/** Fills a table's short rows by the method of Quill's own table container. */
export function balanceCells(Container: typeof Parchment.ContainerBlot, table: object): void {
  (Container.prototype as unknown as { balanceCells(): void }).balanceCells.call(table);
}

/** A copy of a class attributor that takes one more value. The original is shared by all editors. */
export function withExtraValue(format: Parchment.Attributor, value: string): Parchment.Attributor {
  return Object.assign(Object.create(format), { whitelist: [...format.whitelist!, value] });
}

/** The address that a link blot puts in place of one that it refuses. */
export function refusedLinkUrl(Link: Parchment.BlotConstructor): string {
  return (Link as { SANITIZED_URL?: string }).SANITIZED_URL ?? 'about:blank';
}

/** The names of Quill's default key bindings that the editor takes away or replaces. */
export const defaultBindings = {
  /** With these, Tab would trap a keyboard user in the editor. */
  tab: [
    'tab',
    'remove tab',
    'table tab',
    'indent code-block',
    'outdent code-block',
    'indent',
    'outdent',
  ],
  /** These assume that a list item, a quote or a table cell is one line. */
  lines: [
    'outdent backspace',
    'table backspace',
    'table delete',
    'table up',
    'table down',
    'blockquote empty enter',
    'list empty enter',
    'checklist enter',
    'header enter',
    'table enter',
    'code exit',
  ],
  /** The editor's typing shortcuts start lists instead. */
  typing: ['list autofill'],
  formats: ['bold', 'italic', 'underline'],
} as const;

/** The element inside ngx-quill's component that Quill is created in. */
export function quillContainerIn(host: Element): Element | null {
  return host.querySelector('[quill-editor-element]');
}
