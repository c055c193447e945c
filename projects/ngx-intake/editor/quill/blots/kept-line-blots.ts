import { LINE_MARKUP, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { scopes } from '../internals';
import { addLook, removeLook, type Looks } from './kept-look';

/** The attribute that holds the format `lineMarkup`. */
export const LINE_MARKUP_KEY = 'data-line-markup';

/** The attributor for a line's own element. It holds the format, and gives the line its look. */
export function lineMarkupAttributor(QuillClass: typeof Quill, looks: Looks): Parchment.Attributor {
  const { Attributor, Scope } = QuillClass.import('parchment');

  return new (class extends Attributor {
    override add(element: HTMLElement, value: unknown): boolean {
      if (typeof value !== 'string') return false;
      const old = this.value(element);
      if (old === value) return true;
      removeLook(element, looks.get(old));
      // The lines of a code block share one element, whose look their container has.
      if (!element.classList.contains('ql-code-block')) addLook(element, looks.get(value));
      return super.add(element, value);
    }

    override remove(element: HTMLElement): void {
      removeLook(element, looks.get(this.value(element)));
      super.remove(element);
    }
  })(LINE_MARKUP, LINE_MARKUP_KEY, { scope: Scope.BLOCK });
}

/**
 * Extends a blot for a line, Quill's or the app's, so that it takes no format from its look.
 * Parchment would find `color` in a kept style, and `size` in the class `size-full`. Returns any
 * other format as it is.
 */
export function lineClassWithLook(
  QuillClass: typeof Quill,
  format: Parchment.RegistryDefinition,
  KeptInline: Parchment.BlotConstructor,
): Parchment.RegistryDefinition {
  const { prototype } = format as Parchment.BlotConstructor;
  if (prototype instanceof QuillClass.import('parchment').BlockBlot)
    return class extends (format as typeof Parchment.BlockBlot) {
      /** A line of code takes no other inline blot, and this one holds its stored highlighting. */
      static override allowedChildren = [...super.allowedChildren, KeptInline];

      override formats(): Record<string, unknown> {
        return withoutLook(this, super.formats());
      }
    };
  if (prototype instanceof (QuillClass.import('blots/block/embed') as BlockEmbedClass))
    return class extends (format as BlockEmbedClass) {
      override delta(): Delta {
        const delta = super.delta();
        const [op] = delta.ops;
        if (op.attributes) op.attributes = withoutLook(this, op.attributes);
        return delta;
      }
    };
  return format;
}

type BlockEmbedClass = (new () => Parchment.EmbedBlot & { delta(): Delta }) &
  Parchment.BlotConstructor;

function withoutLook({ scroll, domNode }: Parchment.Blot, formats: Formats): Formats {
  if (!(domNode as Element).hasAttribute(LINE_MARKUP_KEY)) return formats;
  const own: Record<string, unknown> = {};
  for (const name in formats) {
    // Parchment gives a paragraph the format `block` if its tag is not `p`.
    const isOwn = name !== 'block' && (scroll.query(name, scopes.BLOCK) || !scroll.query(name));
    if (isOwn && formats[name] !== '') own[name] = formats[name];
  }
  return own;
}
