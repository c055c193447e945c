import type Quill from 'quill';
import type { Parchment } from 'quill';
import { coreBlots } from '../document/schema';

/**
 * One editor's view of Quill's global formats: only those `allowed`, and images that may have a
 * `blob:` address. Nothing is registered globally.
 */
export function createRegistry(
  QuillClass: typeof Quill,
  allowed?: readonly string[] | null,
): Parchment.Registry {
  const { ContainerBlot, Registry } = QuillClass.import('parchment');
  const global = QuillClass.DEFAULTS.registry;
  const unknown = allowed?.filter((name) => !global.query(name));
  if (unknown?.length)
    throw new Error(`intake-editor: Quill has no format named ${unknown.join(', ')}.`);

  const Image = global.query('image') as typeof Parchment.EmbedBlot & {
    sanitize(address: string): string;
  };
  class IntakeImage extends Image {
    static override sanitize(address: string): string {
      // Quill would parse megabytes of an embedded image as a URL.
      return /^(blob:|data:image\/)/.test(address) ? address : super.sanitize(address);
    }
  }

  return new (class extends Registry {
    override query(
      query: string | Node | Parchment.Scope,
      scope?: Parchment.Scope,
    ): Parchment.RegistryDefinition | null {
      const found = global.query(query, scope);
      if (!found) return null;
      const name = 'blotName' in found ? found.blotName : found.attrName;
      const isContainer = 'blotName' in found && found.prototype instanceof ContainerBlot;
      if (allowed && !isContainer && !coreBlots.includes(name) && !allowed.includes(name))
        return null;
      return found === Image ? IntakeImage : found;
    }
  })();
}
