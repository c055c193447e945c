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

/** A panel that is open in a CDK overlay. */
export interface Popover {
  readonly origin: Element;
  readonly element: HTMLElement;
  update(): void;
  close(): void;
}

/** What a popover needs from the editor that opens it. */
export interface PopoverOwner {
  readonly injector: Injector;
  /**
   * The element that the overlay is inserted into, so that the popover inherits the editor's theme
   * and focus in the popover counts as focus in the editor.
   */
  readonly parent: Element;
  readonly labels: ControlLabels;
  /**
   * Called when the popover should close. `isFinished` is true if the user finished with the panel,
   * and false if they clicked outside it.
   */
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
