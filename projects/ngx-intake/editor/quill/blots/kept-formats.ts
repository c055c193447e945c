import { getOrCreate } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment } from 'quill';
import { globalRegistryOf } from '../internals';
import type { CurrentMarkup } from '../schema/markup-rules';
import { keptInlineClass } from './kept-inline-blot';
import { LINE_MARKUP_KEY, lineClassWithLook, lineMarkupAttributor } from './kept-line-blots';
import { Looks } from './kept-look';
import { objectClasses } from './object-blots';

type Definition = Parchment.RegistryDefinition;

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

  return (query, scope) => {
    const element = typeof query === 'object' && query instanceof Element ? query : undefined;
    if (/^intake-(kept|(inline|block)-object)\b/.test(element?.getAttribute('class') ?? ''))
      return kept.query(query, scope);
    const found =
      element?.hasAttribute(LINE_MARKUP_KEY) && isParagraph(element)
        ? base('block', scope)
        : (base(query, scope) ?? (typeof query === 'string' ? kept.query(query, scope) : null));
    return (
      found && getOrCreate(extended, found, () => lineClassWithLook(QuillClass, found, Inline))
    );
  };
}
