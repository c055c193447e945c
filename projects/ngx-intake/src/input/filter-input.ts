import {
  afterNextRender,
  computed,
  Directive,
  ElementRef,
  EventEmitter,
  inject,
  input,
  Output,
  untracked,
  type AfterViewChecked,
  type DoCheck,
  type InputSignal,
  type OnChanges,
  type OnInit,
  type SimpleChanges,
} from '@angular/core';
import {
  NG_VALIDATORS,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { forwardErrorsToField } from 'ngx-intake/private';
import type { FilterInputError } from '../filters/messages';
import { resolveFilter, type FilterSource } from '../filters/named-filters';
import { takeAccessorSeat } from './value-accessors';
import { injectSettings } from './config';
import { FilteredBox } from './field-controller';
import { adviseOnHost } from './host-attributes';
import { isTextBox, type TextBox } from './text-box';
import { Validity } from './directive-validator';

declare const ngDevMode: unknown;

/** Prevents bad typing in a text box, validates what is pasted, and binds it to a form. */
@Directive({
  // On any other element it does nothing but tell the developer so.
  selector: '[filterInput]',
  exportAs: 'filterInput',
  // A bound `[filterInput]` leaves no attribute for a style sheet or a harness to find.
  host: { class: 'intake-filter-input' },
  providers: [
    { provide: Validity, useFactory: () => new Validity() },
    { provide: NG_VALIDATORS, useExisting: Validity, multi: true },
  ],
})
export class FilterInput
  implements ControlValueAccessor, Validator, OnChanges, OnInit, DoCheck, AfterViewChecked
{
  /** A filter, its name, or a `RegExp` that matches one allowed character. */
  readonly filterInput = input<FilterSource | null | undefined>();
  /** Whether a bad paste lands and makes the control invalid, or is refused like a bad key. */
  readonly filterInputPaste: InputSignal<'validate' | 'reject' | undefined> = input<
    'validate' | 'reject'
  >();
  /** For a field with no form directive: its model, or its text. */
  readonly value = input<unknown>();
  /** Emits for each refused edit. */
  @Output() readonly filterInputRejected = new EventEmitter<FilterInputError>();

  readonly #validity = inject(Validity);
  /** What is wrong with the text. A form control has the same under its `filterInput` key. */
  readonly error = this.#validity.error.asReadonly();

  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #settings = injectSettings();
  readonly #filter = computed(() => resolveFilter(this.filterInput(), this.#settings.filters));
  readonly #box = isTextBox(this.#element)
    ? new FilteredBox(this.#element, {
        settings: this.#settings,
        validity: this.#validity,
        companion: takeAccessorSeat(this),
        filter: () => untracked(this.#filter),
        paste: this.filterInputPaste,
        onRefusal: (error) => this.filterInputRejected.emit(error),
      })
    : undefined;

  constructor() {
    forwardErrorsToField(() => this.validate());
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      afterNextRender(() => this.#box || adviseOnHost(this.#element));
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.#box?.refilter();
    if (changes['value']) this.#box?.bindValue(this.value());
  }

  ngOnInit(): void {
    this.#box?.start();
  }

  ngDoCheck(): void {
    this.#box?.sync.check();
  }

  ngAfterViewChecked(): void {
    this.#box?.afterCheck();
  }

  writeValue(value: unknown): void {
    this.#box?.sync.write(value);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    if (this.#box) this.#box.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    if (this.#box) this.#box.onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#validity.registerOnValidatorChange(listener);
  }

  setDisabledState(disabled: boolean): void {
    (this.#element as TextBox).disabled = disabled;
  }

  validate(): ValidationErrors | null {
    return this.#validity.validate();
  }
}
