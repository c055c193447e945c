import { BLOCK_OBJECT, INLINE_OBJECT } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { BoundedCache } from '../schema/bounded-cache';
import type { Looks } from './kept-look';
import { objectView } from './object-view';

/** The blots for kept elements that are not text, within a line and between lines. Each holds its HTML as a string. */
export function objectClasses(
  QuillClass: typeof Quill,
  looks: Looks,
): Parchment.RegistryDefinition[] {
  const views = new BoundedCache((html: string) => objectView(html, looks));

  const objectClass = (path: string, name: string, tag: string): Parchment.RegistryDefinition =>
    class extends (QuillClass.import(path) as typeof Parchment.EmbedBlot) {
      static override blotName = name;
      static override className = `intake-${name}`;
      static override tagName = tag;

      static override create(value?: unknown): HTMLElement {
        const element = super.create() as HTMLElement;
        element.setAttribute('data-intake-object', String(value));
        element.draggable = true;
        // Quill does this for the content of an inline embed, and leaves room for the caret around it.
        if (name === BLOCK_OBJECT) element.contentEditable = 'false';
        element.append(views.get(String(value)).cloneNode(true));
        return element;
      }

      static override value(element: HTMLElement): string {
        return element.getAttribute('data-intake-object') ?? '';
      }
    };

  return [
    objectClass('blots/embed', INLINE_OBJECT, 'SPAN'),
    objectClass('blots/block/embed', BLOCK_OBJECT, 'DIV'),
  ];
}
