import { coreBlots } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { breakClasses } from './break-blots';
import { managedContainerClass, quillContainers, type ContainerClass } from './container-blots';
import { dividerClass } from './divider-blot';
import { imageClassOf } from './image-blot';
import { lineAttributors } from './line-attributors';
import { scrollClass, type ScrollClass } from './scroll-blot';

declare const ngDevMode: unknown;

/**
 * One editor's view of Quill's global formats, with only those `allowed`, and with the editor's
 * own. Nothing is registered globally, and a format of the app's wins over one of the same name or tag.
 */
export function createRegistry(
  QuillClass: typeof Quill,
  names?: readonly string[] | null,
): Parchment.Registry {
  const { ClassAttributor, ContainerBlot, Registry } = QuillClass.import('parchment');
  const global = QuillClass.DEFAULTS.registry;
  const { added, overrides } = createBlotClasses(QuillClass);
  const own = new Registry();
  own.register(...added.filter((format) => !global.query(nameOf(format))));
  // Quill 1 took any name, and many lists of that time have `bullet`, `width` or `alt`.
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
      overrides.set(
        format,
        Object.assign(Object.create(format), { whitelist: [...format.whitelist, value] }),
      );
  }

  const answers = new Map<Parchment.RegistryDefinition, Parchment.RegistryDefinition | null>();
  const answerFor = (found: Parchment.RegistryDefinition): Parchment.RegistryDefinition | null => {
    let answer = answers.get(found);
    if (answer === undefined) {
      const override = nameOf(found) === 'image' ? imageClassOf(found) : overrides.get(found);
      answers.set(found, (answer = isAllowed(found) ? (override ?? found) : null));
    }
    return answer;
  };

  return new (class extends Registry {
    override query(
      query: string | Node | Parchment.Scope,
      scope?: Parchment.Scope,
    ): Parchment.RegistryDefinition | null {
      // By its tag alone, a box would be taken for one of Quill's lines.
      const isOwn =
        typeof query === 'object' &&
        query instanceof Element &&
        /^intake-(box|break|filler)\b/.test(query.getAttribute('class') ?? '');
      const mayBeOwn = typeof query === 'string' || (query as Node).nodeName === 'HR';
      const found = isOwn
        ? own.query(query, scope)
        : (global.query(query, scope) ?? (mayBeOwn ? own.query(query, scope) : null));
      return found && answerFor(found);
    }
  })();
}

function nameOf(format: Parchment.RegistryDefinition): string {
  return 'blotName' in format ? format.blotName : format.attrName;
}

/** The blots of one editor: those that it adds, and its stand-ins for Quill's, by the class that they stand for. */
export interface BlotClasses {
  readonly added: Parchment.RegistryDefinition[];
  readonly overrides: Map<unknown, Parchment.RegistryDefinition>;
}

/** Quill cannot be imported before the browser has it, so the classes are made then. */
export function createBlotClasses(QuillClass: typeof Quill): BlotClasses {
  const global = QuillClass.DEFAULTS.registry;
  const overrides = new Map<unknown, Parchment.RegistryDefinition>();
  const added = [dividerClass(QuillClass)];
  const Cell = global.query('table') as Parchment.BlotConstructor | null;
  // A table package replaces Quill's rows with its own, and then has the say over containers.
  if (Cell?.requiredContainer !== global.query('table-row')) return { added, overrides };

  const Scroll = global.query('scroll') as unknown as ScrollClass;
  overrides.set(Scroll, scrollClass(Scroll));
  for (const name of quillContainers) {
    const Base = global.query(name) as ContainerClass;
    overrides.set(Base, managedContainerClass(QuillClass, Base));
  }
  class BoxBlot extends managedContainerClass(
    QuillClass,
    QuillClass.import('blots/container') as ContainerClass,
  ) {
    static override blotName = 'intake-box';
    static override className = 'intake-box';
    static override tagName = 'DIV';
  }
  return {
    added: [...added, BoxBlot, ...breakClasses(QuillClass), ...lineAttributors(QuillClass)],
    overrides,
  };
}
