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
import type { DroppedMarkup, MarkupRules } from 'ngx-intake/private/document';
import { QuillEditorComponent } from 'ngx-quill';
import type Quill from 'quill';
import { notReady, type ClipboardOutcome, type PasteReport } from './clipboard/outcome';
import { injectOwnSettings, injectSettings } from './clipboard/settings';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import { Counter } from './counter';
import { handleFileDrops } from './file-drops';
import { FormLink } from './form-link';
import { HostControl } from './host-control';
import { IntakeClipboard } from './intake-clipboard';
import { lengthErrors } from './length-errors';
import { engine } from './load-engine';
import { loadQuill } from './load-quill';
import { Notices } from './notices';
import type { CurrentMarkup } from './quill/schema/markup-rules';
import type { ValueBinding } from './quill/value/value-binding';
import type { ValueOptions } from './quill/value/value-serializer';
import type { EditorMessages } from './reporting/messages';
import type { EditorProblem } from './reporting/problem';
import { defaultToolbar, type EditorToolbar } from './toolbar/buttons/tool';
import type { ToolsHost } from './toolbar/tools';
import type { EditorValue } from './value/editor-value';

declare const ngDevMode: unknown;

let editorCount = 0;

/** A rich-text form control built on ngx-quill. `IntakeClipboard` handles its copy and paste. */
@Component({
  selector: 'intake-editor',
  exportAs: 'intakeEditor',
  imports: [Counter, IntakeClipboard, NgComponentOutlet, QuillEditorComponent],
  templateUrl: './intake-editor.html',
  styleUrls: [
    './quill-view.css',
    './intake-editor.css',
    './document-view.css',
    './list-view.css',
    './kept-view.css',
  ],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => IntakeEditor), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeEditor), multi: true },
  ],
  host: {
    '[class.intake-disabled]': 'isDisabled()',
    '[class.intake-invalid]': 'form.isInvalid()',
    '[class.intake-keeps-markup]': 'keepMarkup() || blockStyles().length || textStyles().length',
    // These ARIA attributes are set on Quill's editable element instead of the host.
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
    '(click)': 'onClick($event)',
    '(focusout)': 'form.onFocusOut($event)',
  },
})
export class IntakeEditor implements ControlValueAccessor, Validator, OnChanges, OnInit, DoCheck {
  /** The format of the value: HTML, or Quill's Delta as JSON. */
  readonly format: InputSignal<'html' | 'delta'> = input<'html' | 'delta'>('html');
  /**
   * Whether the HTML value uses Quill's classes or inline styles. Inline styles need no style
   * sheet, which suits e-mail.
   */
  readonly valueStyle: InputSignal<'classes' | 'inline'> = input<'classes' | 'inline'>('classes');
  /** Whether content from outside the app arrives as text, or with cleaned formatting. */
  readonly externalPaste = input<PastePolicy>();
  /** Paste interceptors for this editor only. They run after those of `withPasteInterceptors`. */
  readonly pasteInterceptors = input<readonly PasteInterceptorFn[]>([]);
  /** The text to show while the editor is empty. */
  readonly placeholder = input('');
  /** The toolbar's groups of buttons, or `false` for no toolbar. */
  readonly toolbar = input<EditorToolbar | false>(defaultToolbar);
  /** The names of the allowed Quill formats. They are read once, when Quill loads. Default: all. */
  readonly formats = input<readonly string[]>();
  /** Options for Quill's modules, except `toolbar`. They are read once, when Quill loads. */
  readonly modules = input<Readonly<Record<string, unknown>>>();
  /** The minimum number of visible characters. */
  readonly minLength = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /**
   * The maximum number of visible characters. The user can type more, which makes the control
   * invalid.
   */
  readonly maxLength = input<number | undefined, unknown>(undefined, { transform: optionalNumber });
  /** Whether to show the number of characters, together with `maxLength` if that is set. */
  readonly counter = input(false, { transform: booleanAttribute });
  /** Whether typing `# `, `**bold**` and the like sets formats, as in Markdown. */
  readonly typingShortcuts = input(injectOwnSettings().typingShortcuts, {
    transform: booleanAttribute,
  });
  /**
   * Whether the user's text wins over what the app writes while they are in the editor. It is for
   * autosave with a slow server, or one that tidies the value.
   */
  readonly keepTyping = input(injectOwnSettings().keepTyping, { transform: booleanAttribute });
  /**
   * Which markup of a written value stays although the editor has no format for it: none, all that
   * is safe (`true`), or what the rules name. When the rules change, the value is read anew.
   */
  readonly keepMarkup = input(injectOwnSettings().keepMarkup, { transform: rulesOrBoolean });
  /** The blocks, such as a callout, that the `style` menu offers. What they name is kept. */
  readonly blockStyles = input(injectOwnSettings().blockStyles);
  /** The styles for words, such as a key cap, that the `style` menu offers. What they name is kept. */
  readonly textStyles = input(injectOwnSettings().textStyles);
  /**
   * Marks the editor as required for screen readers. `Validators.required` on the form control does
   * the same.
   */
  readonly required = input(false, { transform: booleanAttribute });
  /** Whether the editor is read-only. Its content can still be selected and copied. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** An alias of `readonly`, spelled as in ngx-quill. */
  readonly readOnly = input(false, { transform: booleanAttribute });
  /** Disables an editor that has no form control. Otherwise, disable the form control instead. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** The accessible name of the text box. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of the elements that name the text box. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the text box. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  /** Emits the Quill instance, once it holds the value. */
  readonly ready = output<Quill>();
  /** Emits after each paste, drop or insertion of image files. */
  readonly pasted = output<PasteReport>();
  /**
   * Emits when content is refused or lost, or an operation fails. The editor also shows the message
   * and announces it to screen readers.
   */
  readonly problem = output<EditorProblem>();
  /**
   * Emits when a written value has markup that the next edit would drop. The lists can be given back
   * as `keepMarkup`. The user sees nothing of this.
   */
  readonly markupDropped = output<DroppedMarkup>();

