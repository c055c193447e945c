import { hasAny, omit, type Attributes, type KeptElement } from 'ngx-intake/private/document';
import type { MarkupStyle } from '../value/markup-options';

export function tagOfStyle({ element }: MarkupStyle): string {
  return element.toLowerCase();
}

/**
 * Returns the style that an element has: one with its tag, all of whose classes it has. Of several,
 * the one with the most classes wins, so `callout warning` is not taken for `callout`.
 */
export function styleOfElement(
  element: KeptElement | undefined,
  styles: readonly MarkupStyle[],
): MarkupStyle | undefined {
  const classes = classesIn(element?.attrs?.['class']);
  return styles
    .filter(
      (style) =>
        tagOfStyle(style) === element?.tag &&
        classesIn(style.class).every((name) => classes.includes(name)),
    )
    .sort((a, b) => classesIn(b.class).length - classesIn(a.class).length)[0];
}

/** Returns an element with the tag and classes of `to` in place of those of `from`. Its other attributes stay. */
export function restyle(element: KeptElement, from?: MarkupStyle, to?: MarkupStyle): KeptElement {
  const old = classesIn(from?.class);
  const others = classesIn(element.attrs?.['class']).filter((name) => !old.includes(name));
  const classes = [...new Set([...classesIn(to?.class), ...others])].join(' ');
  const attrs = classes ? { ...element.attrs, class: classes } : omit(element.attrs ?? {}, 'class');
  const tag = to ? tagOfStyle(to) : element.tag;
  return { ...element, tag, attrs: hasAny(attrs) ? (attrs as Attributes) : undefined };
}

function classesIn(classes = ''): string[] {
  return classes.match(/\S+/g) ?? [];
}
