import {
  allowedImageStyle,
  getOrCreate,
  IMAGE_MARKUP,
  omit,
  type Formats,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { addLook, looksOf, removeLook, type Look } from './kept-look';

type ImageClass = typeof Parchment.EmbedBlot & { sanitize(address: string): string };

const MARKUP_KEY = 'data-image-markup';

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
      if (element.hasAttribute(MARKUP_KEY))
        formats[IMAGE_MARKUP] = element.getAttribute(MARKUP_KEY);
      if (formats.style) return formats;
      if (element.style.float) formats.float = element.style.float;
      const style = allowedImageStyle(element.style.cssText);
      return style ? { ...formats, style } : formats;
    }

    override format(name: string, value: unknown): void {
      const { style } = this.domNode;
      if (name === IMAGE_MARKUP) setMarkup(this, value);
      else if (name === 'float') style.float = value === 'left' || value === 'right' ? value : '';
      else if (name === 'title' && value) this.domNode.title = String(value);
      else if (name === 'title') this.domNode.removeAttribute(name);
      else super.format(name, value);
      if (name !== 'style' || Image.formats(this.domNode, this.scroll)?.style) return;
      style.cssText = `${allowedImageStyle(String(value || ''))}${style.float && `float: ${style.float}`}`;
      setMarkup(this, this.domNode.getAttribute(MARKUP_KEY));
    }
  };
}

function setMarkup({ scroll, domNode }: Parchment.Blot, value: unknown): void {
  const looks = looksOf(scroll);
  if (!looks) return;
  const image = domNode as HTMLElement;
  removeLook(image, beyondImageFormats(looks.get(image.getAttribute(MARKUP_KEY))));
  addLook(image, beyondImageFormats(looks.get(value)));
  if (value) image.setAttribute(MARKUP_KEY, String(value));
  else image.removeAttribute(MARKUP_KEY);
}

/** An image's `title`, `float` and `style` are read back from its element, so a look must not add to them. */
function beyondImageFormats(look: Look | undefined): Look | undefined {
  return (
    look && {
      ...look,
      style: look.style.filter(([name]) => name !== 'float' && !allowedImageStyle(`${name}: 0`)),
      attributes: omit(look.attributes, 'title') as Look['attributes'],
    }
  );
}