  private readonly markup: CurrentMarkup = {};
  private readonly instance = signal<Quill | undefined>(undefined);
  /** The Quill instance, once it has loaded. */
  readonly quill = this.instance.asReadonly();

  /** @internal */
  protected readonly messages: Required<EditorMessages> = injectSettings().messages;
  /** @internal */
  protected readonly notices: Notices = new Notices(
    () => this.clipboard()?.notices() ?? [],
    (problem) => this.problem.emit(problem),
  );
  /** @internal */
  protected readonly form: FormLink = new FormLink({
    onWrite: () => this.show(),
    keepsTyping: () => this.keepTyping(),
    hasBlankLines: () => (this.quill()?.getLength() ?? 0) > 1,
  });
  /** @internal */
  protected readonly setup = loadQuill(this.formats, this.modules, this.markup, (cause) =>
    this.notices.report([{ reason: 'load', message: this.messages.loadFailed, cause }]),
  );
  /** @internal */
  protected readonly clipboard = viewChild(IntakeClipboard);
  /** @internal */
  protected readonly toolsType = (): Type<unknown> => engine().Tools;
  /** @internal */
  protected readonly toolsHost: ToolsHost = {
    hintId: `intake-hint-${++editorCount}`,
    insertFiles: (files) => void this.insertFiles(files),
    blockStyles: this.blockStyles,
    textStyles: this.textStyles,
    hasInlineStyles: () => this.valueStyle() === 'inline',
    report: (problems) => this.notices.reportForTool(problems),
  };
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
  private hasWarned = false;
  private binding?: ValueBinding;
  private stopEditing?: () => void;
  private unmarkDrag?: () => void;

