import { matchesRule, type MarkupRules } from './markup-rules';
import {
  isSafeAttributeName,
  isSafeAttributeValue,
  isSafeCssValue,
  isSafeProperty,
} from './safe-markup';

/** The attributes of an element by name, in their order. */
export type Attributes = Readonly<Record<string, string>>;

/** These have a meaning for the editor's reader, so on a kept element they would change it at the next opening. */
const ownClass = /^(ql-(cursor|formula|code-block|ui)|intake-check)$/;
const ownAttribute = /^data-formula$/;

/** Returns the attributes, classes and styles that are safe and that the rules name. */
export function keptAttributes(tag: string, given: Attributes, rules: MarkupRules): Attributes {
  const kept: Record<string, string> = {};
  for (const name of Object.keys(given)) {
    const value = typeof given[name] === 'string' ? keptValue(tag, name, given[name], rules) : null;
    if (value !== null && isSafeAttributeValue(name, value)) kept[name] = value;
  }
  return kept;
}

function keptValue(tag: string, name: string, value: string, rules: MarkupRules): string | null {
  const isList = name === 'class' || name === 'style';
  if (isList && !value.trim())
    return matchesRule(rules, name === 'class' ? 'classes' : 'styles', '') ? value : null;
  if (name === 'class')
    return (
      filterClasses(value, (each) => matchesRule(rules, 'classes', each) && !ownClass.test(each)) ||
      null
    );
  if (name === 'style')
    return (
      filterStyle(
        withoutComments(value),
        (property, css) =>
          matchesRule(rules, 'styles', property) && isSafeProperty(property) && isSafeCssValue(css),
      ) || null
    );
  const isKept =
    matchesRule(rules, 'attributes', name) &&
    isSafeAttributeName(name, tag) &&
    !ownAttribute.test(name);
  return isKept ? value : null;
}

/** A comment would be taken for a part of the declaration after it. */
function withoutComments(style: string): string {
  if (!style.includes('/*')) return style;
  return style.replace(/("[^"]*"|'[^']*'|\([^()]*\))|\/\*[^*]*\*\//g, '$1');
}

/** Returns a `class` attribute with the classes that pass. If all do, its spelling stays. */
export function filterClasses(classes: string, passes: (name: string) => boolean): string {
  const all = classes.match(/\S+/g) ?? [];
  const kept = all.filter(passes);
  return kept.length === all.length ? classes : kept.join(' ');
}

/**
 * Returns a `style` attribute with the declarations that pass. If all do, its spelling stays.
 * `property` is in lower case.
 */
export function filterStyle(
  style: string,
  passes: (property: string, value: string) => boolean,
): string {
  // A semicolon in a string or in brackets, as in a `data:` address, does not end a declaration.
  const all = (style.match(/(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g) ?? []).filter((each) =>
    each.trim(),
  );
  const kept = all.filter((declaration) => {
    const colon = declaration.indexOf(':');
    const property = declaration.slice(0, Math.max(colon, 0)).trim().toLowerCase();
    return passes(property, declaration.slice(colon + 1));
  });
  return kept.length === all.length ? style : kept.map((each) => `${each.trim()};`).join(' ');
}
