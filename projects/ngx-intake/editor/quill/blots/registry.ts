import type Quill from 'quill';
import type { Parchment } from 'quill';
import { coreBlots } from '../../document/model/schema';
import { createBlotClasses } from './blot-classes';
import { imageClassOf } from './image-blot';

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
  const { added, standIns } = createBlotClasses(QuillClass);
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
      standIns.set(
        format,
        Object.assign(Object.create(format), { whitelist: [...format.whitelist, value] }),
      );
  }

  const answers = new Map<Parchment.RegistryDefinition, Parchment.RegistryDefinition | null>();
  const answerFor = (found: Parchment.RegistryDefinition): Parchment.RegistryDefinition | null => {
    let answer = answers.get(found);
    if (answer === undefined) {
      const standIn = nameOf(found) === 'image' ? imageClassOf(found) : standIns.get(found);
      answers.set(found, (answer = isAllowed(found) ? (standIn ?? found) : null));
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
