import { createFlexibleConnectedPositionStrategy, createOverlayRef } from '@angular/cdk/overlay';
import { ComponentPortal } from '@angular/cdk/portal';
import type { Injector } from '@angular/core';
import type { ControlLabels } from './control-labels';
import type { Panel } from './panel';
import { PanelView } from './panel-view';
import { belowOrAbove, MARGIN, type Placement } from './placement';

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
  readonly labels: Required<ControlLabels>;
  /** Default: below or above the origin, and over it if neither has room. */
  readonly placement?: Placement;
  /** Whether the selection that the panel belongs to is still there. */
  isCurrent(): boolean;
  /**
   * Called when the popover should close. `isFinished` is true if the user finished with the panel,
   * and false if they clicked outside it.
   */
  onClose(isFinished: boolean): void;
}

export function openPopover(
  panel: Panel,
  origin: Element,
  { injector, parent, labels, placement, isCurrent, onClose }: PopoverOwner,
): Popover {
  const strategy = createFlexibleConnectedPositionStrategy(injector, origin)
    .withPositions(belowOrAbove)
    .withFlexibleDimensions(false)
    .withViewportMargin(MARGIN)
    .withPopoverLocation({ type: 'parent', element: parent });
  const overlay = createOverlayRef(injector, {
    positionStrategy: strategy,
    direction: getComputedStyle(parent).direction === 'rtl' ? 'rtl' : 'ltr',
  });
  const view = overlay.attach(new ComponentPortal(PanelView, null, injector));
  view.setInput('first', panel);
  view.setInput('labels', labels);
  view.setInput('isCurrent', isCurrent);
  const update = (): void => {
    placement?.(strategy, view.location.nativeElement);
    overlay.updatePosition();
  };
  view.instance.changed.subscribe(update);
  // Alt+F10 may ask for the bar before the next change detection.
  view.changeDetectorRef.detectChanges();
  view.instance.closed.subscribe(() => onClose(true));
  overlay
    .outsidePointerEvents()
    .subscribe((event) => event.composedPath().includes(origin) || onClose(false));
  return {
    origin,
    element: overlay.overlayElement,
    update,
    close: () => overlay.dispose(),
  };
}
