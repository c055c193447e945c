import { schemeOf } from '../conform/urls';
import { MAX_DEPTH } from '../model/boxes';
import { getOrCreate } from '../model/get-or-create';
import { isKeptElement, MAX_STACK } from '../model/kept-markup';
import { linkAttributeNames } from '../model/links';
import { matchesRule, type MarkupRules } from '../model/markup-rules';
import { isSafeAddress } from '../model/safe-markup';
import type { Schema } from '../model/schema';
import { serializeKept } from '../write-html/kept-tags';
import { formatTags } from './formats';
import { markComments } from './mark-comments';
import { codeOf, describe, markCode, markGroup, markSources, markTable } from './mark-parts';
import { MARK, Marks, type Mark, type Role } from './marks';
import { editorsOwnTest, isOwnTable, isSkippedLevel, isSpacing } from './own-markup';
import { holdsBlock, isEmpty, isLineElement, isWhole, roleOf, standsAlone } from './roles';
import { splitElement, type Place, type Split } from './split-element';

/** What is around an element. */
interface Surroundings {
  /** How many boxes. */
  readonly depth: number;
  /** How many inline elements. */
  readonly stack: number;
  readonly isInLine?: boolean;
  readonly isInCode?: boolean;
  readonly isInOwnTable?: boolean;
}

/** The elements whose content is never read. */
const unread =
  /^(script|style|template|noscript|textarea|select|title|object|embed|xml|svg|math|video|audio)$/;
/** The elements that add a box to the path. A table's rows and cells count with the table. */
const boxesByTag = /* @__PURE__ */ new Map([
  ['table', 3],
  ['li', 1],
  ['blockquote', 1],
  ['figure', 1],
  ['figcaption', 1],
]);
const linkAttributes = ['href', ...linkAttributeNames];

/**
 * Takes what the rules keep off the elements of an untrusted tree, and leaves a mark on each. The
 * tidiers and the reader then see only the rest, and treat it as in any editor: `hidden`, once it is
 * kept, hides nothing from them. An object is replaced by an empty element with a mark.
 */
export function markKeptElements(
  body: HTMLElement,
  schema: Schema,
  rules: MarkupRules,
): { marks: Marks; isTooDeep: boolean } {
  for (const element of body.querySelectorAll(`[${MARK}]`)) element.removeAttribute(MARK);
  const marker = new Marker(schema, new Marks(rules));
  marker.markChildren(body, { depth: 0, stack: 0 });
  return { marks: marker.marks, isTooDeep: marker.isTooDeep };
}

/** The walk of `markKeptElements`. */
class Marker {
  isTooDeep = false;
  /** A document repeats a few kinds of element many times. */
  private readonly splits = new Map<string, Split | undefined>();
  private readonly partedMarks = new Map<Mark, Mark>();
  private readonly isEditorsOwn: (element: Element, tag: string) => boolean;

  constructor(
    private readonly schema: Schema,
    readonly marks: Marks,
  ) {
    this.isEditorsOwn = editorsOwnTest(schema);
  }

  markChildren(parent: Element, around: Surroundings): void {
    let child = parent.firstElementChild;
    while (child) {
      const next: Element | null = child.nextElementSibling;
      this.markElement(child, around);
      child = next;
    }
    if (!around.isInLine && this.marks.names('#comment') && hasComment(parent))
      markComments(parent, this.marks);
  }

  private markElement(element: Element, around: Surroundings): void {
    const { marks, schema } = this;
    const tag = element.localName;
    if (this.isEditorsOwn(element, tag)) return;
    if (!around.isInCode && isWhole(element, tag, schema) && marks.names(tag))
      return this.markObject(element, outerHtmlOf(element), this.objectRole(element, tag, around));
    if (unread.test(tag)) return;

    const role = this.roleIn(element, tag, around);
    const isInOwnTable = tag === 'table' ? isOwnTable(element) : around.isInOwnTable;
    if (role && !around.isInCode && this.markIfEmpty(element, tag, role)) return;
    const mark = role && this.markOwn(element, tag, role, around.isInCode, isInOwnTable);
    if (tag === 'iframe') return;

    const isLine = role === 'line' || role === 'inline';
    if (element.firstElementChild || !isLine)
      this.markChildren(element, {
        depth: around.depth + (mark?.role === 'wrapper' ? 1 : (boxesByTag.get(tag) ?? 0)),
        stack: role === 'inline' ? around.stack + 1 : 0,
        isInLine: isLine || around.isInCode || (!role && around.isInLine),
        isInCode: around.isInCode || tag === 'pre',
        isInOwnTable,
      });
    if (!role) return;
    if (tag === 'table') markTable(element, !!isInOwnTable, marks);
    else if (tag === 'pre') markCode(element, marks);
    else if (tag === 'img') markSources(element, marks);
  }

  /** Returns an element's role, or nothing where the model has no place for it. */
  private roleIn(element: Element, tag: string, around: Surroundings): Role | undefined {
    const role = roleOf(element, tag);
    if (around.isInCode) {
      const isOwnCode = tag === 'code' && codeOf(element.parentElement!) === element;
      if (role !== 'inline' || tag === 'br' || isOwnCode) return undefined;
    }
    const isTooDeep =
      role === 'inline'
        ? around.stack >= MAX_STACK
        : (role === 'wrapper' || boxesByTag.has(tag)) && around.depth >= MAX_DEPTH;
    this.isTooDeep ||= isTooDeep;
    // A box between a list and its items would take them out of the list.
    const isInList = role === 'wrapper' && /^[ou]l$/.test(element.parentElement!.localName);
    return isTooDeep || isInList || /^(col|colgroup|picture|source)$/.test(tag) ? undefined : role;
  }

