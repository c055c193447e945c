import { isPlatformBrowser } from '@angular/common';
import {
  ChangeDetectorRef,
  computed,
  DestroyRef,
  Directive,
  ElementRef,
  EventEmitter,
  forwardRef,
  inject,
  input,
  NgZone,
  Output,
  PLATFORM_ID,
  signal,
  untracked,
  type DoCheck,
  type OnChanges,
  type OnInit,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { createAnnouncer, FormSync } from 'ngx-intake/private';
import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { carryOver, present, read, type Field } from '../filters/judge';
import { describe, type FilterInputError } from '../filters/messages';
import { resolveFilter, type FilterSource } from '../filters/named-filters';
import { injectSettings } from './config';
import { EditGuard } from './edit-guard';
import { assertHasSelection, flashRefusal, keypadSetter } from './marks';
import { isActive, maxLengthOf, select, type TextBox } from './text-box';

declare const ngDevMode: unknown;

/** Prevents bad typing in a text box, validates what is pasted, and binds it to a form. */
@Directive({
  selector: 'input[filterInput], textarea[filterInput]',
  exportAs: 'filterInput',
  // A bound `[filterInput]` leaves no attribute for a style sheet or a harness to find.
  host: { class: 'intake-filter-input' },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => FilterInput), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => FilterInput), multi: true },
  ],
})
export class FilterInput implements ControlValueAccessor, Validator, OnChanges, OnInit, DoCheck {
  // Members are private by `#` here and in the guard, because a minifier can shorten those names.

  /** A filter, its name, or a `RegExp` that matches one allowed character. */
  readonly filterInput = input<FilterSource | null | undefined>();
  /** Whether a bad paste lands and makes the control invalid, or is refused like a bad key. */
  readonly filterInputPaste = input<'validate' | 'reject'>();
  /** Emits for each refused edit. */
  // Reactive forms bring `EventEmitter` already, and `output()` would add to every bundle.
  @Output() readonly filterInputRejected = new EventEmitter<FilterInputError>();

  readonly #currentError = signal<FilterInputError | null>(null);
  /** What is wrong with the text. A form control has the same under its `filterInput` key. */
  readonly error = this.#currentError.asReadonly();

