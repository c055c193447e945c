import { coreBlots } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import type { FormatOptions } from '../../value/format-options';
import { globalRegistryOf, scrollClassOf, withExtraValue } from '../internals';
import type { CurrentMarkup } from '../schema/markup-rules';
import { breakClasses } from './break-blots';
import {
  boxClass,
  managedContainerClass,
  quillContainers,
  type ContainerClass,
} from './container-blots';
import { dividerClass } from './divider-blot';
import { fontAttributorOf, fontProperties } from './font-attributors';
import { imageClassOf } from './image-blot';
import { withKeptFormats, type Query } from './kept-formats';
import { lineAttributors } from './line-attributors';
import { linkClassOf } from './link-blot';
import { scrollClass } from './scroll-blot';
import { videoClassOf } from './video-blot';

declare const ngDevMode: unknown;

/**
 * Creates the registry of one editor: Quill's global formats and the editor's own, limited to `names`
 * if that is given. Nothing is registered globally, and a format of the app's wins over one of the
 * editor's with the same name or tag.
 */
export function createRegistry(
  QuillClass: typeof Quill,
  names?: readonly string[] | null,
  options: FormatOptions = {},
  markup: CurrentMarkup = {},
): Parchment.Registry {
  const { Attributor, ClassAttributor, ContainerBlot, Registry } = QuillClass.import('parchment');
  const global = globalRegistryOf(QuillClass);
  const { added, overrides } = createBlotClasses(QuillClass);
  const own = new Registry();
  own.register(...added.filter((format) => !global.query(nameOf(format))));
  // Quill 1 accepted any name, so many apps still list `bullet`, `width` or `alt`.
  const allowed = names?.map((name) => (name === 'bullet' ? 'list' : name));
  const unknown = allowed?.filter((name) => !global.query(name) && !own.query(name));
  if (unknown?.length && (typeof ngDevMode === 'undefined' || ngDevMode))
    console.warn(`intake-editor: Quill has no format named ${unknown.join(', ')}.`);

  const isAllowed = (format: Parchment.RegistryDefinition): boolean => {
    const name = nameOf(format);
    if (!allowed || allowed.includes(name === 'ids' ? 'link' : name)) return true;
    const isContainer = 'blotName' in format && format.prototype instanceof ContainerBlot;
    return (
      isContainer || [...coreBlots, 'line-break', 'within', 'numbering', 'apart'].includes(name)
    );
  };

  // Quill has no way to say "left" or "left to right", which a right-to-left page needs.
  for (const [name, value] of Object.entries({ align: 'left', direction: 'ltr' })) {
    const format = global.query(name);
    if (format instanceof ClassAttributor && format.whitelist && !format.whitelist.includes(value))
      overrides.set(format, withExtraValue(format, value));
  }

  /** The name of the format that a style stands for, if the app lists values for it. */
  const formatsByStyle = new Map<unknown, string>();
  for (const [name, property] of Object.entries(fontProperties)) {
    const format = global.query(name);
    const listed = format instanceof Attributor && fontAttributorOf(QuillClass, format, options);
    if (!listed) continue;
    overrides.set(format, listed);
    formatsByStyle.set(property, name);
  }

  const answers = new Map<Parchment.RegistryDefinition, Parchment.RegistryDefinition | null>();
  const answerFor = (found: Parchment.RegistryDefinition): Parchment.RegistryDefinition | null => {
    let answer = answers.get(found);
    if (answer === undefined) {
      const override = extended(found, options) ?? overrides.get(found);
      answers.set(found, (answer = isAllowed(found) ? (override ?? found) : null));
    }
    return answer;
  };

  const find: Query = (query, scope) => {
    // By its tag alone, a box would be taken for one of Quill's lines.
    const isOwn =
      typeof query === 'object' &&
      query instanceof Element &&
      /^intake-(box|break|filler)\b/.test(query.getAttribute('class') ?? '');
    const mayBeOwn = typeof query === 'string' || (query as Node).nodeName === 'HR';
    const found = isOwn
      ? own.query(query, scope)
      : (global.query(formatsByStyle.get(query) ?? query, scope) ??
        (mayBeOwn ? own.query(query, scope) : null));
    return found && answerFor(found);
  };
  let findKeeping: Query | undefined;
  const canKeep = !!own.query('intake-box');

  return new (class extends Registry {
    override query(
      query: Parameters<Query>[0],
      scope?: Parchment.Scope,
    ): Parchment.RegistryDefinition | null {
      if (!markup.rules || !canKeep) return find(query, scope);
      return (findKeeping ??= withKeptFormats(QuillClass, find, markup))(query, scope);
    }
  })();
}

/** The editor's extension of a format, whether that is Quill's or one that the app has put in its place. */
function extended(
  format: Parchment.RegistryDefinition,
  options: FormatOptions,
): Parchment.RegistryDefinition | undefined {
  switch (nameOf(format)) {
    case 'image':
      return imageClassOf(format);
    case 'link':
      return linkClassOf(format, options.linkTarget);
    case 'video':
      return videoClassOf(format);
    default:
      return undefined;
  }
}

function nameOf(format: Parchment.RegistryDefinition): string {
  return 'blotName' in format ? format.blotName : format.attrName;
}

interface BlotClasses {
  /** The formats that Quill does not have. */
  readonly added: Parchment.RegistryDefinition[];
  /** The editor's subclasses, by the class of Quill's that each is used in place of. */
  readonly overrides: Map<unknown, Parchment.RegistryDefinition>;
}

/** The classes are made at run time, because Quill is loaded lazily and only in a browser. */
function createBlotClasses(QuillClass: typeof Quill): BlotClasses {
  const global = globalRegistryOf(QuillClass);
  const overrides = new Map<unknown, Parchment.RegistryDefinition>();
  const added = [dividerClass(QuillClass)];
  const Cell = global.query('table') as Parchment.BlotConstructor | null;
  // A table package that has replaced Quill's rows manages containers itself, so nothing can nest.
  if (Cell?.requiredContainer !== global.query('table-row')) return { added, overrides };

  const Scroll = scrollClassOf(QuillClass);
  overrides.set(Scroll, scrollClass(Scroll));
  for (const name of quillContainers) {
    const Base = global.query(name) as ContainerClass;
    overrides.set(Base, managedContainerClass(QuillClass, Base));
  }
  return {
    added: [
      ...added,
      boxClass(QuillClass),
      ...breakClasses(QuillClass),
      ...lineAttributors(QuillClass),
    ],
    overrides,
  };
}
