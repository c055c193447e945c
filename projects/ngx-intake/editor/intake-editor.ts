import { NgComponentOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  ErrorHandler,
  forwardRef,
  inject,
  Injector,
  input,
  NgZone,
  numberAttribute,
  output,
  runInInjectionContext,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
  type DoCheck,
  type InputSignal,
  type OnChanges,
  type OnInit,
  type SimpleChanges,
  type Type,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { EditorFrame, forwardErrorsToField } from 'ngx-intake/private';
import { QuillEditorComponent } from 'ngx-quill';
import type Quill from 'quill';
import { notReady, type ClipboardOutcome, type PasteReport } from './clipboard/outcome';
import { injectOwnSettings, injectSettings } from './clipboard/settings';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import { Counter } from './counter';
import { FormLink } from './form-link';
import { HostControl } from './host-control';
import { IntakeClipboard } from './intake-clipboard';
import { lengthErrors } from './length-errors';
import { engine } from './load-engine';
import { loadQuill } from './load-quill';
import { Notices } from './notices';
import type { ValueBinding } from './quill/value/value-binding';
import type { ValueOptions } from './quill/value/value-serializer';
import type { EditorMessages } from './reporting/messages';
import type { EditorProblem } from './reporting/problem';
import { defaultToolbar, type EditorToolbar } from './toolbar/buttons/tool';
import type { EditorValue } from './value/editor-value';

/** A rich-text form control on ngx-quill, with the clipboard of `IntakeClipboard`. */
@Component({
  selector: 'intake-editor',
  exportAs: 'intakeEditor',
  imports: [Counter, IntakeClipboard, NgComponentOutlet, QuillEditorComponent],
  templateUrl: './intake-editor.html',
  styleUrls: ['./quill-view.css', './intake-editor.css', './document-view.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => IntakeEditor), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeEditor), multi: true },
  ],
  host: {
    '[class.intake-disabled]': 'isDisabled()',
    '[class.intake-invalid]': 'form.isInvalid()',
    // These belong to the text box inside.
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
    '(click)': 'onClick($event)',
    '(focusout)': 'form.onFocusOut($event)',
  },
})
export class IntakeEditor implements ControlValueAccessor, Validator, OnChanges, OnInit, DoCheck {
  /** The form of the value: HTML, or Quill's document as JSON. */
  readonly format: InputSignal<'html' | 'delta'> = input<'html' | 'delta'>('html');
  /** Whether the HTML has Quill's classes, or styles that need no style sheet, as e-mail does. */
  readonly valueStyle: InputSignal<'classes' | 'inline'> = input<'classes' | 'inline'>('classes');
  /** Whether content from outside the app arrives as text, or with cleaned formatting. */
  readonly externalPaste = input<PastePolicy>();
  /** Steps for this editor alone. They run after those of `withPasteInterceptors`. */
  readonly pasteInterceptors = input<readonly PasteInterceptorFn[]>([]);
  /** Shown while the editor is empty. */
  readonly placeholder = input('');
  /** Groups of buttons, or `false` for none. */
  readonly toolbar = input<EditorToolbar | false>(defaultToolbar);
  /** Quill's names of the formats that are allowed. Read once. Default: all. */
  readonly formats = input<readonly string[]>();
  /** Options for Quill's modules, apart from its toolbar. Read once. */
  readonly modules = input<Readonly<Record<string, unknown>>>();
  /** The fewest visible characters. */
  readonly minLength = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** The most visible characters. More can be typed, but are invalid. */
  readonly maxLength = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** Shows the number of characters, against `maxLength` if there is one. */
  readonly counter = input(false, { transform: booleanAttribute });
  /** Whether typing `# `, `**bold**` and the like sets formats, as in Markdown. */
  readonly typingShortcuts = input(injectOwnSettings().typingShortcuts, {
    transform: booleanAttribute,
  });
  /** Tells screen readers so. `Validators.required` on the control does the same. */
  readonly required = input(false, { transform: booleanAttribute });
  /** The content can be selected and copied, but not changed. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** The same as `readonly`, by ngx-quill's name. */
  readonly readOnly = input(false, { transform: booleanAttribute });
  /** For an editor with no form. With one, disable its control. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** The text box's name. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of the elements that name the text box. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the text box. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  /** Emits the Quill instance, once it holds the value. */
  readonly ready = output<Quill>();
  /** Emits after each paste, drop or pick. */
  readonly pasted = output<PasteReport>();
  /** Emits for whatever was refused, lost or failed. The editor shows and announces it too. */
  readonly problem = output<EditorProblem>();

  private readonly instance = signal<Quill | undefined>(undefined);
  /** The Quill instance, once it has loaded. */
  readonly quill = this.instance.asReadonly();

  /** @internal */
  protected readonly messages: Required<EditorMessages> = injectSettings().messages;
  /** @internal */
  protected readonly notices = new Notices((problem) => this.problem.emit(problem));
  /** @internal */
  protected readonly form = new FormLink(() => this.show());
  /** @internal */
  protected readonly setup = loadQuill(this.formats, this.modules, (cause) =>
    this.notices.report([{ reason: 'load', message: this.messages.loadFailed, cause }]),
  );
  /** @internal */
  protected readonly clipboard = viewChild(IntakeClipboard);
  /** @internal */
  protected readonly toolbarType = (): Type<unknown> => engine().Toolbar;
  /** @internal */
  protected readonly pick = (files: File[]): void => void this.insertFiles(files);
  /** @internal */
  protected readonly isDisabled = computed(
    () => this.disabled() || this.form.isDisabled() || this.control.isInDisabledFieldset(),
  );
  /** @internal */
  protected readonly isLocked = computed(
    () => this.isDisabled() || this.readonly() || this.readOnly(),
  );

  private readonly autoLink = injectOwnSettings().autoLink;
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly errorHandler = inject(ErrorHandler);
  private readonly frame = inject(EditorFrame, { self: true, optional: true });
  private readonly control = new HostControl((options) => {
    this.focus();
    if (!options?.preventScroll) this.host.scrollIntoView?.({ block: 'nearest' });
  });
  private awaitsFocus = false;
  private binding?: ValueBinding;
  private stopEditing?: () => void;

  constructor() {
    effect(() => this.describe());
    if (this.frame) {
      const isEmpty = computed(() => !this.form.value());
      effect(() =>
        this.frame!.state.set({
          isEmpty: isEmpty(),
          isRequired: this.required() || this.form.isRequired(),
          isDisabled: this.isDisabled(),
        }),
      );
    }
    inject(DestroyRef).onDestroy(() => {
      this.binding?.destroy();
      this.stopEditing?.();
    });
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['minLength'] || changes['maxLength']) this.form.onValidatorChange?.();
  }

  ngOnInit(): void {
    runInInjectionContext(this.injector, () => forwardErrorsToField(() => this.validate()));
  }

  ngDoCheck(): void {
    this.form.check();
  }

  /** Puts the focus in the text, where the person left it. Before Quill has loaded, it does so then. */
  focus(): void {
    const quill = this.quill();
    this.awaitsFocus = !quill;
    if (quill && !this.isDisabled()) engine().restoreFocus(quill);
  }

  /** Copies the selection, as the shortcut does. Call it from a click or a key. */
  async copy(): Promise<ClipboardOutcome> {
    return this.clipboard()?.copy() ?? notReady;
  }

  /** Cuts the selection. It is removed only once it is on the clipboard. */
  async cut(): Promise<ClipboardOutcome> {
    return this.clipboard()?.cut() ?? notReady;
  }

  /** Pastes at the selection. The browser may ask the person first. */
  async paste(): Promise<ClipboardOutcome> {
    return this.clipboard()?.paste() ?? notReady;
  }

  /** Inserts image files at the selection, by the path that pasted ones take. */
  async insertFiles(files: Iterable<File>): Promise<ClipboardOutcome> {
    return this.clipboard()?.insertFiles(files) ?? notReady;
  }

  writeValue(value: unknown): void {
    this.form.write(value);
  }

  registerOnChange(listener: (value: EditorValue) => void): void {
    this.form.listen(listener);
  }

  registerOnTouched(listener: () => void): void {
    this.form.onTouched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.form.onValidatorChange = listener;
  }

  setDisabledState(disabled: boolean): void {
    untracked(() => {
      this.form.isDisabled.set(disabled);
      this.describe();
    });
  }

  validate(control?: AbstractControl): ValidationErrors | null {
    const errors = {
      ...lengthErrors(this.form.value(), this.minLength(), this.maxLength()),
      ...this.clipboard()?.validate(control),
    };
    return Object.keys(errors).length ? errors : null;
  }

  /** @internal */
  protected onCreated(quill: Quill): void {
    const form = (): ValueOptions => ({
      format: this.format(),
      inline: this.valueStyle() === 'inline',
    });
    this.stopEditing = this.zone.runOutsideAngular(() =>
      engine().attachEditing(quill, () => ({
        markdown: this.typingShortcuts(),
        lists: this.typingShortcuts() && !this.setup()!.hasOwnListKeys,
        links: this.autoLink,
      })),
    );
    this.binding = new (engine().ValueBinding)(
      quill,
      form,
      (value) => this.form.give(value),
      (cause) => this.onFault(cause),
      {
        messages: this.messages,
        format: this.format,
        onLoaded: (problems) => untracked(() => this.notices.restart(problems)),
      },
    );
    // An upload that a write cancels ends in mid-write, before the form has the new value.
    this.clipboard()!.registerOnValidatorChange(
      () => this.binding?.isWriting || this.form.onValidatorChange?.(),
    );
    this.instance.set(quill);
    this.show();
    this.describe();
    if (this.awaitsFocus) this.focus();
    this.zone.run(() => this.ready.emit(quill));
  }

  /** @internal */
  protected dismiss(notice: string): void {
    this.notices.dismiss(notice);
    // The button goes, and the focus must not go with it.
    this.focus();
  }

  /** @internal */
  protected onClick(event: MouseEvent): void {
    const quill = this.quill();
    // A label hands its click on to the element itself.
    if (event.target === this.host) this.focus();
    else if (quill) engine().selectClickedImage(quill, event);
  }

  private onFault(cause: unknown): void {
    const message = this.messages.valueIncomplete;
    if (this.notices.shown().includes(message)) return;
    this.notices.report([{ reason: 'failed', message, cause }]);
    this.errorHandler.handleError(cause);
  }

  private show(): void {
    this.zone.runOutsideAngular(() => this.binding?.write(this.form.value()));
  }

  private describe(): void {
    const quill = this.quill();
    if (!quill) return;
    const labelledby = this.ariaLabelledby() ?? (this.ariaLabel() ? null : this.control.labelIds());
    engine().setAriaState(quill, {
      label: this.ariaLabel() ?? (labelledby ? null : this.messages.editor),
      labelledby,
      describedby: this.frame?.describedBy() || this.ariaDescribedby(),
      placeholder: this.frame?.hidesPlaceholder() ? '' : this.placeholder(),
      required: this.required() || this.form.isRequired(),
      invalid: (this.frame ?? this.form).isInvalid(),
      disabled: this.isDisabled(),
      readonly: this.isLocked() && !this.isDisabled(),
    });
  }
}

function optionalNumber(value: unknown): number | undefined {
  return value === null || value === undefined ? undefined : numberAttribute(value);
}
