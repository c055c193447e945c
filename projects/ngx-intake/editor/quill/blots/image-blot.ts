import { allowedImageStyle, getOrCreate, type Formats } from 'ngx-intake/private/document';
import type { Parchment } from 'quill';

type ImageClass = typeof Parchment.EmbedBlot & { sanitize(address: string): string };

const classes = new WeakMap<object, ImageClass>();

/** Extends Quill's image blot, or the app's, with a title, a float and a style. A module can register another at any time. */
export function imageClassOf(base: Parchment.RegistryDefinition): ImageClass {
  return getOrCreate(classes, base, () => extend(base as ImageClass));
}

function extend(Image: ImageClass): ImageClass {
  return class extends Image {
    declare domNode: HTMLElement;

    static override sanitize(address: string): string {
      // Quill would parse megabytes of an embedded image as a URL.
      return /^(blob:|data:image\/)/.test(address) ? address : super.sanitize(address);
    }

    static override formats(element: HTMLElement, scroll: Parchment.Root): Formats {
      const formats = { ...super.formats(element, scroll) };
      if (element.title) formats.title = element.title;
      if (formats.style) return formats;
      if (element.style.float) formats.float = element.style.float;
      const style = allowedImageStyle(element.style.cssText);
      return style ? { ...formats, style } : formats;
    }

    override format(name: string, value: unknown): void {
      const { style } = this.domNode;
      if (name === 'float') style.float = value === 'left' || value === 'right' ? value : '';
      else if (name === 'title' && value) this.domNode.title = String(value);
      else if (name === 'title') this.domNode.removeAttribute(name);
      else super.format(name, value);
      if (name !== 'style' || Image.formats(this.domNode, this.scroll)?.style) return;
      style.cssText = `${allowedImageStyle(String(value || ''))}${style.float && `float: ${style.float}`}`;
    }
  };
}
