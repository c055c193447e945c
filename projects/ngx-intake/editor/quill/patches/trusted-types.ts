import { quillContainerIn } from '../internals';

/** Quill empties its container by `innerHTML = ''`, which Trusted Types forbid. This lets that one assignment pass. */
export function patchContainerForTrustedTypes(host: Element): void {
  const container = quillContainerIn(host);
  if (!container) return;
  const native = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML')!;
  Object.defineProperty(container, 'innerHTML', {
    ...native,
    set: (html: string) =>
      html === '' ? container.replaceChildren() : native.set!.call(container, html),
  });
}
