import {
  effect,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  VERSION,
} from '@angular/core';
import type { ValidationErrors } from '@angular/forms';
import { FORM_FIELD, transformedValue, type ValidationError } from '@angular/forms/signals';

/** Makes Angular 21's Signal Forms treat a value accessor as Angular 22's do. */
export interface SignalFormsBridge {
  /** Call in `ngOnInit`: `[formField]` injects the accessor, so it cannot be asked for sooner. */
  connect(): void;
  /** Wraps the form's change listener, to learn which values are the accessor's own. */
  track<T>(listener: (value: T) => void): (value: T) => void;
  /** Whether a write only hands the accessor's own last change back. */
  isEcho(value: unknown): boolean;
}

const NOTHING = {};

/**
 * On Angular 21, `[formField]` ignores `NG_VALIDATORS`, writes each change back, and writes
 * nothing on a reset to an equal value. `validate` must read signals.
 */
export function injectSignalFormsBridge(control: {
  validate(): ValidationErrors | null;
  writeValue(value: unknown): void;
}): SignalFormsBridge {
  const injector = inject(Injector);
  let connected = false;
  let emitted: unknown = NOTHING;

  const connect = (): void => {
    const field = VERSION.major === '21' && inject(FORM_FIELD, { self: true, optional: true });
    if (!field) return;
    connected = true;
    // Parse errors are the one public way to put an error on the field from its element.
    const errors = transformedValue<null, ValidationError[]>(signal(null) as never, {
      parse: (error) => ({ error }),
      format: () => [],
    });
    effect(() => {
      const list = Object.entries(control.validate() ?? {}).map(([kind, context]) => ({
        kind,
        context,
        message: context.message,
      }));
      untracked(() => errors.set(list));
    });
    effect(() => {
      if (field.state().dirty() || emitted === NOTHING) return;
      emitted = NOTHING;
      untracked(() => control.writeValue(field.state().value()));
    });
  };

  return {
    connect: () => runInInjectionContext(injector, connect),
    track: (listener) => (value) => listener((emitted = value)),
    isEcho(value) {
      const isEcho = connected && Object.is(value, emitted);
      if (!isEcho) emitted = NOTHING;
      return isEcho;
    },
  };
}
