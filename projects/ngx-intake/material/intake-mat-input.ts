import {
  afterRenderEffect,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  forwardRef,
  inject,
  input,
  signal,
  untracked,
  type DoCheck,
} from '@angular/core';
import { FormGroupDirective, NgControl, NgForm } from '@angular/forms';
import { ErrorStateMatcher } from '@angular/material/core';
import { MatFormFieldControl } from '@angular/material/form-field';
import { IntakeEditor } from 'ngx-intake/editor';
import { EditorFrame } from 'ngx-intake/private';
import { Subject } from 'rxjs';

let count = 0;

/** Makes an `intake-editor` the control of a `mat-form-field`. */
@Directive({
  selector: 'intake-editor[intakeMatInput]',
  providers: [
    { provide: MatFormFieldControl, useExisting: forwardRef(() => IntakeMatInput) },
    { provide: EditorFrame, useFactory: () => new EditorFrame() },
  ],
  host: {
    class: 'intake-in-field',
    '[attr.id]': 'id',
    '(focusin)': 'hasFocus.set(true)',
    '(focusout)': 'onFocusOut($event)',
  },
})
export class IntakeMatInput implements MatFormFieldControl<unknown>, DoCheck {
  /** The element's id, by which the label names it. */
  // The form field reads `id` as a plain property.
  // eslint-disable-next-line @angular-eslint/no-input-rename
  readonly givenId = input(`intake-mat-input-${++count}`, { alias: 'id' });
  /** When errors show. Default: Material's matcher. */
  readonly errorStateMatcher = input(inject(ErrorStateMatcher));

  readonly ngControl = inject(NgControl, { self: true, optional: true });
  readonly stateChanges = new Subject<void>();
  readonly controlType = 'intake-editor';

  protected readonly hasFocus = signal(false);
  readonly #editor = inject(IntakeEditor, { self: true });
  readonly #frame = inject(EditorFrame, { self: true });
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #form =
    inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
  readonly #floats = computed(() => this.hasFocus() || !this.#frame.state().isEmpty);

  constructor() {
    afterRenderEffect(() => {
      const hasLabel = !!this.#host.closest('mat-form-field')?.querySelector('mat-label');
      this.#frame.hidesPlaceholder.set(hasLabel && !this.#floats());
    });
    effect(() => {
      for (const read of [
        this.#frame.state,
        this.#frame.isInvalid,
        this.hasFocus,
        this.givenId,
        this.#editor.ariaDescribedby,
      ])
        read();
      untracked(() => this.stateChanges.next());
    });
    inject(DestroyRef).onDestroy(() => this.stateChanges.complete());
  }

  get id(): string {
    return this.givenId();
  }

  get value(): unknown {
    return this.ngControl?.value ?? null;
  }

  get placeholder(): string {
    return this.#editor.placeholder();
  }

  get focused(): boolean {
    return this.hasFocus();
  }

  get empty(): boolean {
    return this.#frame.state().isEmpty;
  }

  get shouldLabelFloat(): boolean {
    return this.#floats();
  }

  get required(): boolean {
    return this.#frame.state().isRequired;
  }

  get disabled(): boolean {
    return this.#frame.state().isDisabled;
  }

  get errorState(): boolean {
    return this.#frame.isInvalid();
  }

  get userAriaDescribedBy(): string | undefined {
    return this.#editor.ariaDescribedby() ?? undefined;
  }

  /** A form has no signal for being submitted. */
  ngDoCheck(): void {
    const control = this.ngControl?.control ?? null;
    this.#frame.isInvalid.set(this.errorStateMatcher().isErrorState(control, this.#form));
  }

  setDescribedByIds(ids: string[]): void {
    untracked(() => this.#frame.describedBy.set(ids.join(' ')));
  }

  onContainerClick(event: MouseEvent): void {
    // The editor's own parts look after the focus themselves.
    if (!event.composedPath().includes(this.#host)) this.#editor.focus();
  }

  protected onFocusOut({ relatedTarget }: FocusEvent): void {
    // An element that is removed loses the focus in the middle of a check.
    if (!this.#host.contains(relatedTarget as Node | null))
      untracked(() => this.hasFocus.set(false));
  }
}
