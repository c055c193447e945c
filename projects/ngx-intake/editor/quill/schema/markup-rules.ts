import {
  allMarkup,
  INLINE_MARKUP,
  unsafeNamesIn,
  type MarkupRules,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import type { MarkupOptions } from '../../value/markup-options';

declare const ngDevMode: unknown;

/** Holds the rules of one editor, which change with its inputs. It has none while it keeps no markup. */
export interface CurrentMarkup {
  rules?: MarkupRules;
}

/** Returns the rules of the editor that a blot belongs to. */
export function currentRulesOf(scroll: Parchment.Root): MarkupRules | undefined {
  return (scroll.query(INLINE_MARKUP) as { markup?: CurrentMarkup } | null)?.markup?.rules;
}

/** Returns the rules for all that an editor keeps: by `keepMarkup`, and for its styles. Returns nothing if it keeps none. */
export function markupRulesOf({
  keepMarkup,
  blockStyles,
  textStyles,
}: MarkupOptions): MarkupRules | undefined {
  const styles = [...blockStyles, ...textStyles];
  if (!keepMarkup && !styles.length) return undefined;
  const given = typeof keepMarkup === 'object' ? keepMarkup : {};
  for (const [name, list] of Object.entries(given))
    if (
      list !== undefined &&
      !(Array.isArray(list) && list.every((each) => typeof each === 'string'))
    )
      throw new TypeError(`intake-editor: keepMarkup.${name} must be a list of names.`);
  const rules = {
    ...given,
    elements: [...(given.elements ?? []), ...styles.map(({ element }) => element)],
    classes: [
      ...(given.classes ?? []),
      ...styles.flatMap((style) => style.class?.match(/\S+/g) ?? []),
    ],
  };
  const unsafe = typeof ngDevMode === 'undefined' || ngDevMode ? unsafeNamesIn(rules) : [];
  if (unsafe.length)
    console.warn(
      `intake-editor: unsafe markup is never kept, whatever keepMarkup says: ${unsafe.join(', ')}.`,
    );
  return keepMarkup === true ? allMarkup : rules;
}
