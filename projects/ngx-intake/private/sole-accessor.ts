import { Directive, ElementRef, inject, InjectionToken } from '@angular/core';
import { DefaultValueAccessor, NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';

/** The value accessor that `SoleAccessor` keeps. */
export const OWN_ACCESSOR = /* @__PURE__ */ new InjectionToken<ControlValueAccessor>('accessor');

/**
 * Leaves `OWN_ACCESSOR` as the only entry of a text box's `NG_VALUE_ACCESSOR` array, because
 * Angular throws when an element has two custom accessors, as it has with `matAutocomplete`.
 *
 * The injector gives every directive on the element the same array, so changing it in place reaches
 * the form directive. Angular does not document that; sole-accessor.spec.ts checks it. This is a
 * directive of its own because an entry of the array cannot inject the array.
 */
@Directive()
export class SoleAccessor {
  /** The custom accessor that another directive provided, if any. */
  readonly displaced?: ControlValueAccessor;

  constructor() {
    const own = inject(OWN_ACCESSOR);
    const provided = inject(NG_VALUE_ACCESSOR, { self: true }) as ControlValueAccessor[];
    const { localName } = inject<ElementRef<Element>>(ElementRef).nativeElement;
    // A component that hands `filterInput` on to a text box inside it stays its own accessor.
    if (!/^(input|textarea)$/.test(localName)) provided.splice(provided.indexOf(own), 1);
    else
      this.displaced = provided
        .splice(0, Infinity, own)
        .find((other) => other !== own && !(other instanceof DefaultValueAccessor));
  }
}
