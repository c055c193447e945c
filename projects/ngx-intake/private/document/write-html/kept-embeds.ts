import type { KeptElement } from '../model/kept-markup';
import type { Formats } from '../model/ops';
import { withoutFormats } from '../model/spellings';
import { joinAttributes } from './attributes';
import { reconcile, serializeKept, withComments } from './kept-tags';

/** Returns the attributes, as HTML, that the editor itself writes for these formats. */
type OwnAttributes = (formats: Formats) => string;

/** Serializes an image that has a kept element. `source` is its `src` as HTML. */
export function serializeKeptImage(
  given: KeptElement,
  address: string,
  source: string,
  formats: Formats,
  ownAttributes: OwnAttributes,
): string {
  const { element, unsaid } = reconcile(given, formats, [
    'alt',
    'title',
    'width',
    'height',
    'float',
  ]);
  // A browser prefers the other sources, so with them a replaced picture would not change.
  const isReplaced = (given.formats?.['image'] ?? address) !== address;
  const { attrs, outer } = withoutFormats(
    element,
    isReplaced ? ['src', 'srcset', 'sizes'] : ['src'],
  );
  const image = `<img${source}${joinAttributes(serializeKept(attrs), ownAttributes(unsaid))}>`;
  if (outer?.tag !== 'picture') return image;
  const sources = (isReplaced ? [] : (outer.inner ?? []))
    .filter(({ tag }) => tag === 'source')
    .map((each) => `<source${serializeKept(each.attrs)}>`);
  return `<picture${serializeKept(outer.attrs)}>${sources.join('')}${image}</picture>`;
}

/** Serializes a video that has a kept element. `startTag` gets the frame's attributes. */
export function serializeKeptVideo(
  given: KeptElement,
  formats: Formats,
  ownAttributes: OwnAttributes,
  startTag: (attributes: string) => string,
): string {
  const { element, unsaid } = reconcile(given, formats, ['width', 'height', 'title']);
  // The address and the sandbox are always the editor's, and so is all that an app's blot adds.
  const own = ownAttributes(unsaid)
    .replace(/ (frameborder|allowfullscreen)="[^"]*"/g, '')
    .replace(/ class="ql-video(?: ([^"]*))?"/, (_, rest) => (rest ? ` class="${rest}"` : ''));
  const taken = [...own.matchAll(/ (?!class=|style=)([^=]+)="[^"]*"/g)].map(([, name]) => name);
  const { attrs } = withoutFormats(element, ['sandbox', ...taken]);
  return withComments(`${startTag(joinAttributes(serializeKept(attrs), own))}</iframe>`, given);
}
