// This file is loaded lazily, when a field first gets focus. It imports nothing, because a bundler
// would move any code that it shares out of the main bundle into another chunk.
const SHOWN_MS = 6000;
const GAP = 4;

const defaultStyles = {
  background: '#1f2328',
  color: '#fff',
  font: '0.8125rem/1.35 system-ui, sans-serif',
  padding: '0.3em 0.6em',
  // The transparent border becomes visible in forced-colours mode, which removes the background.
  border: '1px solid transparent',
  'border-radius': '4px',
};

let shown: { box: HTMLElement; hide(): void } | undefined;

/**
 * Shows a message beside a box, replacing any other hint. Unless it is lasting, it goes after a few
 * seconds. It does not affect layout or focus.
 */
export function showHint(box: HTMLElement, message: string, isLasting: boolean): void {
  shown?.hide();
  const hint = createHint(box, message);
  // A modal dialog makes everything outside it inert, so the hint goes inside. As a popover it is
  // in the top layer, where nothing clips it.
  (box.closest('dialog') ?? box.ownerDocument.body).append(hint);
  hint.showPopover?.();

  let frame = 0;
  const timer = isLasting ? undefined : setTimeout(() => hide(), SHOWN_MS);
  const hide = (): void => {
    shown = undefined;
    clearTimeout(timer);
    cancelAnimationFrame(frame);
    hint.remove();
  };
  shown = { box, hide };
  // The hint is placed on every frame, because no event covers all that can move a box: scrolling,
  // an animation, or an error that appears above it.
  const updatePosition = (): void => {
    if (!box.getClientRects().length) return hide();
    place(hint, box);
    frame = requestAnimationFrame(updatePosition);
  };
  updatePosition();
}

/** Removes the hint, if it is about this box. */
export function hideHint(box: HTMLElement): void {
  if (shown?.box === box) shown.hide();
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
  // Screen readers get the same message from the live region.
  hint.setAttribute('aria-hidden', 'true');
  // A Content-Security-Policy can block a `style` attribute, but not styles set through the CSSOM.
  hint.style.cssText =
    'position:fixed;inset:auto;margin:0;z-index:2147483647;box-sizing:border-box;width:max-content;' +
    `max-width:min(24rem,100vw - ${2 * GAP}px);overflow-wrap:anywhere;pointer-events:none`;
  for (const [name, value] of Object.entries(defaultStyles))
    hint.style.setProperty(name, boxStyle.getPropertyValue(`--intake-hint-${name}`) || value);
  return hint;
}

/**
 * Places the hint below the box, or above it if the viewport or a touch keyboard leaves no room.
 */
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