  constructor() {
    effect(() => this.describe());
    this.zone.runOutsideAngular(() =>
      handleFileDrops(this.host, () => this.clipboard()?.dropTarget),
    );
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
      this.unmarkDrag?.();
    });
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (changes['minLength'] || changes['maxLength']) this.form.onValidatorChange?.();
    const hasNewRules = changes['keepMarkup'] || changes['blockStyles'] || changes['textStyles'];
    if (hasNewRules && this.binding && this.takeMarkupRules()) this.show();
  }

  ngOnInit(): void {
    runInInjectionContext(this.injector, () => forwardErrorsToField(() => this.validate()));
  }

  ngDoCheck(): void {
    this.form.check();
  }

  /**
   * Focuses the text and restores the user's last selection. If Quill has not loaded yet, the
   * editor takes focus once it has.
   */
  focus(): void {
    const quill = this.quill();
    this.awaitsFocus = !quill;
    if (!quill || this.isDisabled()) return;
    // While the source is shown, the text is hidden and cannot take the focus.
    const source = this.host.querySelector<HTMLElement>('.intake-shows-source textarea');
    if (source) source.focus();
    else engine().returnToText(quill);
  }

  /** Copies the selection, as Ctrl+C does. Call it from a click or key event handler. */
  async copy(): Promise<ClipboardOutcome> {
    return this.clipboard()?.copy() ?? notReady;
  }

  /** Cuts the selection. The content is deleted only after it has reached the clipboard. */
  async cut(): Promise<ClipboardOutcome> {
    return this.clipboard()?.cut() ?? notReady;
  }

  /** Pastes at the selection. The browser may ask the user for permission first. */
  async paste(): Promise<ClipboardOutcome> {
    return this.clipboard()?.paste() ?? notReady;
  }

  /** Inserts image files at the selection. They go through the same steps as pasted files. */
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
    this.unmarkDrag = this.zone.runOutsideAngular(() => engine().markDrags(this.host, quill.root));
    this.binding = new (engine().ValueBinding)(
      quill,
      form,
      (value) => this.form.give(value),
      (cause) => this.onFault(cause),
      {
        messages: this.messages,
        format: this.format,
        onLoaded: (problems) => untracked(() => this.notices.restart(problems)),
        onMarkupDropped: (dropped) => this.onMarkupDropped(dropped),
      },
    );
    // Writing a value can cancel an upload. That happens during the write, before the form has the
    // new value, so the form must not be asked to revalidate then.
    this.clipboard()!.registerOnValidatorChange(
      () => this.binding?.isWriting || this.form.onValidatorChange?.(),
    );
    this.instance.set(quill);
    this.takeMarkupRules();
    this.show();
    this.describe();
    this.control.onLoaded();
    if (this.awaitsFocus) this.focus();
    this.zone.run(() => this.ready.emit(quill));
  }

  /** @internal */
  protected retry(problem: EditorProblem): void {
    problem.retry?.();
    // The button is about to be removed, so focus moves to the text to avoid being lost.
    this.focus();
  }

  /** @internal */
  protected dismiss(problem: EditorProblem): void {
    this.notices.dismiss(problem);
    // The dismiss button is about to be removed, so focus moves to the text to avoid being lost.
    this.focus();
  }

  /** @internal */
  protected onClick(event: MouseEvent): void {
    const quill = this.quill();
    // The browser forwards a click on the editor's `<label>` to the host element.
    if (event.target === this.host) this.focus();
    else if (quill) engine().selectClickedImage(quill, event);
  }

  private onMarkupDropped(dropped: DroppedMarkup): void {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.hasWarned) {
      this.hasWarned = true;
      engine().warnOfDroppedMarkup(dropped);
    }
    untracked(() => this.zone.run(() => this.markupDropped.emit(dropped)));
  }

  private onFault(cause: unknown): void {
    const message = this.messages.valueIncomplete;
    if (this.notices.shown().some(({ problem }) => problem.message === message)) return;
    this.notices.report([{ reason: 'failed', message, cause }]);
    this.errorHandler.handleError(cause);
  }

  /** Returns whether the rules have changed. A template may well give equal ones in a new object. */
  private takeMarkupRules(): boolean {
    const before = JSON.stringify(this.markup.rules);
    this.markup.rules = engine().markupRulesOf({
      keepMarkup: this.keepMarkup(),
      blockStyles: this.blockStyles(),
      textStyles: this.textStyles(),
    });
    return JSON.stringify(this.markup.rules) !== before;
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
      describedby: [
        this.frame?.describedBy() || this.ariaDescribedby(),
        !this.isLocked() && this.toolsHost.hintId,
      ]
        .filter(Boolean)
        .join(' '),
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

function rulesOrBoolean(
  value: MarkupRules | boolean | string | null | undefined,
): MarkupRules | boolean {
  return value && typeof value === 'object' ? value : booleanAttribute(value);
}
