import { INLINE_MARKUP } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { BoundedCache } from '../schema/bounded-cache';
import type { CurrentMarkup } from '../schema/markup-rules';
import { addLook, type Looks } from './kept-look';

/** The blot for the kept elements around some text. It is one element, however many they are. */
export function keptInlineClass(
  QuillClass: typeof Quill,
  looks: Looks,
  markup: CurrentMarkup,
): Parchment.BlotConstructor {
  const { AttributorStore, Scope } = QuillClass.import('parchment');
  const noAttributors = new AttributorStore(document.createElement('span'));
  const templates = new BoundedCache((value: string) => {
    const look = looks.get(value);
    const element = document.createElement(look?.tag ?? 'span');
    element.className = 'intake-kept';
    element.setAttribute('data-inline-markup', value);
    addLook(element, look);
    return element;
  });

  return class extends (QuillClass.import('blots/inline') as typeof Parchment.InlineBlot) {
    static override blotName = INLINE_MARKUP;
    static override className = 'intake-kept';
    /** Code that has only a blot at hand finds these two through the registry. */
    static readonly looks = looks;
    static readonly markup = markup;

    /** Parchment would take a kept `color` for the format of that name. */
    protected override attributes = noAttributors;

    static override create(value?: unknown): HTMLElement {
      return templates.get(String(value)).cloneNode() as HTMLElement;
    }

    static override formats(element: HTMLElement): string | undefined {
      return element.getAttribute('data-inline-markup') ?? undefined;
    }

    /** A format that is a class or a style gets an element of its own, apart from the kept ones. */
    override format(name: string, value: unknown): void {
      if (!this.scroll.query(name, Scope.ATTRIBUTE)) super.format(name, value);
      else if (value) (this.wrap('inline') as Parchment.InlineBlot).format(name, value);
    }
  };
}
