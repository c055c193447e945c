import {
  afterNextRender,
  booleanAttribute,
  computed,
  Directive,
  ElementRef,
  EventEmitter,
  forwardRef,
  inject,
  Injector,
  input,
  Output,
  runInInjectionContext,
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
  NG_VALUE_ACCESSOR,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { forwardErrorsToField, OWN_ACCESSOR, SoleAccessor } from 'ngx-intake/private';
import type { FilterInputError } from '../filters/messages';
import { resolveFilter, type FilterSource } from '../filters/named-filters';
import { injectSettings } from './config';
import { DirectiveValidator } from './directive-validator';
import { FieldController } from './field-controller';
import { warnAboutHost } from './host-checks';
import { isTextBox, type TextBox } from './text-box';

declare const ngDevMode: unknown;

/** Prevents bad typing in a text box, validates what is pasted, and binds it to a form. */
@Directive({
  // The selector matches any element, so that a misplaced `filterInput` can warn the developer.
  selector: '[filterInput]',
  exportAs: 'filterInput',
  // A bound `[filterInput]` leaves no attribute for a style sheet or a harness to find.
  host: { class: 'intake-filter-input' },
  hostDirectives: [SoleAccessor],
  providers: [
    { provide: OWN_ACCESSOR, useExisting: forwardRef(() => FilterInput) },
    { provide: NG_VALUE_ACCESSOR, useExisting: OWN_ACCESSOR, multi: true },
    {
      provide: NG_VALIDATORS,
      // A form directive injects its validators before it picks an accessor. So this runs in time
      // even if that directive is created first.
      useFactory: () => (inject(SoleAccessor), inject(OWN_ACCESSOR)),
      multi: true,
    },
  ],
})
export class FilterInput
  implements ControlValueAccessor, Validator, OnChanges, OnInit, DoCheck, AfterViewChecked
{
  /** A filter, its name, or a `RegExp` that matches one allowed character. */
  readonly filterInput = input<FilterSource | null | undefined>();
  /**
   * Whether an invalid paste is inserted and makes the control invalid, or is rejected like a key.
   */
  readonly filterInputPaste: InputSignal<'validate' | 'reject' | undefined> = input<
    'validate' | 'reject'
  >();
  /** Whether an invalid key is rejected, or is inserted and makes the control invalid. */
  readonly filterInputTyping: InputSignal<'validate' | 'reject' | undefined> = input<
    'validate' | 'reject'
  >();
  /**
   * Whether the user's text wins over what the app writes while they are in the field. It is for
   * autosave with a slow server, or one that tidies the value.
   */
  readonly keepTyping = input(injectSettings().keepTyping, { transform: booleanAttribute });
  /** The model or the text of a field that has no form directive. */
  readonly value = input<unknown>();
  /** Emits for each refused edit. */
  @Output() readonly filterInputRejected = new EventEmitter<FilterInputError>();

  readonly #validator = new DirectiveValidator();
  /** What is wrong with the text. A form control has the same under its `filterInput` key. */
  readonly error = this.#validator.error.asReadonly();

  readonly #element = inject<ElementRef<Element>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #settings = injectSettings();
  readonly #filter = computed(() => resolveFilter(this.filterInput(), this.#settings.filters));
  readonly #controller = isTextBox(this.#element)
    ? new FieldController(this.#element, {
        settings: this.#settings,
        validator: this.#validator,
        otherAccessor: () => this.#injector.get(SoleAccessor).displaced,
        filter: () => untracked(this.#filter),
        paste: this.filterInputPaste,
        typing: this.filterInputTyping,
        keepsTyping: this.keepTyping,
        onRejected: (error) => this.filterInputRejected.emit(error),
      })
    : undefined;

  constructor() {
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      afterNextRender(() => this.#controller || warnAboutHost(this.#element));
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.#controller?.updateFilter();
    if (changes['value']) this.#controller?.bindValue(this.value());
  }

  ngOnInit(): void {
    runInInjectionContext(this.#injector, () => forwardErrorsToField(() => this.validate()));
    this.#controller?.init();
  }

  ngDoCheck(): void {
    this.#controller?.sync.check();
  }

  ngAfterViewChecked(): void {
    this.#controller?.afterViewChecked();
  }

  writeValue(value: unknown): void {
    this.#controller?.sync.write(value);
  }

  registerOnChange(listener: (value: unknown) => void): void {
    if (this.#controller) this.#controller.sync.onChange = listener;
  }

  registerOnTouched(listener: () => void): void {
    if (this.#controller) this.#controller.onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.#validator.registerOnValidatorChange(listener);
  }

  setDisabledState(disabled: boolean): void {
    (this.#element as TextBox).disabled = disabled;
  }

  validate(): ValidationErrors | null {
    return this.#validator.validate();
  }
}
