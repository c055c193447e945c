import {
  createFlexibleConnectedPositionStrategy,
  createOverlayRef,
  createRepositionScrollStrategy,
  type ConnectedPosition,
} from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import type { Injector } from '@angular/core';
import type { ControlLabels } from './control-labels';
import type { Panel } from './panel';
import { PanelView } from './panel-view';

const positions: ConnectedPosition[] = (['bottom', 'top'] as const).flatMap((originY) =>
  (['start', 'end'] as const).map((side) => ({
    originX: side,
    overlayX: side,
    originY,
    overlayY: originY === 'top' ? 'bottom' : 'top',
    offsetY: originY === 'top' ? -8 : 8,
  })),
);

/** A panel on the screen. */
export interface Popover {
  readonly origin: Element;
  readonly element: HTMLElement;
  update(): void;
  close(): void;
}

/** What a popover belongs to. */
export interface PopoverOwner {
  readonly injector: Injector;
  /** The popover stands in this element, so that it has the editor's theme, and its focus counts as the editor's. */
  readonly parent: Element;
  readonly labels: ControlLabels;
  /** The person has finished with it, or pressed somewhere else. */
  onClose(isFinished: boolean): void;
}

export function openPopover(
  panel: Panel,
  origin: Element,
  { injector, parent, labels, onClose }: PopoverOwner,
): Popover {
  const overlay = createOverlayRef(injector, {
    positionStrategy: createFlexibleConnectedPositionStrategy(injector, origin)
      .withPositions(positions)
      .withFlexibleDimensions(false)
      .withViewportMargin(8)
      .withPopoverLocation({ type: 'parent', element: parent }),
    scrollStrategy: createRepositionScrollStrategy(injector),
    direction: getComputedStyle(parent).direction === 'rtl' ? 'rtl' : 'ltr',
  });
  const view = overlay.attach(new ComponentPortal(PanelView, null, injector));
  view.setInput('first', panel);
  view.setInput('labels', labels);
  view.instance.changed.subscribe(() => overlay.updatePosition());
  view.instance.closed.subscribe(() => onClose(true));
  overlay
    .outsidePointerEvents()
    .subscribe((event) => event.composedPath().includes(origin) || onClose(false));
  return {
    origin,
    element: overlay.overlayElement,
    update: () => overlay.updatePosition(),
    close: () => overlay.dispose(),
  };
}
