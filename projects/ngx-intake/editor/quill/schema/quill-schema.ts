import {
  BLOCK_OBJECT,
  classesOf,
  coreBlots,
  escapeAttribute,
  getOrCreate,
  INLINE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
  omit,
  readAttributes,
  standardTags,
  structuralFormats,
  type FormatKind,
  type Formats,
  type Schema,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { parchmentOf, scrollOf } from '../internals';
import { BoundedCache } from './bounded-cache';
import { linkAttributes, type LinkClass } from './link-attributes';
import { currentRulesOf } from './markup-rules';

/** The static side of a blot class, as far as it is used here. */
interface BlotClass extends Parchment.BlotConstructor {
  sanitize?(address: string): string;
  value?(element: Element): unknown;
  formats?(element: Element, scroll: unknown): unknown;
}

/** An editor has these formats only while it keeps markup. */
const markupFormats = new Set([LINE_MARKUP, INLINE_MARKUP, INLINE_OBJECT, BLOCK_OBJECT]);

const schemas = new WeakMap<Quill, Schema>();

const faultListeners = new WeakMap<Quill, (cause: unknown) => void>();

/** Calls `listener` when one of the app's formats throws while a value is serialized. The value then lacks that format. */
export function onFormatError(quill: Quill, listener: (cause: unknown) => void): void {
  faultListeners.set(quill, listener);
}

/** The schema of an editor: what its registry of formats allows, in the terms of the document model. */
export function schemaOf(quill: Quill): Schema {
  return getOrCreate(schemas, quill, () => createSchema(quill));
}

/** Whether the editor's registry knows this name. */
export function allowsFormat(quill: Quill, name: string): boolean {
  return !!scrollOf(quill).query(name);
}

/** The values that a format such as `size` is limited to. It is empty for one that takes any. */
export function allowedValuesOf(quill: Quill, name: string): readonly string[] {
  return (scrollOf(quill).query(name) as Parchment.Attributor | null)?.whitelist ?? [];
}

function createSchema(quill: Quill): Schema {
  const { Attributor, ContainerBlot, EmbedBlot, Scope } = parchmentOf(quill);
  const scroll = scrollOf(quill);
  /** An element to try an attributor on. Some are meant for an image, and look for one inside it. */
  const scratch = (width?: unknown): HTMLElement => {
    const [span, image] = ['span', 'img'].map((tag) => quill.root.ownerDocument.createElement(tag));
    if (width) image.setAttribute('width', String(width));
    span.append(image);
    return span;
  };
  const unlessFaulty = <T>(write: () => T): T | undefined => {
    try {
      return write();
    } catch (cause) {
      faultListeners.get(quill)?.(cause);
      return undefined;
    }
  };
  const blotOf = (query: string | Element): BlotClass =>
    scroll.query(query, Scope.BLOT) as BlotClass;
  const attributorOf = (name: string): Parchment.Attributor | undefined => {
    const found = scroll.query(name);
    return found instanceof Attributor ? found : undefined;
  };

  const linkClass = (): LinkClass | null => scroll.query('link') as LinkClass | null;

  // Only what is found is remembered, since an app may register a format later.
  const kinds = new Map<string, FormatKind>();
  const kindOf = (name: string): FormatKind | undefined => {
    const kind = kinds.get(name) ?? findKind(name);
    if (kind && !markupFormats.has(name)) kinds.set(name, kind);
    return kind;
  };

  const findKind = (name: string): FormatKind | undefined => {
    if (name === 'linkAttributes') return linkClass()?.newLink && 'inline';
    // A registry is a plain object, so `constructor` and the like are found in it.
    const found = name in Object.prototype ? null : scroll.query(name);
    if (!found) return undefined;
    const isInline = !!scroll.query(name, Scope.INLINE);
    if (found instanceof Attributor)
      return found.attrName !== name ? undefined : isInline ? 'inline' : 'line';
    if (coreBlots.includes(name)) return undefined;
    if (found.prototype instanceof ContainerBlot) return undefined;
    if (found.prototype instanceof EmbedBlot) return isInline ? 'embed' : 'block-embed';
    return isInline ? 'inline' : 'line';
  };

  const heldValues = new BoundedCache(([name, value]: [string, unknown]) => {
    if (name === 'apart') return typeof value === 'number' ? value : undefined;
    const element = scratch();
    const attributor = attributorOf(name);
    // Only the indent is a number, and a class name cannot hold white space.
    const given =
      name === 'indent' ? Number(value) : typeof value === 'object' ? value : String(value);
    try {
      const held = attributor?.add(element, given) && attributor.value(element);
      // An object is read back from the real image, which the scratch element only stands for.
      return (typeof held === 'object' ? held && given : held) || undefined;
    } catch {
      return undefined;
    }
  });

  const attributes = new BoundedCache((formats: Formats) => {
    const element = scratch(formats['width']);
    for (const name of Object.keys(omit(formats, ...structuralFormats)).sort())
      unlessFaulty(() => attributorOf(name)?.add(element, formats[name]));
    return [...element.attributes]
      .map(({ name, value }) => ` ${name}="${escapeAttribute(value)}"`)
      .sort()
      .join('');
  });

  const links = new BoundedCache((value: unknown) => linkAttributes(scroll, value));

  const blotsByTag = new Map<string, BlotClass>();
  const blotFor = (element: Element): BlotClass | null => {
    if (element.hasAttribute('class'))
      return classesOf(element).some((name) => name in Object.prototype) ? null : blotOf(element);
    const blot = blotsByTag.get(element.localName) ?? blotOf(element);
    if (blot) blotsByTag.set(element.localName, blot);
    return blot;
  };

  const isOwnEmbed = (element: Element): boolean => {
    const blot = blotFor(element);
    return !!blot && !standardTags.has(blot.blotName) && !!kindOf(blot.blotName)?.endsWith('embed');
  };

  const recognise: Schema['recognise'] = (element) => {
    const formats: Record<string, unknown> = {};
    const classKeys = classesOf(element).map((name) => name.slice(0, name.lastIndexOf('-')));
    const styleKeys = element.hasAttribute('style')
      ? [...((element as HTMLElement).style ?? [])]
      : [];
    for (const key of [...element.getAttributeNames(), ...classKeys, ...styleKeys]) {
      const attributor = key in Object.prototype ? undefined : attributorOf(key);
      const value = attributor?.value(element as HTMLElement);
      if (value && !structuralFormats.includes(attributor!.attrName))
        formats[attributor!.attrName] = value;
    }
    const blot = blotFor(element);
    const kind = blot && kindOf(blot.blotName);
    if (!kind || (standardTags.has(blot.blotName) && !['image', 'link'].includes(blot.blotName)))
      return { formats };
    const own = blot.formats?.(element, scroll);
    if (kind === 'inline' || kind === 'line')
      return { formats: Object.assign(formats, { [blot.blotName]: own }) };
    return {
      formats: { ...formats, ...(own as Formats) },
      embed: { [blot.blotName]: blot.value?.(element) ?? '' },
    };
  };

  const elementFor: Schema['elementFor'] = (name, value) => {
    const element =
      unlessFaulty(() => blotOf(name).create(value) as Element) ??
      quill.root.ownerDocument.createElement('span');
    const { localName, outerHTML, textContent } = element;
    return {
      name: localName,
      attributes: readAttributes(element),
      html: outerHTML,
      text: textContent,
    };
  };

  return {
    supportsNesting: !!scroll.query('intake-box'),
    get markup() {
      return currentRulesOf(scroll);
    },
    kindOf,
    // A video or a rule must stay a line of its own also where it is about to be left out.
    isBlockEmbed: (name) =>
      kindOf(name)
        ? kindOf(name) === 'block-embed'
        : ['video', 'divider', BLOCK_OBJECT].includes(name),
    isAttribute: (name) => !!attributorOf(name),
    // `conformLines` checks kept markup against the rules.
    normalise: (name, value) => (name === LINE_MARKUP ? value : heldValues.get([name, value])),
    keepsImage: (address) => (blotOf('image').sanitize?.(address) ?? address) === address,
    linkFor: (value) => links.get(value),
    newLink: (address) => linkClass()?.newLink?.(address) ?? { link: address },
    attributesFor: (formats) => attributes.get(formats),
    elementFor,
    isOwnEmbed,
    recognise,
  };
}
