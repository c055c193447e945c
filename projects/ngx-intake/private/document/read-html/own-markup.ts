import { getOrCreate } from '../model/get-or-create';
import type { Schema } from '../model/schema';

// What Quill and this editor write for their own purposes is read as always, and is not kept.

/**
 * Returns a test of whether an element is a formula, an embed of the app's, or only stands for
 * something in the model. It asks the schema once for each tag and class, by which blots are found.
 */
export function editorsOwnTest(schema: Schema): (element: Element, tag: string) => boolean {
  const known = new Map<string, boolean>();
  return (element, tag) => {
    const hasAttributes = element.hasAttributes();
    const classes = (hasAttributes && element.getAttribute('class')) || '';
    const isOwnKind = getOrCreate(
      known,
      classes ? `${tag} ${classes}` : tag,
      () => ownClass.test(classes) || (tag !== 'hr' && schema.isOwnEmbed(element)),
    );
    if (isOwnKind || !hasAttributes) return isOwnKind;
    return (
      element.hasAttribute('data-formula') ||
      (tag === 'span' && !classes && (isSpacing(element) || isSecondId(element)))
    );
  };
}

const ownClass = /(^|\s)(ql-(formula|cursor|ui|code-block)|intake-check)/;

/** Whether an element is the `span` in which the editor writes tabs and no-break spaces. */
export function isSpacing(element: Element): boolean {
  return (
    /^white-space: pre-wrap;?$/.test(element.getAttribute('style') ?? '') &&
    element.attributes.length === 1 &&
    !element.firstElementChild &&
    /^[\t\f\u00a0]+$/.test(element.textContent)
  );
}

/** Whether a table has Quill's row ids. */
export function isOwnTable(table: Element): boolean {
  return !!(table as HTMLTableElement).rows[0]?.cells[0]?.hasAttribute('data-row');
}

/** Whether an `li` is the one with no marker in which this editor writes a skipped level. */
export function isSkippedLevel(item: Element): boolean {
  return (
    item.getAttribute('style') === 'list-style-type: none;' &&
    [...item.childNodes].every(({ nodeName }) => /^[OU]L$/.test(nodeName))
  );
}

/** Whether a `span` is one in which this editor writes the further ids of a line. */
function isSecondId(span: Element): boolean {
  const isAnchor = (node: Node | null): boolean =>
    node instanceof HTMLSpanElement && !node.firstChild && node.getAttributeNames().join() === 'id';
  if (!isAnchor(span)) return false;
  let before = span.previousSibling;
  while (isAnchor(before)) before = before!.previousSibling;
  return !before && span.parentElement!.hasAttribute('id');
}
