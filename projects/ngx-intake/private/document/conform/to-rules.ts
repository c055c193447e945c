import { replaceBoxes, type Box, type NestedLine } from '../model/boxes';
import { getOrCreate } from '../model/get-or-create';
import { keptAttributes } from '../model/kept-attributes';
import {
  checkElement,
  decodeMarkup,
  decodeStack,
  encodeMarkup,
  encodeStack,
  INLINE_MARKUP,
  isKeptElement,
  type KeptElement,
} from '../model/kept-markup';
import { matchesRule, type MarkupRules } from '../model/markup-rules';
import { isSameValue, sameFormats } from '../model/ops';
import { isObjectTag } from '../model/safe-markup';
import type { Schema } from '../model/schema';
import { beyondFormats } from '../model/spellings';
import { cleanObject, isPictureTag } from './clean-object';

/** Reduces kept markup, which may come from any delta, to what one editor's rules name. */
export class MarkupFilter {
  private readonly rules: MarkupRules | undefined;
  private readonly values = new Map<unknown, string | undefined>();

  constructor(private readonly schema: Schema) {
    this.rules = schema.supportsNesting ? schema.markup : undefined;
  }

  /** Returns what may stay of the value of `inlineMarkup`, `lineMarkup` or `imageMarkup`. */
  format(name: string, value: unknown): string | undefined {
    const { rules } = this;
    const isStack = name === INLINE_MARKUP;
    if (!rules || typeof value !== 'string' || isStack !== value.startsWith('[')) return undefined;
    return getOrCreate(this.values, value, () =>
      isStack ? this.stack(value, rules) : this.element(value, rules),
    );
  }

  /** Returns the cleaned HTML of an object that may stay. */
  object(value: unknown): string | undefined {
    const { rules } = this;
    const object = rules && cleanObject(value);
    if (!object) return undefined;
    const { tag, attrs, html } = object;
    if (isObjectTag(tag) || isPictureTag(tag))
      return matchesRule(rules, 'elements', tag) ? html : undefined;
    const isNamed = sameFormats(attrs, keptAttributes(tag, attrs, rules));
    return isNamed && isKeptElement(object, rules) ? html : undefined;
  }

  /** Returns the lines without the kept boxes that may not stay, and with the markup of the rest reduced. */
  boxes(lines: readonly NestedLine[]): readonly NestedLine[] {
    const replacements = new Map<Box, Box | null>();
    for (const { path } of lines)
      for (const box of path) {
        if (!box.markup || replacements.has(box)) continue;
        const markup = this.format('markup', box.markup);
        if (box.box === 'element' && !(markup && isKeptElement(decodeMarkup(markup)!, this.rules!)))
          replacements.set(box, null);
        else if (markup !== box.markup) replacements.set(box, { ...box, markup });
      }
    return replacements.size ? replaceBoxes(lines, replacements) : lines;
  }

  private stack(value: string, rules: MarkupRules): string | undefined {
    const stack = decodeStack(value).map((each) => this.reduced(each, rules));
    return encodeStack(stack.filter((each) => each.formats || isKeptElement(each, rules)));
  }

  private element(value: string, rules: MarkupRules): string | undefined {
    const given = decodeMarkup(value);
    if (!given) return undefined;
    const element = this.reduced(given, rules);
    const isBareDiv = element.tag === 'div' && !isKeptElement(element, rules);
    return encodeMarkup(isBareDiv ? { ...element, tag: 'p' } : element);
  }

  private reduced(given: KeptElement, rules: MarkupRules): KeptElement {
    const isBarredLink = given.attrs?.['href'] !== undefined && !this.schema.kindOf('link');
    const element = checkElement(isBarredLink ? { ...given, attrs: undefined } : given, rules);
    if (isSameValue(element, given)) return element;
    // What was left out may have stood for a format, which must then be written in the usual way.
    const outer = element.outer && beyondFormats(element.outer);
    const rest = { ...beyondFormats(element), outer };
    return checkElement(
      given.formats?.['link'] ? { ...rest, formats: { link: true } } : rest,
      rules,
    );
  }
}
