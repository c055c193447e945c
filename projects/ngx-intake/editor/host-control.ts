import { isPlatformBrowser } from '@angular/common';
import { afterEveryRender, ElementRef, inject, PLATFORM_ID, signal } from '@angular/core';

const TAG = 'intake-editor';
const internals = new WeakMap<Element, ElementInternals | undefined>();
const onDisabled = new WeakMap<Element, () => void>();
let labelCount = 0;

/**
 * Makes the `intake-editor` element work like a native form control with `<label>`,
 * `<fieldset disabled>` and `focus()`. Create it in the editor's injection context.
 */
export class HostControl {
  /** The ids of the editor's `<label>` elements, separated by spaces. */
  readonly labelIds = signal('');
  readonly isInDisabledFieldset = signal(false);

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private standsIn = false;
  private isLoaded = false;
  private lastFocused?: EventTarget | null;

  constructor(private readonly focus: (options?: FocusOptions) => void) {
    const { host } = this;
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    defineFormAssociated();
    host.focus = focus;
    // Until the text has loaded, the element stands in for it, so that a dialog finds it as its first control.
    this.standsIn = !host.hasAttribute('tabindex');
    if (this.standsIn) host.tabIndex = 0;
    host.addEventListener('focusin', (event) => this.onFocusIn(event));
    // The browser may call `formDisabledCallback` during change detection, so the signal is set in
    // a microtask.
    const update = (): void =>
      this.isInDisabledFieldset.set(host.matches('fieldset:disabled :disabled'));
    onDisabled.set(host, () => queueMicrotask(update));
    afterEveryRender(() => {
      const labels = [...(internals.get(host)?.labels ?? [])] as HTMLElement[];
      this.labelIds.set(
        labels.map((label) => (label.id ||= `intake-label-${++labelCount}`)).join(' '),
      );
      update();
    });
  }

  /** Hands the element's place in the tab order, and its focus, over to the text. */
  onLoaded(): void {
    const { host } = this;
    this.isLoaded = true;
    if ((host.getRootNode() as Document).activeElement === host)
      this.focus({ preventScroll: true });
    if (!this.standsIn) return;
    // The CDK focuses a `cdkFocusInitial` element only if it has a `tabindex`.
    if (host.hasAttribute('cdkFocusInitial')) host.tabIndex = -1;
    else host.removeAttribute('tabindex');
  }

  /**
   * A dialog that opens focuses its first tab stop, which is in the toolbar. The focus belongs in the
   * text, or a typed space would press that button.
   */
  private onFocusIn({ target, relatedTarget }: FocusEvent): void {
    const dialog = this.host.closest('dialog, [role=dialog], [role=alertdialog]');
    const from = relatedTarget as Node | null;
    // A focus trap sends Tab round by elements beside the dialog, and that is the person's own move.
    const isTrapped = from instanceof Element && from.matches('.cdk-focus-trap-anchor');
    const isFirstFocus = !!dialog && !isTrapped && (from === dialog || !dialog.contains(from));
    // When a window gets the focus back, the event has no `relatedTarget` either.
    const isReturning = target === this.lastFocused && !from;
    this.lastFocused = target;
    const isInToolbar = (target as Element).matches('[role=toolbar] > *');
    if ((target === this.host && this.isLoaded) || (isInToolbar && isFirstFocus && !isReturning))
      this.focus({ preventScroll: true });
  }
}

/**
 * Registers `intake-editor` as a form-associated custom element, because no other custom element
 * can be labelled by a `<label>` or disabled by a `<fieldset>`. The class adds no other behaviour.
 */
function defineFormAssociated(): void {
  if (customElements.get(TAG)) return;
  customElements.define(
    TAG,
    class extends HTMLElement {
      static readonly formAssociated = true;

      constructor() {
        super();
        internals.set(this, this.attachInternals?.());
      }

      formDisabledCallback(): void {
        onDisabled.get(this)?.();
      }
    },
  );
}
