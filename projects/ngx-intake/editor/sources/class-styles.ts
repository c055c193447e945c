import { classesOf, getOrCreate } from 'ngx-intake/private/document';
import { tagsOf } from './tags';
import type { Source } from './tidier';

const properties =
  'font-weight font-style font-family text-decoration-line text-align direction color background-color white-space vertical-align display visibility flex-direction grid-template-columns list-style-type'.split(
    ' ',
  );

/**
 * Copies the rules of the HTML's style sheets into `style` attributes. Excel, Word and macOS put
 * their formatting in a style sheet, which sanitizing removes.
 */
export function inlineClassStyles(body: HTMLElement, { html }: Source): void {
  const styles = /<style/i.test(html) ? simpleRules(html) : undefined;
  if (!styles?.size) return;
  const styleFor = (element: Element): string =>
    [
      element.localName,
      ...classesOf(element).flatMap((name) => [`.${name}`, `${element.localName}.${name}`]),
    ]
      .map((selector) => styles.get(selector.toLowerCase()) ?? '')
      .join('');
  const known = new Map<string, string>();
  for (const element of body.querySelectorAll('*')) {
    const inherited = getOrCreate(
      known,
      `${element.localName} ${element.getAttribute('class') ?? ''}`,
      () => styleFor(element),
    );
    if (inherited) element.setAttribute('style', inherited + (element.getAttribute('style') ?? ''));
  }
}

/**
 * Returns the declarations for selectors of the forms `tag`, `.class` and `tag.class`. Other
 * selectors are ignored, because each would need a search of the tree.
 */
function simpleRules(html: string): Map<string, string> {
  const declarations = new Map<string, Map<string, string>>();
  // A constructed sheet loads nothing as long as no document adopts it.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    [...tagsOf(html)].map(({ name, content }) => (name === 'style' ? content : '')).join(' '),
  );
  const rules = [...sheet.cssRules].filter((rule) => rule instanceof CSSStyleRule);
  // A sheet that draws numbers with counters turns the browser's off, and its lists are still numbered.
  const drawsNumbers = rules.some(
    ({ selectorText, style }) => /\bli\b/.test(selectorText) && style.content.includes('counter'),
  );
  for (const rule of rules) {
    const given = properties
      .map((name) => [name, rule.style.getPropertyValue(name)] as const)
      .filter(
        ([name, value]) =>
          value && !(drawsNumbers && name === 'list-style-type' && value === 'none'),
      );
    for (const selector of rule.selectorText.toLowerCase().split(', ')) {
      if (/^\w*(\.[\w-]+)?$/.test(selector))
        declarations.set(selector, new Map([...(declarations.get(selector) ?? []), ...given]));
    }
  }
  const asText = (style: Map<string, string>): string =>
    [...style].map(([name, value]) => `${name}:${value.slice(0, 200)};`).join('');
  return new Map([...declarations].map(([selector, style]) => [selector, asText(style)]));
}
