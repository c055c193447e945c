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

  constructor(focus: (options?: FocusOptions) => void) {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    defineFormAssociated();
    host.focus = focus;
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
