import {
  BLOCK_OBJECT,
  INLINE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { globalRegistryOf } from '../internals';
import type { CurrentMarkup } from '../schema/markup-rules';
import { keptInlineClass } from './kept-inline-blot';
import { LINE_MARKUP_KEY, lineClassWithLook, lineMarkupAttributor } from './kept-line-blots';
import { Looks } from './kept-look';
import { objectClasses } from './object-blots';

type Definition = Parchment.RegistryDefinition;

const keptNames = new Set<unknown>([
  INLINE_MARKUP,
  LINE_MARKUP,
  LINE_MARKUP_KEY,
  INLINE_OBJECT,
  BLOCK_OBJECT,
]);

/** A registry's way of finding a format. */
export type Query = (
  query: string | Node | Parchment.Scope,
  scope?: Parchment.Scope,
) => Definition | null;

/** Returns a query that also finds the formats of kept markup, and whose blots for lines can show it. */
export function withKeptFormats(
  QuillClass: typeof Quill,
  base: Query,
  markup: CurrentMarkup,
): Query {
  const looks = new Looks((name) => {
    const probe = document.createElement('intake-probe');
    probe.className = name;
    return !!globalRegistryOf(QuillClass).query(probe);
  });
  const Inline = keptInlineClass(QuillClass, looks, markup);
  const kept = new (QuillClass.import('parchment').Registry)();
  kept.register(
    Inline,
    lineMarkupAttributor(QuillClass, looks),
    ...objectClasses(QuillClass, looks),
  );
  const extended = new Map<Definition, Definition>();

  /** A paragraph may have a kept tag. Parchment knows no blot for a `dt`, and the wrong one for a `div`. */
  const isParagraph = (line: Element): boolean => {
    const blot = base(line) as Parchment.BlotConstructor | null;
    return !blot || (!!blot.className && !line.classList.contains(blot.className));
  };

  const findByElement = (element: Element, scope?: Parchment.Scope): Definition | null => {
    if (/^intake-(kept|(inline|block)-object)\b/.test(element.getAttribute('class') ?? ''))
      return kept.query(element, scope);
    return base(
      element.hasAttribute(LINE_MARKUP_KEY) && isParagraph(element) ? 'block' : element,
      scope,
    );
  };

  return (query, scope) => {
    const found =
      typeof query === 'object' && query instanceof Element
        ? findByElement(query, scope)
        : keptNames.has(query)
          ? kept.query(query, scope)
          : base(query, scope);
    if (found && !extended.has(found))
      extended.set(found, lineClassWithLook(QuillClass, found, Inline));
    return found && extended.get(found)!;
  };
}