  /** Moves what is kept of an element's own attributes into its mark. */
  private markOwn(
    element: Element,
    tag: string,
    role: Role,
    isInCode?: boolean,
    isInOwnTable?: boolean,
  ): Mark | undefined {
    const isFormat = formatTags.has(tag) && role === 'inline' && !isInCode;
    if ((isFormat || (tag === 'p' && role === 'line') || tag === 'br') && !element.hasAttributes())
      return undefined;
    const link = tag === 'a' ? this.linkKind(element, role === 'inline' && !isInCode) : undefined;
    if (link === 'refused' || (tag === 'li' && isSkippedLevel(element))) return undefined;
    const hasLineId = element.hasAttribute('id') && isLineElement(element, tag, role);
    const place: Place = { role, isLink: link === 'format', isInCode, hasLineId, isInOwnTable };
    const names = element.getAttributeNames();
    if (place.isLink && names.every((name) => linkAttributes.includes(name))) return undefined;
    const split = this.split(element, tag, names, place);
    if (split) {
      const { mark, rest } = split;
      for (const name of names) {
        if (place.isLink && linkAttributes.includes(name)) continue;
        if (!Object.hasOwn(rest, name)) element.removeAttribute(name);
        else if (name === 'class' || name === 'style') element.setAttribute(name, rest[name]);
      }
      this.marks.set(element, role === 'inline' ? this.parted(element, mark) : mark);
    }
    if (/^([ou]l|tbody)$/.test(tag)) markGroup(element, this.marks);
    return split?.mark;
  }

  private split(element: Element, tag: string, names: string[], place: Place): Split | undefined {
    const make = (): Split | undefined =>
      splitElement(element, place, this.schema, this.marks.rules);
    // An embedded picture's address is too long for a key.
    if (tag === 'img') return make();
    let key = `${tag} ${place.role} ${+!place.isLink}${+!place.isInCode}${+!place.hasLineId}${+!place.isInOwnTable}`;
    for (const name of names) {
      const isModels = place.isLink
        ? linkAttributes.includes(name)
        : name === 'id'
          ? place.hasLineId
          : name === 'data-row' && /^t[dh]$/.test(tag);
      key += `\0${name}=${isModels ? '' : element.getAttribute(name)}`;
    }
    return getOrCreate(this.splits, key, make);
  }

  /**
   * Says how an `a` with an address is held: by the `link` format, or as a kept element where that
   * cannot be, as around blocks. One that the editor refuses is not kept either.
   */
  private linkKind(link: Element, isInText: boolean): 'format' | 'element' | 'refused' {
    const address = link.getAttribute('href');
    if (address === null) return 'element';
    const { schema, marks } = this;
    if (!schema.kindOf('link')) return 'refused';
    const isOtherKind = !address.trim() || !/^(https?|mailto|tel|sms|)$/.test(schemeOf(address));
    // Asking the editor is slow, and if it refuses such a link later, the kept element goes with it.
    if (isInText && !isOtherKind) return 'format';
    const isTaken =
      !!address.trim() && !!schema.linkFor(schema.recognise(link).formats['link'] ?? address);
    if (isTaken && isInText) return 'format';
    const isNamed = marks.names('a') && matchesRule(marks.rules, 'attributes', 'href');
    return (isTaken || isOtherKind) && isNamed && isSafeAddress(address) ? 'element' : 'refused';
  }

  /** Two equal inline elements that touch would be written as one, so every second one is told apart. */
  private parted(element: Element, mark: Mark): Mark {
    const before = element.previousSibling;
    if (!(before instanceof Element) || this.marks.get(before) !== mark) return mark;
    return getOrCreate(this.partedMarks, mark, () => ({
      ...mark,
      element: { ...mark.element, apart: true },
    }));
  }

  /** Makes an object of a kept element with nothing to edit, and returns whether it did. */
  private markIfEmpty(element: Element, tag: string, role: Role): boolean {
    if ((role !== 'inline' && role !== 'wrapper') || tag === 'br') return false;
    // A typeset formula is many spans that only make sense together.
    const isFormula =
      this.marks.names('math') &&
      /^(katex|MathJax|mwe-math-element)(\s|$)/.test(element.getAttribute('class') ?? '');
    if (!isFormula && !isEmpty(element, role)) return false;
    const kept = describe(element, this.marks);
    if (!isKeptElement(kept, this.marks.rules) || (role === 'inline' && !kept.attrs)) return false;
    if (tag === 'a' && this.linkKind(element, false) === 'refused') return false;
    const html = `<${tag}${serializeKept(kept.attrs)}>${element.innerHTML}</${tag}>`;
    this.markObject(element, html, role === 'inline' ? 'object' : 'block-object');
    return true;
  }

  private objectRole(element: Element, tag: string, { isInLine }: Surroundings): Role {
    const mayBeBlock = !isInLine && !/^(img|picture|wbr)$/.test(tag);
    return mayBeBlock && (holdsBlock(element) || standsAlone(element)) ? 'block-object' : 'object';
  }

  private markObject(element: Element, html: string, role: Role): void {
    const standIn = element.ownerDocument.createElement(role === 'object' ? 'span' : 'div');
    this.marks.set(standIn, { role, element: {}, html });
    element.replaceWith(standIn);
  }
}

/** Returns an element's HTML without the spans that were put around its no-break spaces before parsing. */
function outerHtmlOf(element: Element): string {
  for (const span of element.querySelectorAll('span[style]'))
    if (isSpacing(span)) span.replaceWith(span.textContent);
  return element.outerHTML;
}

function hasComment(parent: Element): boolean {
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (node.nodeType === Node.COMMENT_NODE) return true;
  return false;
}
