// Loaded when a field first has the focus. It imports no code, so that it takes none out of the main bundle.
const SHOWN_MS = 6000;
const GAP = 4;

const defaultStyles = {
  background: '#1f2328',
  color: '#fff',
  font: '0.8125rem/1.35 system-ui, sans-serif',
  padding: '0.3em 0.6em',
  // A border that only forced colours make visible.
  border: '1px solid transparent',
  'border-radius': '4px',
};

let hide: (() => void) | undefined;

/** Shows a message beside a box for a few seconds, in place of any other. It takes no room and no focus. */
export function showHint(box: HTMLElement, message: string): void {
  hide?.();
  const hint = createHint(box, message);
  // A modal dialog makes all outside it inert. The top layer is above it, and clipped by nothing.
  (box.closest('dialog') ?? box.ownerDocument.body).append(hint);
  hint.showPopover?.();

  let frame = 0;
  const timer = setTimeout(() => hide?.(), SHOWN_MS);
  hide = () => {
    hide = undefined;
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    hint.remove();
  };
  // No event tells of all that can move a box: scrolling, an animation, an error shown above it.
  const updatePosition = (): void => {
    if (!box.getClientRects().length) return hide?.();
    place(hint, box);
    frame = requestAnimationFrame(updatePosition);
  };
  updatePosition();
}

function createHint(box: HTMLElement, message: string): HTMLElement {
  const hint = box.ownerDocument.createElement('div');
  const boxStyle = getComputedStyle(box);
  Object.assign(hint, {
    className: 'intake-hint',
    popover: 'manual',
    dir: 'auto',
    textContent: message,
  });
  // The live region tells screen readers.
  hint.setAttribute('aria-hidden', 'true');
  // Styles set by script need no leave from a Content-Security-Policy.
  hint.style.cssText =
    'position:fixed;inset:auto;margin:0;z-index:2147483647;box-sizing:border-box;width:max-content;' +
    `max-width:min(24rem,100vw - ${2 * GAP}px);overflow-wrap:anywhere;pointer-events:none`;
  for (const [name, value] of Object.entries(defaultStyles))
    hint.style.setProperty(name, boxStyle.getPropertyValue(`--intake-hint-${name}`) || value);
  return hint;
}

/** Under the start of the box, or above it where the screen or a touch keyboard leaves no room. */
function place(hint: HTMLElement, box: HTMLElement): void {
  const { left, right, top, bottom } = box.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = hint;
  const viewportBottom = visualViewport
    ? visualViewport.offsetTop + visualViewport.height
    : innerHeight;
  const start = getComputedStyle(box).direction === 'rtl' ? right - width : left;
  const rightmost = box.ownerDocument.documentElement.clientWidth - width - GAP;
  hint.style.left = `${Math.max(Math.min(start, rightmost), GAP)}px`;
  hint.style.top = `${bottom + GAP + height > viewportBottom ? top - GAP - height : bottom + GAP}px`;
}
