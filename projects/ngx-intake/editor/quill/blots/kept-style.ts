import { filterStyle, type KeptElement } from 'ngx-intake/private/document';

/** A CSS property and its value. */
export type Declaration = readonly [property: string, value: string];

/**
 * The properties that only change how content looks where it stands. Those that position, transform
 * or clip it are missing, and so are those that would get in the way of the caret, such as
 * `white-space` and `user-select`.
 */
const shownProperty =
  /^(--(?!intake-).+|(color|background|font|border|margin|padding|flex|grid|align|justify|column|list-style|object|fill|stroke|stop|text-(align|anchor|decoration|underline|emphasis|indent|transform|shadow))(-.+)?|(min-|max-)?(width|height)|line-height|(letter|word)-spacing|vertical-align|display|float|clear|(row-)?gap|box-(shadow|sizing)|opacity|aspect-ratio|table-layout|caption-side|direction|unicode-bidi|hyphens|quotes)$/;

/** The functions that name a resource. A backslash could spell one of them. */
export const mayLoad = /\\|(url|src|image|image-set|cross-fade|element|paint|attr)\(/i;

/** Further to the left or up than this, content is out of the reach of scrolling. */
const MAX_PULL: Readonly<Record<string, number>> = { px: 15, pt: 11, em: 1, rem: 1 };

/** The attributes of older HTML, which mail still uses, and the properties that they stand for. */
const propertiesByAttribute = Object.entries({
  bgcolor: 'background-color',
  color: 'color',
  face: 'font-family',
  valign: 'vertical-align',
  width: 'width',
  height: 'height',
});

/** Returns all the declarations of an element: those that its attributes stand for, and then its `style`. */
export function declarationsOf({ tag, attrs = {} }: KeptElement): Declaration[] {
  const declarations: Declaration[] = [];
  for (const [name, property] of propertiesByAttribute)
    if (attrs[name]) declarations.push([property, attrs[name].replace(/^\d+$/, '$&px')]);
  if (tag === 'table' && attrs['align'] === 'center') declarations.push(['margin-inline', 'auto']);
  if (attrs['style'])
    filterStyle(attrs['style'], (property, value) => {
      declarations.push([property, value.replace(/!\s*important/i, '').trim()]);
      return true;
    });
  return declarations;
}

/** Returns the declarations that load nothing, and leave all content in sight and in place. */
export function shownDeclarations(all: readonly Declaration[]): Declaration[] {
  return all
    .map(withoutPicture)
    .filter(
      (each) =>
        shownProperty.test(each[0]) && !mayLoad.test(each[1]) && !hides(each) && !losesCaret(each),
    );
}

/** Whether a declaration keeps a reader from seeing the content. */
export function hides([property, value]: Declaration): boolean {
  if (property === 'display') return /^none$/i.test(value);
  if (property === 'visibility') return /^(hidden|collapse)$/i.test(value);
  return /^(opacity|max-(width|height))$/.test(property) && parseFloat(value) === 0;
}

/** Light text needs the colour of its background, also where the picture is left out. */
function withoutPicture(declaration: Declaration): Declaration {
  const [property, value] = declaration;
  if (property !== 'background' || !mayLoad.test(value)) return declaration;
  // An element outside the page loads nothing.
  const { style } = document.createElement('span');
  style.background = value;
  return ['background-color', style.backgroundColor];
}

/** Whether text would be where no caret can be seen. Mail gives its layout cells a font size of 0. */
function losesCaret([property, value]: Declaration): boolean {
  if (/^(font(-size)?|line-height|width|height)$/.test(property)) return parseFloat(value) === 0;
  if (!/^(margin|text-indent)/.test(property)) return false;
  return [...value.matchAll(/(?<![\w-])-\s*([\d.]+)(\w*)/g)].some(
    ([, amount, unit]) => !(Number(amount) <= MAX_PULL[unit]),
  );
}
