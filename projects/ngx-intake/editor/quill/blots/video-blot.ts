import { getOrCreate, type Formats } from 'ngx-intake/private/document';
import type { Parchment } from 'quill';

type VideoClass = typeof Parchment.EmbedBlot;

const classes = new WeakMap<object, VideoClass>();

/** Extends Quill's video blot, or the app's, with a title and a sandbox. In a delta, `true` is a sandbox that allows nothing. */
export function videoClassOf(base: Parchment.RegistryDefinition): VideoClass {
  return getOrCreate(classes, base, () => extend(base as VideoClass));
}

function extend(Video: VideoClass): VideoClass {
  return class extends Video {
    declare domNode: HTMLElement;

    static override formats(element: HTMLElement, scroll: Parchment.Root): Formats {
      const formats = { ...super.formats(element, scroll) };
      if (element.title) formats.title = element.title;
      if (element.hasAttribute('sandbox'))
        formats.sandbox = element.getAttribute('sandbox') || true;
      return formats;
    }

    override format(name: string, value: unknown): void {
      const frame = this.domNode;
      if (name !== 'title' && name !== 'sandbox') return super.format(name, value);
      const before = frame.getAttribute(name);
      if (value) frame.setAttribute(name, value === true ? '' : String(value));
      else frame.removeAttribute(name);
      if (name === 'sandbox' && frame.getAttribute(name) !== before) reload(frame);
    }
  };
}

/** Quill formats a frame once it is in the page, and a sandbox holds only for a later load. */
function reload(frame: HTMLElement): void {
  const address = frame.getAttribute('src');
  if (!frame.isConnected || !address) return;
  // Chromium goes on with the first load if the address is merely set again.
  frame.removeAttribute('src');
  frame.setAttribute('src', address);
}
