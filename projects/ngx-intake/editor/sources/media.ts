import { isHidden, pixelsOf, schemeOf, styleOf } from 'ngx-intake/private/document';
import { elementBeside, type Source } from './tidier';

/** An SVG up to this size in pixels is treated as an icon. */
const ICON_SIZE = 32;

/**
 * Replaces media players with links to their URLs, and icons and emoji images with their text. Also
 * removes tracking pixels.
 */
export function tidyMedia(_: HTMLElement, source: Source): void {
  for (const player of source.find('video, audio, oembed, object, embed, iframe'))
    linkTo(player, source);
  for (const drawing of source.find('svg')) {
    const label =
      drawing.getAttribute('aria-label') ?? drawing.querySelector(':scope > title')?.textContent;
    const isMute = !!drawing.closest('[aria-hidden="true"], a, button');
    if (isIcon(drawing)) drawing.replaceWith(isMute ? '' : (label ?? ''));
  }
  for (const image of source.foreign ? source.find('img') : []) {
    const alt = image.getAttribute('alt') ?? '';
    if (
      /^(\p{Emoji_Presentation}|\p{Emoji}\ufe0f)(\p{Emoji}|\u200d|\ufe0f|\u20e3)*$/u.test(alt) &&
      !(sizeOf(image) > 2 * ICON_SIZE)
    )
      image.replaceWith(alt);
    else if (sizeOf(image) <= 1) image.remove();
  }
}

function linkTo(player: Element, source: Source): void {
  if (!player.isConnected) return;
  const address = [player, ...player.querySelectorAll(':scope > :is(source, embed)')]
    .flatMap((each) => ['src', 'url', 'data'].map((name) => each.getAttribute(name)?.trim()))
    .find(
      (each) => each && (/^(https?:)?\/\//i.test(each) || (!source.foreign && !schemeOf(each))),
    );
  const isFrame = player.localName === 'iframe';
  if (isHidden(player, styleOf(player)) || (source.foreign && sizeOf(player) <= 1))
    return player.remove();
  // An `iframe` in a stored value is read as a video. One from another program becomes a link.
  if (isFrame && address && !source.foreign) return;
  if (address) {
    const href = address.replace(/^\/\//, 'https://');
    player.replaceWith(
      elementBeside(player, 'div', {}, elementBeside(player, 'a', { href }, href)),
    );
    source.reworded();
  } else if (isFrame) {
    source.lose({ kind: 'player' });
    player.remove();
  }
}

function isIcon(drawing: Element): boolean {
  const isPlaceholder = !drawing.querySelector(':not(use, defs, defs *, symbol, symbol *, title)');
  const size = sizeOf(drawing);
  if (!Number.isNaN(size)) return size <= ICON_SIZE || isPlaceholder;
  const [, , ...box] =
    drawing
      .getAttribute('viewBox')
      ?.split(/[\s,]+/)
      .map(Number) ?? [];
  const isSmall = box.length > 0 && Math.max(...box) <= ICON_SIZE;
  return (
    isPlaceholder || isSmall || drawing.matches('[aria-hidden="true"], [class*="icon" i], button *')
  );
}

/** Returns an element's longer side in pixels, or `NaN` if it specifies no size. */
function sizeOf(element: Element): number {
  const sides = ['width', 'height']
    .map((side) => pixelsOf(styleOf(element).get(side) ?? element.getAttribute(side) ?? ''))
    .filter((pixels) => pixels >= 0);
  return sides.length ? Math.max(...sides) : NaN;
}
