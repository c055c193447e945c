import type { Style } from './parse-style';

const blockTags =
  /^(address|article|aside|blockquote|caption|center|d[dlt]|details|div|fieldset|fig(caption|ure)|footer|form|h[1-6r]|header|legend|li|main|menu|nav|[ou]l|p|pre|section|summary|table|t[dhr])$/;

export function isBlock(element: Element, style: Style): boolean {
  const display = style.get('display') ?? '';
  if (display.startsWith('inline')) return /^(li|[ou]l|table|pre)$/.test(element.localName);
  return blockTags.test(element.localName) || /^(block|flex|grid|list-item|table)$/.test(display);
}

/** Whether a style hides an element by `visibility`, which leaves the element its place. */
export function isInvisible(style: Style): boolean {
  const visibility = style.get('visibility');
  return visibility === 'hidden' || visibility === 'collapse';
}

export function isHidden(element: Element, style: Style): boolean {
  if (!element.hasAttributes()) return false;
  return (
    style.get('display') === 'none' ||
    isInvisible(style) ||
    style.get('mso-hide') === 'all' ||
    element.hasAttribute('hidden') ||
    // Copied HTML has check boxes as characters for other programs. They are not part of the item's
    // text.
    element.getAttribute('class') === 'intake-check'
  );
}
