import type { Attributes } from '../model/kept-attributes';
import type { KeptElement } from '../model/kept-markup';
import { isSameValue, omit, type Formats } from '../model/ops';
import { withoutFormats } from '../model/spellings';
import { escapeAttribute } from './attributes';

/** A kept element that says nothing against the model, and the formats that it does not say. */
export interface Reconciled {
  readonly element: KeptElement;
  readonly unsaid: Formats;
}

/** Compares the formats that `names` lists with those that a kept element stands for. */
export function reconcile(
  element: KeptElement,
  formats: Formats,
  names: readonly string[],
): Reconciled {
  const agrees = (name: string): boolean => isSameFormat(element.formats?.[name], formats[name]);
  return {
    element: withoutFormats(
      element,
      names.filter((name) => !agrees(name)),
    ),
    unsaid: omit(formats, ...names.filter(agrees)),
  };
}

/** Whether two values of a format mean the same. `false` means what no value does. */
export function isSameFormat(a: unknown, b: unknown): boolean {
  return a === 0 || b === 0 ? a === b : isSameValue(a || undefined, b || undefined);
}

/** Serializes kept attributes. An empty one, such as `hidden` or `alt`, has a meaning and stays. */
export function serializeKept(attrs: Attributes | undefined): string {
  let html = '';
  for (const name in attrs) html += ` ${name}="${escapeAttribute(attrs[name])}"`;
  return html;
}

export function serializeComments(texts: readonly string[] | undefined): string {
  return texts ? texts.map((text) => `<!--${text}-->`).join('') : '';
}

/** Returns an element's HTML between the comments that stood around it. */
export function withComments(html: string, { before, after }: KeptElement): string {
  return serializeComments(before) + html + serializeComments(after);
}
