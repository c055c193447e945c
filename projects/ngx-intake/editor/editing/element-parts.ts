import {
  decodeMarkup,
  encodeMarkup,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { elementOfLine } from './kept-elements';

/** Returns the tag of a kept element's box, or `''` for any other box. */
export function tagOfBox(box: Box | undefined): string {
  return (box?.box === 'element' && decodeMarkup(box.markup)?.tag) || '';
}

/** Returns a new box for an element with no attributes. */
export function elementBox(tag: string): Box {
  return { box: 'element', markup: encodeMarkup({ tag }) };
}

/** Whether a line is text with no element of its own, as in `<dd>text</dd>`. */
export function isLooseLine(line: NestedLine): boolean {
  const element = elementOfLine(line);
  return !!element && !element.tag && !line.isEmbed;
}

/** Whether a box is an entry of a description list: a `dt` or a `dd`. */
export function isEntry(box: Box | undefined): boolean {
  return /^d[dt]$/.test(tagOfBox(box));
}

/** Whether a box is a title, of which its parent has only one, at its start: a `summary` or a `legend`. */
export function isTitle(box: Box | undefined): boolean {
  return /^(summary|legend)$/.test(tagOfBox(box));
}

/** Whether a box is the kind of title that `parent` takes. */
export function isTitleOf(box: Box | undefined, parent: Box | undefined): boolean {
  return /^(details summary|fieldset legend)$/.test(`${tagOfBox(parent)} ${tagOfBox(box)}`);
}

/** Returns the depth of the `dl` that a path ends in, or in whose `div` of entries it ends, or -1. */
export function descriptionListDepth(path: Path): number {
  const depth = path.length - (tagOfBox(path.at(-1)) === 'div' ? 2 : 1);
  return tagOfBox(path[depth]) === 'dl' ? depth : -1;
}
