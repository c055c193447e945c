// Loaded only for a mask with a guide. It imports no code, so that it takes none out of the main bundle.
import type { TextBox } from './text-box';

const copiedStyles = [
  'font',
  'letter-spacing',
  'padding',
  'border-width',
  'direction',
  'text-indent',
];

/** Shows `rest` after a box's text, and never in it. The result draws it anew. */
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
  // Styles set by script need no leave from a Content-Security-Policy.
  guide.style.cssText =
    'position:absolute;display:flex;align-items:center;box-sizing:border-box;margin:0;overflow:hidden;' +
    'border:solid transparent;white-space:pre;pointer-events:none;opacity:0.6';
  typed.style.visibility = 'hidden';
  guide.append(typed, shown);

  const draw = (): void => {
    if (guide.parentNode !== box.parentNode) box.parentNode?.append(guide);
    const style = getComputedStyle(box);
    // Text that does not begin at the box's start has no room after it to count on.
    const isHidden = (!box.value && !!box.placeholder) || /center|right|end/.test(style.textAlign);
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
  // What moves a box nearly always changes the size of something around it.
  const observer = new ResizeObserver(draw);
  for (const element of [box, box.parentElement, box.offsetParent])
    if (element) observer.observe(element);
  box.addEventListener('focus', draw, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    guide.remove();
  });
  draw();
  return draw;
}
