import type { ConnectedPosition, FlexibleConnectedPositionStrategy } from '@angular/cdk/overlay';

/** The room between a popover and what it belongs to, or the window's edge, in pixels. */
export const MARGIN = 8;

/** Prepares the strategy, and the panel's element, for the next `updatePosition`. */
export type Placement = (strategy: FlexibleConnectedPositionStrategy, panel: HTMLElement) => void;

export const belowOrAbove: ConnectedPosition[] = (['bottom', 'top'] as const).flatMap((originY) =>
  (['start', 'end'] as const).map((side) => ({
    originX: side,
    overlayX: side,
    originY,
    overlayY: originY === 'top' ? 'bottom' : 'top',
    offsetY: originY === 'top' ? -MARGIN : MARGIN,
  })),
);

/** Below or above a button. The panel scrolls and never covers it, or a double click would choose an entry. */
export function besideButton(button: Element): Placement {
  return (strategy, panel) => {
    const { top, bottom } = button.getBoundingClientRect();
    const [above, below] = [top, windowHeight(button) - bottom].map(
      (room) => room - 2 * MARGIN - 1,
    );
    panel.style.removeProperty('--intake-room');
    const isBelow = panel.offsetHeight <= below || below >= above;
    panel.style.setProperty('--intake-room', `${isBelow ? below : above}px`);
    strategy.withPositions(
      belowOrAbove.filter(({ originY }) => (originY === 'bottom') === isBelow),
    );
  };
}

/** For the bar of a link or a picture in `text`. It covers neither a caption nor the tools. */
export function besideContent(content: Element, text: Element, tools: Element): Placement {
  return (strategy, panel) => {
    const own = content.getBoundingClientRect();
    const whole = (
      content.closest('.ql-editor :is(figure, caption)') ?? content
    ).getBoundingClientRect();
    const frame = text.getBoundingClientRect();
    const taken = tools.getBoundingClientRect();
    const height = panel.offsetHeight;
    const [first, last] = [Math.max(frame.top, 0), Math.min(frame.bottom, windowHeight(text))];
    const isFree = (top: number): boolean =>
      top >= 0 &&
      top + height <= windowHeight(text) &&
      (top >= taken.bottom || top + height <= taken.top);
    const tops = [
      ...(whole.bottom <= last ? [whole.bottom + MARGIN] : []),
      ...(whole.top >= first ? [whole.top - MARGIN - height] : []),
      Math.max(own.top, first) + MARGIN,
    ];
    panel.style.visibility = own.bottom < first || own.top > last ? 'hidden' : '';
    strategy
      .setOrigin({ x: own.left, y: tops.find(isFree) ?? tops[0], width: own.width, height: 0 })
      .withPositions(
        (['start', 'end'] as const).map((side) => ({
          originX: side,
          overlayX: side,
          originY: 'top',
          overlayY: 'top',
        })),
      );
  };
}

function windowHeight({ ownerDocument }: Element): number {
  return ownerDocument.documentElement.clientHeight;
}
