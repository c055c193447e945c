import { inject, Injector } from '@angular/core';
import { NgControl } from '@angular/forms';

const NOTHING = {};

/**
 * Evens out two habits of `[formField]` on Angular 21: it writes each change back to the accessor,
 * and it writes nothing on a reset to an equal value.
 */
export class FormSync {
  readonly #injector = inject(Injector);
  #emitted: unknown = NOTHING;
  /** The element's form directive, from the first `check` on. */
  control?: NgControl | null;

  /** Wraps the form's change listener, to learn which values are the accessor's own. */
  track<T>(listener: (value: T) => void): (value: T) => void {
    // Only `[formField]` has a control that is no real directive.
    return (value) => listener(this.control instanceof NgControl ? value : (this.#emitted = value));
  }

  /** Whether a write only hands the accessor's own last change back. */
  isEcho(value: unknown): boolean {
    if (!Object.is(value, this.#emitted)) this.#emitted = NOTHING;
    return this.#emitted !== NOTHING;
  }

  /** Call in `ngDoCheck`. The form directive injects the accessor, so it cannot be found sooner. */
  check(write: (value: unknown) => void): void {
    if (this.control === undefined)
      this.control = this.#injector.get(NgControl, null, { self: true });
    if (this.#emitted === NOTHING || !this.control?.pristine) return;
    this.#emitted = NOTHING;
    write(this.control.value);
  }
}
