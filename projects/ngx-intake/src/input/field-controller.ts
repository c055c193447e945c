import { isPlatformBrowser } from '@angular/common';
import { ChangeDetectorRef, DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import type { ControlValueAccessor } from '@angular/forms';
import { FormSync } from 'ngx-intake/private';
import { isSameValue, type FieldConfig } from '../filters/apply-filter';
import type { FilterProblem, InputFilter, MaskEdit } from '../filters/input-filter';
import { toFilterError, type FilterInputError } from '../filters/messages';
import { contextOf, messagesOf, type Settings } from './config';
import type { DirectiveValidator } from './directive-validator';
import { EditGuard } from './edit-guard';
import {
  finishedText,
  standsFor,
  stateForNewFilter,
  stateFromModel,
  stateFromOption,
  stateFromText,
  stateFromValueInput,
  submittedValue,
  type FieldState,
} from './field-state';
import { FieldView } from './field-view';
import { assertHasSelection } from './host-checks';
import { registerWithForm } from './native-form';
import { SkippedMark } from './skipped-mark';
import { isActive, maxLengthOf, type TextBox } from './text-box';
import { connectOtherAccessor } from './other-accessor';

declare const ngDevMode: unknown;

/** What the controller needs from the directive. */
export interface FieldControllerHost {
  readonly settings: Settings;
  readonly validator: DirectiveValidator;
  otherAccessor(): ControlValueAccessor | undefined;
  filter(): InputFilter<unknown>;
  paste(): Settings['paste'] | undefined;
  typing(): Settings['typing'] | undefined;
  keepsTyping(): boolean;
  onRejected(error: FilterInputError): void;
}

/**
 * The invalid text of each form control. The model may be `null` for such text, so this restores it
 * when the element is destroyed and created again, as under `@if`.
 */
const drafts = new WeakMap<object, FieldState>();

/**
 * Owns a field's state and keeps it in step with the form. Edits arrive from `EditGuard`, and
 * `FieldView` shows the result. Create it in the element's injection context.
 */
export class FieldController {
  readonly sync = new FormSync({
    apply: (value, isNewOwner) => this.#writeValue(value, isNewOwner),
    shows: (value) => standsFor(this.#state, value, this.#field()),
    isSame: (a, b) => isSameValue(a, b, this.#field()),
    keepsTyping: () => this.#host.keepsTyping(),
  });
  onTouched?: () => void;

  readonly #box: TextBox;
  readonly #host: FieldControllerHost;
  readonly #guard: EditGuard;
  readonly #view: FieldView;
  readonly #skippedMark = new SkippedMark();
  readonly #inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #zone = inject(NgZone);
  readonly #changeDetector = inject(ChangeDetectorRef);
  #state: FieldState = { text: '', model: null, source: 'user' };
  #lastFilter?: InputFilter<unknown>;
  #writeToOtherAccessor?: (value: unknown) => void;
  #form: HTMLFormElement | null = null;

  constructor(box: TextBox, host: FieldControllerHost) {
    this.#box = box;
    this.#host = host;
    this.#view = new FieldView(box, host.settings, () => host.filter());
    this.#guard = new EditGuard(box, {
      field: () => this.#field(),
      text: () => this.#state.text,
      accept: (text, edit) => this.#accept(text, edit),
      reject: (problem, text) => this.#reject(problem, text),
    });
    const listeners = Object.entries({
      ...this.#guard.listeners,
      ...this.#view.display.listeners,
      focus: () => this.#view.onFocus(),
      blur: () => this.#onBlur(),
      keydown: (event: KeyboardEvent) => this.#onKeydown(event),
    }) as [string, EventListener][];
    // Host listeners would run change detection for each of a keystroke's four events.
    this.#zone.runOutsideAngular(() => listeners.forEach((pair) => box.addEventListener(...pair)));
    host.settings.translation?.watch(() => this.#onLanguageChange());
    inject(DestroyRef).onDestroy(() => {
      listeners.forEach((pair) => box.removeEventListener(...pair));
      this.#view.display.destroy();
    });
  }

  init(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertHasSelection(this.#box);
    this.#connectOtherAccessor();
    this.#adoptElementValue();
  }

  afterViewChecked(): void {
    this.#view.display.checkPattern();
    if (!this.#inBrowser || this.#box.form === this.#form) return;
    this.#form = this.#box.form;
    this.#zone.runOutsideAngular(() =>
      registerWithForm(this.#box, {
        submittedValue: () => submittedValue(this.#state, this.#host.filter()),
        onReset: () => this.#onReset(),
      }),
    );
  }

  /** Applies the `[value]` input. It is ignored if the element has a form directive. */
  bindValue(value: unknown): void {
    const { text, model } = this.#state;
    const field = this.#field();
    const isEcho = value === text || isSameValue(value, model, field);
    if (this.sync.control || isEcho) return this.#view.display.render();
    // A static `value="…"` attribute is text and not a model, as on any input.
    this.#replaceState(
      value === this.#box.defaultValue
        ? stateFromText(this.#box.defaultValue, field)
        : stateFromValueInput(value, field),
    );
  }

  /** Applies the current filter, and validates the state again if the filter has changed. */
  updateFilter(): void {
    const previous = this.#lastFilter;
    const filter = (this.#lastFilter = this.#host.filter());
    this.#view.updateFilter();
    if (!previous || previous === filter) return;
    if (!this.sync.onChange) this.#adoptElementValue();
    const { model } = this.#state;
    const field = this.#field();
    this.#revalidate(stateForNewFilter(this.#state, previous, field));
    const now = this.#state.model;
    if (typeof model === 'object' ? isSameValue(model, now, field) : Object.is(model, now)) return;
    // This runs during change detection, when bindings to the value may have been checked already.
    // Emitting now would cause `ExpressionChangedAfterItHasBeenChecked`.
    queueMicrotask(() => this.#state.source === 'model' || this.#emitChange());
  }

  #field(): FieldConfig {
    const { settings } = this.#host;
    const { mending } = this.#state;
    return {
      filter: this.#host.filter(),
      context: mending ? { ...contextOf(settings), mending } : contextOf(settings),
      maxLength: maxLengthOf(this.#box),
      multiline: this.#box.localName === 'textarea',
      rejectsBadPaste: (this.#host.paste() ?? settings.paste) === 'reject',
      acceptsBadKey: (this.#host.typing() ?? settings.typing) === 'validate',
    };
  }

  #writeValue(value: unknown, isNewOwner: boolean): void {
    const owner = this.sync.owner ?? this;
    const draft = isNewOwner && this.sync.isDirty && drafts.get(owner);
    if (draft && Object.is(draft.model, value)) {
      this.#replaceState(stateFromText(draft.text, this.#field(), draft));
      return this.sync.remember(value);
    }
    drafts.delete(owner);
    this.#replaceState(stateFromModel(value, this.#field()));
    this.#connectOtherAccessor();
    this.#writeToOtherAccessor?.(value);
  }

  /** The other accessor is not known yet in the constructor, and a form can write before `init`. */
  #connectOtherAccessor(): void {
    const other = this.#host.otherAccessor();
    this.#writeToOtherAccessor ??=
      other &&
      connectOtherAccessor(other, this.#box, (value, isPicked) => this.#onOption(value, isPicked));
  }

  /**
   * Takes over a value that was put in the element with no event, as a script can do when there is
   * no form.
   */
  #adoptElementValue(): void {
    const { value } = this.#box;
    if (value && value !== this.#view.display.shown)
      this.#setState(stateFromText(value, this.#field()));
  }

  /** Replaces what the user had entered, along with any edit in progress and the undo history. */
  #replaceState(state: FieldState): void {
    this.#guard.reset();
    this.#skippedMark.clear();
    this.#view.showOutcome(undefined);
    this.#setState(state);
    this.#view.display.resetHistory();
  }

  /**
   * Shows a state without emitting it, and has the form run its validators if the error changed.
   */
  #revalidate(state: FieldState): void {
    const { validator } = this.#host;
    const error = validator.error();
    this.#setState(state);
    this.#view.display.render();
    if (error !== validator.error()) validator.onChange?.();
  }

  #onLanguageChange(): void {
    // A problem can hold words of the language, such as the letters of a date's parts.
    this.#revalidate(stateForNewFilter(this.#state, this.#host.filter(), this.#field()));
    this.#changeDetector.markForCheck();
  }

  #setState(state: FieldState): void {
    const { text, problem } = (this.#state = state);
    const error = problem ? this.#errorOf(problem, text) : null;
    this.#view.setState(state, error);
    this.#host.validator.error.set(error);
  }

  #errorOf(problem: FilterProblem, text: string): FilterInputError {
    return toFilterError(problem, text, ...messagesOf(this.#host.settings));
  }

  #accept(text: string, edit?: MaskEdit): void {
    if (text === this.#state.text && this.sync.onChange) return;
    const pasted = edit?.kind === 'paste';
    const skipped = this.#skippedMark.onEdit(edit?.kind === 'type' ? edit.text : undefined);
    this.#setState(stateFromText(text, this.#field(), this.#state, pasted));
    this.#view.display.recordEdit();
    this.#view.showOutcome(skipped && this.#errorOf(skipped, text).message);
    this.#emitChange();
    const error = this.#host.validator.error();
    if (pasted && error) this.#view.announce(error.message);
  }

  #emitChange(): void {
    const state = this.#state;
    const owner = this.sync.owner ?? this;
    if (state.problem) drafts.set(owner, state);
    else drafts.delete(owner);
    this.#runInAngular(() => this.sync.emit(state.model));
  }

  #reject(problem: FilterProblem, text: string): void {
    const error = this.#errorOf(problem, text);
    const { numeric, edit } = this.#host.filter();
    if (numeric || edit) this.#skippedMark.onRejected(text);
    // A digit that is refused after a skipped mark would hide what matters more.
    const skipped = /^\p{Nd}$/u.test(text) && this.#skippedMark.onEdit(text);
    this.#view.showRejection(
      error,
      skipped ? this.#errorOf(skipped, this.#state.text).message : undefined,
    );
    this.#runInAngular(() => this.#host.onRejected(error));
  }

  #onOption(value: unknown, isPicked: boolean): void {
    if (!isPicked && !Object.is(value, this.#state.model)) return;
    const state = stateFromOption(value, this.#box.value, this.#field());
    if (!isPicked) return this.#revalidate(state);
    this.#replaceState(state);
    this.#emitChange();
  }

  #onReset(): void {
    const { value } = this.#box;
    if (value === this.#view.display.shown) return;
    // A form directive that was reset along with the element has written its value already.
    if (!this.sync.isDirty) return this.#view.display.render();
    this.#replaceState(stateFromText(value, this.#field()));
    this.#emitChange();
  }

  #onKeydown(event: KeyboardEvent): void {
    this.#guard.listeners.keydown(event);
    // Enter submits the form with no blur, and must not fail on text that leaving would mend.
    const isSubmit = event.key === 'Enter' && !event.isComposing && !this.#field().multiline;
    if (isSubmit && this.#state.problem) this.#finish();
  }

  #onBlur(): void {
    // `blur` also fires when the user switches windows, for example to copy something. Changing the
    // text then would lose the caret and the undo history.
    if (!isActive(this.#box) || this.#box.ownerDocument.hasFocus()) {
      this.#skippedMark.clear();
      this.#view.hideHint();
      this.#view.display.leave(() => this.#finish());
    }
    this.#runInAngular(() => this.onTouched?.());
  }

  #finish(): void {
    const { text, model } = this.#state;
    const finished = finishedText(this.#state, this.#field());
    if (finished === text) return;
    this.#revalidate(stateFromText(finished, this.#field()));
    this.#view.display.recordRespelling();
    if (!Object.is(model, this.#state.model)) this.#emitChange();
  }

  #runInAngular(action: () => void): void {
    this.#zone.run(() => {
      action();
      this.#changeDetector.markForCheck();
    });
  }
}