  readonly #box = inject<ElementRef<TextBox>>(ElementRef).nativeElement;
  readonly #settings = injectSettings();
  readonly #inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #zone = inject(NgZone);
  readonly #view = inject(ChangeDetectorRef);
  readonly #announce = createAnnouncer(this.#box);
  readonly #sync = new FormSync();
  readonly #setKeypad = keypadSetter(this.#box);
  readonly #filter = computed(() => resolveFilter(this.filterInput(), this.#settings.filters));
  readonly #guard = new EditGuard(this.#box, {
    field: () => this.#field(),
    text: () => this.#text,
    accept: (text, pasted) => this.#accept(text, pasted),
    refuse: (problem, text) => this.#refuse(problem, text),
  });

  /** The text to edit. The box shows another only while it displays a formatted value. */
  #text = '';
  #model: unknown = null;
  /** The text was written from the model, and has not been edited since. */
  #written = false;
  #editing = false;
  #lastFilter?: InputFilter<unknown>;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #onValidatorChange?: () => void;

  constructor() {
    const listeners = Object.entries({
      ...this.#guard.listeners,
      focus: () => this.#setEditing(true),
      blur: () => this.#onBlur(),
      // A drop must land in the text to edit, and Chromium cancels one whose target changes late.
      dragenter: () => this.#setEditing(true),
      dragleave: () => this.#setEditing(isActive(this.#box)),
    }) as [string, EventListener][];
    // Host listeners would run change detection for each of a keystroke's four events.
    this.#zone.runOutsideAngular(() =>
      listeners.forEach((pair) => this.#box.addEventListener(...pair)),
    );
    inject(DestroyRef).onDestroy(() =>
      listeners.forEach((pair) => this.#box.removeEventListener(...pair)),
    );
  }

  ngOnChanges(): void {
    const previous = this.#lastFilter;
    const filter = (this.#lastFilter = this.#filter());
    if (this.#inBrowser) this.#setKeypad(filter.inputMode);
    if (previous && previous !== filter) this.#refilter(previous);
  }

  ngOnInit(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertHasSelection(this.#box);
    // With no form, the element's own value is the first text.
    if (!this.#written && this.#box.value) this.#take(this.#box.value);
  }

  ngDoCheck(): void {
    this.#sync.check((value) => this.writeValue(value));
  }

  writeValue(value: unknown): void {
    if (this.#sync.isEcho(value)) return;
    this.#guard.reset();
    this.#write(value);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.#onChange = this.#sync.track(listener);
  }

  registerOnTouched(listener: () => void): void {
    this.#onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#onValidatorChange = listener;
  }

  setDisabledState(disabled: boolean): void {
    this.#box.disabled = disabled;
  }

  validate(): ValidationErrors | null {
    const error = this.error();
    return error && { filterInput: error };
  }

  #field(): Field {
    return {
      filter: this.#filter(),
      context: this.#settings,
      maxLength: maxLengthOf(this.#box),
      multiline: this.#box.localName === 'textarea',
      rejectsBadPaste: (this.filterInputPaste() ?? this.#settings.paste) === 'reject',
    };
  }

  #write(value: unknown): void {
    untracked(() => {
      const { text, problem } = present(value, this.#field());
      this.#written = true;
      this.#setState(text, value, problem);
      this.#show();
    });
  }

  #take(text: string): void {
    const { value, problem } = read(text, this.#field());
    this.#written = false;
    this.#setState(text, value, problem);
  }

  #setState(text: string, model: unknown, problem?: FilterProblem): void {
    const error = problem ? describe(problem, text, this.#settings.messages) : null;
    this.#text = text;
    this.#model = model;
    this.#currentError.set(error);
    // Gives `:invalid`, the state that screen readers speak, and a guard for native forms.
    if (this.#inBrowser) this.#box.setCustomValidity(error?.message ?? '');
  }

  #accept(text: string, pasted: boolean): void {
    // With no form, a script or a `[value]` binding can have changed the box unseen.
    if (text === this.#text && this.#onChange) return;
    this.#notify(() => {
      this.#take(text);
      if (!isActive(this.#box)) this.#show();
      this.#onChange?.(this.#model);
    });
    const error = this.error();
    if (pasted && error) this.#announce(error.message);
  }

  #refuse(problem: FilterProblem, text: string): void {
    const error = describe(problem, text, this.#settings.messages);
    flashRefusal(this.#box, error.reason);
    this.#announce(error.message);
    this.#notify(() => this.filterInputRejected.emit(error));
  }

  #refilter(previous: InputFilter<unknown>): void {
    const model = this.#model;
    const written = this.#written;
    const message = this.error()?.message;
    if (written) {
      this.#write(model);
    } else {
      this.#take(
        carryOver(
          this.#onChange || previous.display ? this.#text : this.#box.value,
          previous,
          this.#field(),
        ),
      );
      this.#show();
    }
    if (message !== this.error()?.message) this.#onValidatorChange?.();
    if (Object.is(model, this.#model)) return;
    // This runs in change detection, where the value's bindings may have been checked already.
    queueMicrotask(() => this.#written || this.#notify(() => this.#onChange?.(this.#model)));
  }

  #onBlur(): void {
    // A trip to another window, to copy something, must not cost the caret and the undo history.
    if (!isActive(this.#box) || this.#box.ownerDocument.hasFocus()) this.#setEditing(false);
    this.#notify(() => this.#onTouched?.());
  }

  #setEditing(editing: boolean): void {
    const box = this.#box;
    if (editing === this.#editing) return;
    this.#editing = editing;
    if (!this.#filter().display) return;
    const allSelected = box.selectionStart === 0 && box.selectionEnd === box.value.length;
    this.#show();
    if (editing && allSelected) select(box, 0, box.value.length);
  }

  #show(): void {
    const model = this.#model;
    const text = this.#text;
    const formatted = !this.#editing && text && model !== null && !this.error();
    const shown = (formatted && this.#filter().display?.(model as object, this.#settings)) || text;
    // Assigning even an equal value can move the caret.
    if (this.#box.value !== shown) this.#box.value = shown;
  }

  #notify(action: () => void): void {
    this.#zone.run(() => {
      action();
      this.#view.markForCheck();
    });
  }
}
