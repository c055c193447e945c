import { DestroyRef, inject, Injector, untracked } from '@angular/core';
import { NgControl, type AbstractControl, type FormControlName } from '@angular/forms';
import { FORM_FIELD, type FieldState } from '@angular/forms/signals';
import { Echoes } from './echoes';

/**
 * Decides which `writeValue` calls should replace what the user entered: a reset, a change to
 * another control, or a value that is not an echo of the user's own. It hides the differences
 * between reactive forms, `ngModel` and Signal Forms.
 */
export class FormSync {
  readonly #injector = inject(Injector);
  readonly #apply: (value: unknown, isNewOwner: boolean) => void;
  readonly #echoes: Echoes;
  /** The control, or the field of Signal Forms, that wrote last. */
  owner?: object;

  constructor(
    apply: (value: unknown, isNewOwner: boolean) => void,
    same: (a: unknown, b: unknown) => boolean = Object.is,
  ) {
    this.#apply = apply;
    this.#echoes = new Echoes(same);
    inject(DestroyRef).onDestroy(() => this.#echoes.forget());
  }

  /**
   * The element's form directive. Do not read this in a constructor: that directive injects the
   * value accessor, so the dependency would be circular.
   */
  get control(): NgControl | null {
    return this.#injector.get(NgControl, null, { self: true });
  }

  /** Whether the user has changed the control or field since it was last reset. */
  get isDirty(): boolean {
    const field = this.#field();
    if (!field) return (this.owner as AbstractControl | undefined)?.dirty ?? true;
    // Signal Forms reports a disabled, read-only or hidden field as pristine even if the user
    // changed it. That must not be taken for a reset.
    return field.dirty() || field.disabled() || field.readonly() || field.hidden();
  }

  /**
   * Emits a value that the user entered to the form's listener, and remembers it to spot its echo.
   */
  give<T>(value: T, listener: (value: T) => void = () => undefined): void {
    this.#echoes.give(value, listener);
  }

  /** Call it from `writeValue`. */
  write(value: unknown): void {
    untracked(() => {
      const owner = this.#field() ?? this.#boundControl();
      const isNewOwner = owner !== this.owner;
      this.owner = owner;
      const apply = (): void => {
        this.#echoes.forget();
        this.#apply(value, isNewOwner);
      };
      if (isNewOwner || !this.isDirty) apply();
      else this.#echoes.unlessEcho(value, apply);
    });
  }

  /**
   * Call it from `ngDoCheck`. `[formField]` calls `writeValue` only when the value changes, so a
   * reset or a change to another field has to be detected here if the value stays the same.
   */
  check(): void {
    const field = this.#field();
    if (field && (field !== this.owner || (this.#echoes.isOwn && !this.isDirty)))
      this.write(field.value());
  }

  #field(): FieldState<unknown> | undefined {
    return this.#injector.get(FORM_FIELD, null, { self: true })?.state();
  }

  /**
   * The directive's control. While a form group binds a new control, the directive's `control` is
   * still the old one, so the group is asked first.
   */
  #boundControl(): AbstractControl | undefined {
    const directive = this.control as FormControlName | null;
    return directive?.formDirective?.getControl(directive) ?? directive?.control;
  }
}
