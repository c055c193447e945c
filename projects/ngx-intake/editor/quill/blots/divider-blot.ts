import type Quill from 'quill';
import type { Parchment } from 'quill';

/** The blot for a horizontal rule, which Quill does not have. */
export function dividerClass(QuillClass: typeof Quill): Parchment.RegistryDefinition {
  return class extends (QuillClass.import('blots/block/embed') as typeof Parchment.EmbedBlot) {
    static override blotName = 'divider';
    static override tagName = 'HR';
  };
}
