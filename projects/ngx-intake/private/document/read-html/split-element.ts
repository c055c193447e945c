import {
  filterClasses,
  filterStyle,
  keptAttributes,
  type Attributes,
} from '../model/kept-attributes';
import { isKeptElement, type KeptElement } from '../model/kept-markup';
import { linkAttributeNames } from '../model/links';
import type { MarkupRules } from '../model/markup-rules';
import { hasAny, sameFormats } from '../model/ops';
import { standardTags, type Schema } from '../model/schema';
import { beyondFormats, hasSpelling } from '../model/spellings';
import { readAttributes } from '../write-html/attributes';
import { formatTags } from './formats';
import type { Mark, Role } from './marks';
import { styleOf, whiteSpaceOf } from './parse-style';
import { spelledFormats } from './spelled-formats';

/** An element in two parts: what is kept as it is, and what is read as in any editor. */
export interface Split {
  readonly mark: Mark;
  /** The attributes that are left for the reader. */
  readonly rest: Attributes;
}

/** Where an element stands, as far as that decides what is kept of it. */
export interface Place {
  readonly role: Role;
  /** Whether it is a link that the `link` format holds. */
  readonly isLink?: boolean;
  /** Whether it is in a block of code, where it stands for no format. */
  readonly isInCode?: boolean;
  /** Whether its `id` belongs to a line, and so is in the `ids` format. */
  readonly hasLineId?: boolean;
  /** Whether it is part of a table that this editor wrote. */
  readonly isInOwnTable?: boolean;
}

/** The attributes that the model holds in its own way. Kept, they would be out of date after an edit. */
const modelAttributes: Readonly<Record<string, readonly string[]>> = {
  li: ['data-list', 'aria-checked', 'value'],
  ul: ['data-checked'],
  td: ['data-row'],
  th: ['data-row'],
  img: ['src'],
  iframe: ['src', 'sandbox'],
};

/** The reader needs these to count rows, columns and items, even where they are kept too. */
const countingAttributes = ['colspan', 'rowspan', 'span', 'start'];

const layoutClass = /^ql-(align|direction|indent)-/;

/**
 * Divides an element's attributes into those that are kept and the rest. Returns nothing if the
 * element is not kept, or if the editor would write it the same anyway.
 */
export function splitElement(
  element: Element,
  place: Place,
  schema: Schema,
  rules: MarkupRules,
): Split | undefined {
  const tag = element.localName;
  const { role, isLink, isInCode } = place;
  const given = readAttributes(element);
  const reserved = reservedAttributes(element, place, schema);
  if (!reserved) return undefined;
  const attrs = keptAttributes(tag, subtract(given, reserved), rules);
  const kept: KeptElement = { tag, attrs: hasAny(attrs) ? attrs : undefined };
  if (!isKeptElement(kept, rules)) return undefined;
  if (role === 'inline' && !isInCode && !kept.attrs && (isLink || formatTags.has(tag)))
    return undefined;

  const probe = element.cloneNode() as Element;
  replaceAttributes(probe, given, attrs);
  const spelled = isInCode ? undefined : spelledFormats(probe, role, schema);
  const described = { ...kept, formats: isLink ? { ...spelled, link: true } : spelled };
  if (isOrdinary(described, place)) return undefined;
  const rest = subtract(given, attrs);
  for (const name of countingAttributes) if (name in given) rest[name] = given[name];
  return { mark: { role, element: described, whiteSpace: whiteSpaceOf(styleOf(probe)) }, rest };
}

/**
 * Returns the attributes that are not to be kept, because the model or one of the app's formats
 * holds them. Returns nothing if the whole element is one of the app's formats.
 */
function reservedAttributes(
  element: Element,
  { role, isLink, hasLineId }: Place,
  schema: Schema,
): Attributes | undefined {
  const names = [
    ...(modelAttributes[element.localName] ?? []),
    ...(isLink ? ['href', ...linkAttributeNames] : []),
    ...(hasLineId ? ['id'] : []),
  ];
  const reserved: Record<string, string> = Object.fromEntries(names.map((name) => [name, '']));
  if (role !== 'inline')
    reserved['class'] = filterClasses(element.getAttribute('class') ?? '', (name) =>
      layoutClass.test(name),
    );
  for (const [name, value] of Object.entries(schema.recognise(element).formats)) {
    if (!schema.kindOf(name) || standardTags.has(name) || hasSpelling(name)) continue;
    if (!schema.isAttribute(name)) return undefined;
    for (const [, key, text] of schema
      .attributesFor({ [name]: value })
      .matchAll(/ ([^=]+)="([^"]*)"/g))
      reserved[key] = `${reserved[key] ?? ''} ${text}`;
  }
  return reserved;
}

/** Returns the attributes, classes and styles of `all` that `taken` does not name. */
function subtract(all: Attributes, taken: Attributes): Record<string, string> {
  const rest: Record<string, string> = {};
  for (const [name, value] of Object.entries(all)) {
    if (!Object.hasOwn(taken, name)) {
      rest[name] = value;
    } else if (name === 'class') {
      const classes = taken[name].split(/\s+/);
      const left = filterClasses(value, (each) => !classes.includes(each));
      if (left) rest[name] = left;
    } else if (name === 'style' && value !== taken[name]) {
      const properties = new Set<string>();
      filterStyle(taken[name], (property) => !!properties.add(property));
      const left = filterStyle(value, (property) => !properties.has(property));
      if (left) rest[name] = left;
    }
  }
  return rest;
}

/** Gives an element that has the attributes `from` only those of `to`, which are some of them. */
export function replaceAttributes(element: Element, from: Attributes, to: Attributes): void {
  for (const name in from) {
    if (!Object.hasOwn(to, name)) element.removeAttribute(name);
    else if (to[name] !== from[name]) element.setAttribute(name, to[name]);
  }
}

/** Whether the editor writes a line, a box or an embed just so, with nothing kept. */
function isOrdinary(kept: KeptElement, { role, isInOwnTable }: Place): boolean {
  const { tag, attrs = {}, formats = {} } = kept;
  if (role === 'line') return !kept.attrs && tag !== 'div';
  if (role !== 'part') return false;
  const asText = (...names: string[]): Attributes =>
    Object.fromEntries(
      names.filter((name) => name in formats).map((name) => [name, `${formats[name]}`]),
    );
  switch (tag) {
    case 'img':
      return sameFormats(attrs, {
        ...asText('alt', 'title', 'width', 'height'),
        ...(!!formats['float'] && { style: `float: ${formats['float']};` }),
      });
    case 'iframe':
      return sameFormats(attrs, {
        ...{ class: 'ql-video', frameborder: '0', allowfullscreen: 'true' },
        ...asText('title', 'width', 'height'),
      });
    case 'ol':
      return (
        sameFormats(attrs, asText('start', 'type')) ||
        sameFormats(attrs, { ...asText('start'), class: 'intake-legal' })
      );
    case 'table':
      return !!isInOwnTable && !beyondFormats(kept).attrs;
    case 'td':
    case 'th':
      return isInOwnTable ? !beyondFormats(kept).attrs : !kept.attrs;
    default:
      return !kept.attrs;
  }
}
