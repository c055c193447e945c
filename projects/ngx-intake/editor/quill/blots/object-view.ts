import { parseUntrusted, readAttributes } from 'ngx-intake/private/document';
import type { Looks } from './kept-look';
import { declarationsOf, mayLoad, shownDeclarations } from './kept-style';

/** The elements that only draw, by their namespace. None of them loads, links, animates or takes input. */
const drawnTags: Readonly<Record<string, RegExp>> = {
  'http://www.w3.org/1999/xhtml': /^(b|div|em|i|p|small|span|strong|wbr)$/,
  'http://www.w3.org/2000/svg':
    /^(svg|g|defs|symbol|use|title|desc|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|(linear|radial)Gradient|stop|clipPath|mask|marker|pattern)$/,
  'http://www.w3.org/1998/Math/MathML':
    /^(math|m[inos]|mtext|mspace|mrow|mfrac|msqrt|mroot|mstyle|mpadded|mphantom|menclose|msu[bp]|msubsup|munder|mover|munderover|mmultiscripts|mprescripts|none|mtable|mtr|mtd|semantics|annotation)$/,
};

/** The attributes of SVG and MathML that say what is drawn. */
const drawnAttribute =
  /^(viewBox|preserveAspectRatio|width|height|[cdfr]?[xy][12]?|r|d|points|offset|transform|opacity|color|(fill|stroke|stop|font|clip|marker|mask|gradient|pattern|ref|math)[\w-]*|orient|text-anchor|dominant-baseline|display(style)?|stretchy|fence|accent(under)?|linethickness|[lr]space|(column|row)(span|align))$/;

const localReference = /^url\(["']?#([\w.:-]+)["']?\)$/;
const MAX_LABEL = 60;
let viewCount = 0;

/**
 * Returns what the page shows for a kept object: a copy of it if it only draws, and otherwise a
 * placeholder with its name. The HTML is untrusted, and never reaches the page itself.
 */
export function objectView(html: string, looks: Looks): Element {
  let view: Element | undefined;
  // The cleaned tree would lack SVG and MathML, so the copy is made from the inert one before it.
  parseUntrusted(html, (body) => {
    const object = body.firstElementChild;
    if (!object) return;
    const isDrawn = [object, ...object.querySelectorAll('*')].every(onlyDraws);
    view = isDrawn
      ? copyOf(object, looks, `intake-object-${++viewCount}-`)
      : placeholderFor(object);
  });
  return view ?? document.createElement('span');
}

function onlyDraws({ namespaceURI, localName }: Element): boolean {
  return !!drawnTags[String(namespaceURI)]?.test(localName);
}

/** `prefix` keeps the ids by which a drawing's parts refer to each other apart from those of the page. */
function copyOf(source: Element, looks: Looks, prefix: string): Element {
  const copy = document.createElementNS(source.namespaceURI, source.localName) as HTMLElement;
  const attrs = readAttributes(source);
  const isSvg = copy instanceof SVGElement;
  for (const [name, value] of Object.entries(attrs)) {
    const target = localReference.exec(value)?.[1];
    if (isSvg && name === 'id') copy.setAttribute(name, prefix + value);
    else if (isSvg && /^(xlink:)?href$/.test(name) && value.startsWith('#'))
      copy.setAttribute('href', `#${prefix}${value.slice(1)}`);
    else if (drawnAttribute.test(name) && target)
      copy.setAttribute(name, `url(#${prefix}${target})`);
    else if (drawnAttribute.test(name) && !mayLoad.test(value)) copy.setAttribute(name, value);
  }
  for (const name of looks.shownClasses(attrs['class'])) copy.classList.add(name);
  const style = shownDeclarations(declarationsOf({ attrs: { style: attrs['style'] } }));
  for (const [property, value] of style) copy.style.setProperty(property, value);
  for (const child of source.childNodes) {
    if (child instanceof Element) copy.append(copyOf(child, looks, prefix));
    else if (child instanceof Text) copy.append(child.data);
  }
  return copy;
}

/** A tag's name is the same in every language, and its words or its address say which one it is. */
function placeholderFor(object: Element): Element {
  const said = ['alt', 'title', 'aria-label', 'src', 'url']
    .map((name) => Element.prototype.getAttribute.call(object, name))
    .find(Boolean);
  const words = String(said ?? object.textContent)
    .replace(/\s+/g, ' ')
    .trim();
  const placeholder = document.createElement('span');
  placeholder.className = 'intake-placeholder';
  placeholder.textContent = `<${object.localName}> ${words.slice(0, MAX_LABEL)}`.trim();
  return placeholder;
}
