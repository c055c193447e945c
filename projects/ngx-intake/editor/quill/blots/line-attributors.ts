import { LINE_MARKUP, structuralFormats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';

/** The formats that say where a line stands. Each is held in a `data-` attribute, as JSON. */
export function lineAttributors(QuillClass: typeof Quill): Parchment.Attributor[] {
  const { Attributor, Scope } = QuillClass.import('parchment');
  class JsonAttributor extends Attributor {
    override add(element: HTMLElement, value: unknown): boolean {
      return super.add(element, JSON.stringify(value));
    }

    override value(element: HTMLElement): unknown {
      try {
        return JSON.parse(element.getAttribute(this.keyName) ?? '""');
      } catch {
        return '';
      }
    }
  }
  return structuralFormats
    .filter((name) => name !== LINE_MARKUP)
    .map((name) => new JsonAttributor(name, `data-${name}`, { scope: Scope.BLOCK }));
}
