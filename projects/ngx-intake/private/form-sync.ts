import { DestroyRef, inject, Injector, untracked } from '@angular/core';
import { NgControl, type AbstractControl, type FormControlName } from '@angular/forms';
import { FORM_FIELD, type FieldState } from '@angular/forms/signals';
import { Echoes } from './echoes';

/**
 * Passes on to a value accessor the writes that should replace what the person entered: a reset,
 * another control, or a value that is no echo. It evens out the three kinds of form.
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

  /** The element's form directive. It injects the accessor, so do not ask in a constructor. */
  get control(): NgControl | null {
    return this.#injector.get(NgControl, null, { self: true });
  }

  /** Whether the person has changed the owner since it was last reset. */
  get isDirty(): boolean {
    const field = this.#field();
    if (!field) return (this.owner as AbstractControl | undefined)?.dirty ?? true;
    // A field that cannot be edited calls itself pristine, whatever came before.
    return field.dirty() || field.disabled() || field.readonly() || field.hidden();
  }

  /** Hands a value of the person's to the form's listener. */
  give<T>(value: T, listener: (value: T) => void = () => undefined): void {
    this.#echoes.give(value, listener);
  }

  /** Call it with each write. */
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

  /** Call it in `ngDoCheck`. `[formField]` writes nothing for a reset or a new field of equal value. */
  check(): void {
    const field = this.#field();
    if (field && (field !== this.owner || (this.#echoes.isOwn && !this.isDirty)))
      this.write(field.value());
  }

  #field(): FieldState<unknown> | undefined {
    return this.#injector.get(FORM_FIELD, null, { self: true })?.state();
  }

  /** While a group hands a directive another control, the directive still names the old one. */
  #boundControl(): AbstractControl | undefined {
    const directive = this.control as FormControlName | null;
    return directive?.formDirective?.getControl(directive) ?? directive?.control;
  }
}
