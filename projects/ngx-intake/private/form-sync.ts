import { DestroyRef, ElementRef, inject, Injector, NgZone, untracked } from '@angular/core';
import { NgControl, type AbstractControl, type FormControlName } from '@angular/forms';
import { FORM_FIELD, type FieldState } from '@angular/forms/signals';
import { EmittedValues, isEmptyValue } from './emitted-values';
import {
  forgetActionsIn,
  isAnsweringInput,
  isAnsweringUser,
  watchUserActions,
} from './user-actions';

/** An app that writes the same value again this soon after it was overruled insists on it. */
const INSISTS_MS = 50;

/** What `FormSync` needs from a field or an editor. */
export interface FormSyncHost {
  /** Replaces the content with a value that the app wrote. */
  apply(value: unknown, isNewOwner: boolean): void;
  /** Whether the content is valid, and `value` is what it stands for. */
  shows(value: unknown, isReset: boolean): boolean;
  /** Whether two model values mean the same. */
  isSame(a: unknown, b: unknown): boolean;
  keepsTyping(): boolean;
}

/**
 * Decides which `writeValue` calls replace what the user entered, and keeps the form's value right
 * when one does not. It hides the differences between reactive forms, `ngModel` and Signal Forms.
 * Create it in the element's injection context.
 */
export class FormSync {
  /** The control, or the field of Signal Forms, that wrote last. */
  owner?: object;
  /** The form's listener for edits. */
  onChange?: (value: unknown) => void;

  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #host: FormSyncHost;
  readonly #emitted: EmittedValues;
  #isEmitting = false;
  #isRestoring = false;
  /** The value that the form is known to hold, and whether it is known to be dirty. */
  #known: { value: unknown; isDirty: boolean } = { value: undefined, isDirty: false };
  #overruled?: { value: unknown; at: number };

  constructor(host: FormSyncHost) {
    this.#host = host;
    this.#emitted = new EmittedValues(this.#element, (a, b) => host.isSame(a, b));
    inject(DestroyRef).onDestroy(() => forgetActionsIn(this.#element));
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

  /** Gives a value that the user entered to the form. */
  emit(value: unknown): void {
    this.remember(value);
    this.#overruled = undefined;
    this.#isEmitting = true;
    try {
      this.onChange?.(value);
    } finally {
      this.#isEmitting = false;
    }
  }

  /** Notes that the form's value is one that the user entered. */
  remember(value: unknown): void {
    if (!this.#emitted.latest) this.#zone.runOutsideAngular(() => watchUserActions(this.#element));
    this.#emitted.add(value);
    this.#known = { value, isDirty: true };
  }

  /** Call it from `writeValue`. */
  write(value: unknown): void {
    if (this.#isRestoring) return;
    untracked(() => {
      const owner = this.#field() ?? this.#boundControl();
      const isNewOwner = owner !== this.owner;
      const known = this.#known;
      const isReset = known.isDirty && !this.isDirty;
      // `[formField]` writes each edit back by itself, which is not yet an echo from the app.
      if (this.#field() && !isNewOwner && !isReset && Object.is(value, known.value)) return;
      this.owner = owner;
      this.#known = { value, isDirty: known.isDirty && !isReset };
      if (!isNewOwner && this.#keepsContent(value)) return;
      this.#emitted.clear();
      this.#known = { value, isDirty: false };
      this.#host.apply(value, isNewOwner);
    });
  }

  /**
   * Call it from `ngDoCheck`. `[formField]` calls `writeValue` only when the value differs from the
   * one that it last wrote. That misses a reset, another field, and an edit that the app takes back.
   */
  check(): void {
    const field = this.#field();
    if (field) this.write(field.controlValue());
  }

  /** Whether a write leaves the content alone. The form then holds the content's value. */
  #keepsContent(value: unknown): boolean {
    const { latest } = this.#emitted;
    const isReset = !this.isDirty;
    const hasFocus = this.#hasFocus();
    if (!latest) return hasFocus && this.#host.shows(value, isReset);

    const keepsTyping = hasFocus && this.#host.keepsTyping();
    const isEmpty = isEmptyValue(value);
    const isAwaited = this.#emitted.takeEcho(value, keepsTyping);
    if (this.#host.shows(value, isReset)) return hasFocus || !isReset;

    const isCurrent = this.#host.isSame(value, latest.value);
    // Another value from inside the change listener is a correction, such as a clamped number.
    if (this.#isEmitting) return isCurrent && !isReset;
    if (isAnsweringUser(isEmpty) && !(isCurrent && isAnsweringInput())) return false;
    if (isReset && isEmpty && !keepsTyping) return false;
    const isEcho =
      isAwaited || this.#emitted.isEchoOfForm(value) || (keepsTyping && (isCurrent || !isEmpty));
    return isEcho && (isCurrent || this.#restore(value, latest.value));
  }

  /** Puts the content's value back into the form, over a stale one. Returns whether it did. */
  #restore(stale: unknown, current: unknown): boolean {
    const field = this.#field();
    // `ngModel` is known by its `options` input, because importing it would add it to every app.
    const hasModel = !!field || 'options' in (this.control ?? {});
    // The app sees a restored model as a change. One that corrects every change would never rest.
    const last = hasModel && this.#overruled;
    if (last && Date.now() - last.at < INSISTS_MS && this.#host.isSame(last.value, stale))
      return false;
    this.#overruled = { value: stale, at: Date.now() };
    if (hasModel) this.remember(current);
    const control = field ? undefined : (this.owner as AbstractControl | undefined);
    if (control) this.#restoreControl(control, current, hasModel);
    else this.onChange?.(current);
    // A debounced field would keep the stale value until its time is up.
    field?.value.set(current);
    return true;
  }

  /** The control emits no event, so that an autosave does not take this for another edit. */
  #restoreControl(control: AbstractControl, current: unknown, hasModel: boolean): void {
    this.#isRestoring = true;
    control.markAsDirty({ emitEvent: false });
    control.setValue(current, { emitEvent: false, emitViewToModelChange: false });
    this.#isRestoring = false;
    if (!hasModel && control.updateOn === 'change') return;
    // The write is not over yet. It may still give the stale value to the model of `ngModel`, and
    // a reset forgets the change that was waiting for a blur or a submit.
    queueMicrotask(() => {
      const { latest } = this.#emitted;
      if (latest) this.onChange?.(latest.value);
    });
  }

  #hasFocus(): boolean {
    const { activeElement } = (this.#element.getRootNode?.() ?? {}) as Partial<Document>;
    return !!activeElement && this.#element.contains(activeElement);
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
