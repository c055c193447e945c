// This file is loaded lazily, for a mask with a guide. It imports only types, because a bundler
// would move any code that it shares out of the main bundle into another chunk.
import type { TextBox } from './text-box';

const copiedStyles = [
  'font',
  'letter-spacing',
  'padding',
  'border-width',
  'direction',
  'text-indent',
];

/**
 * Shows `rest` after a box's text, in an overlay so that it is never part of the value. Returns a
 * function that redraws it.
 */
export function showGuide(
  box: TextBox,
  rest: () => string | undefined,
  signal: AbortSignal,
): () => void {
  const [guide, typed, shown] = ['span', 'span', 'span'].map((tag) =>
    box.ownerDocument.createElement(tag),
  );
  guide.className = 'intake-guide';
  guide.setAttribute('aria-hidden', 'true');
  // A Content-Security-Policy can block a `style` attribute, but not styles set through the CSSOM.
  guide.style.cssText =
    'position:absolute;display:flex;align-items:center;box-sizing:border-box;margin:0;overflow:hidden;' +
    'border:solid transparent;white-space:pre;pointer-events:none;opacity:0.72';
  typed.style.visibility = 'hidden';
  guide.append(typed, shown);

  const draw = (): void => {
    if (guide.parentNode !== box.parentNode) box.parentNode?.append(guide);
    const style = getComputedStyle(box);
    // The guide would cover a placeholder or a label, and cannot line up with centred or
    // end-aligned text.
    const isHidden =
      (!box.value && (!!box.placeholder || hasRestingLabel(box))) ||
      /center|right|end/.test(style.textAlign);
    typed.textContent = box.value;
    shown.textContent = isHidden ? '' : (rest() ?? '');
    for (const name of [...copiedStyles, 'color'])
      guide.style.setProperty(name, style.getPropertyValue(name));
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = box;
    Object.assign(guide.style, {
      left: `${offsetLeft}px`,
      top: `${offsetTop}px`,
      width: `${offsetWidth}px`,
      height: `${offsetHeight}px`,
    });
  };
  // No event reports that a box has moved, but a move nearly always resizes something around it.
  const observer = new ResizeObserver(draw);
  for (const element of [box, box.parentElement, box.offsetParent])
    if (element) observer.observe(element);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    guide.remove();
  });
  draw();
  return draw;
}

/** A floating label, such as `mat-label`, lies over an empty box until that gets focus. */
function hasRestingLabel(box: TextBox): boolean {
  return (
    (box.getRootNode() as Document).activeElement !== box &&
    [...(box.labels ?? [])].some((label) => getComputedStyle(label).position === 'absolute')
  );
}
