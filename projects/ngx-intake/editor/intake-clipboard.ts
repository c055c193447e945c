import { isPlatformBrowser } from '@angular/common';
import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  forwardRef,
  inject,
  Injector,
  input,
  NgZone,
  output,
  PLATFORM_ID,
  type Signal,
} from '@angular/core';
import { computed, signal } from '@angular/core';
import {
  NG_VALIDATORS,
  type AbstractControl,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { QuillEditorComponent, QuillService } from 'ngx-quill';
import type Quill from 'quill';
import { announceProblems } from './announce-problems';
import type { ClipboardCommands } from './clipboard/commands';
import { CopyStore } from './clipboard/copy-store';
import type { FileDropTarget } from './clipboard/drop-at-selection';
import { notReady, type ClipboardOutcome, type PasteReport } from './clipboard/outcome';
import type { PasteHost } from './clipboard/paste';
import type { PasteNotices } from './clipboard/paste-notices';
import { injectSettings } from './clipboard/settings';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import { handleFileDrops } from './file-drops';
import { engine, quillWithEngine, withEngine } from './load-engine';
import { sanitizeWriteValue } from './quill/patches/sanitize-write-value';
import type { EditorProblem } from './reporting/problem';
import type { ImageUpload, Uploads } from './uploads/uploads';

/** Takes over copy, cut, paste, drag and drop on an ngx-quill editor. */
@Directive({
  selector: 'quill-editor[intakeClipboard]',
  exportAs: 'intakeClipboard',
  providers: [
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeClipboard), multi: true },
    { provide: QuillService, useFactory: quillWithEngine },
  ],
})
export class IntakeClipboard implements Validator {
  /** Whether content from outside the app arrives as text, or with cleaned formatting. */
  readonly externalPaste = input<PastePolicy>();
  /** Paste interceptors for this editor only. They run after those of `withPasteInterceptors`. */
  readonly pasteInterceptors = input<readonly PasteInterceptorFn[]>([]);
  /** Emits after each paste, drop or insertion of image files. */
  readonly pasted = output<PasteReport>();
  /**
   * Emits when content is refused or lost, or an operation fails. The message is also announced to
   * screen readers.
   */
  readonly problem = output<EditorProblem>();

  private readonly settings = injectSettings();
  private readonly injector = inject(Injector);
  private readonly store = inject(CopyStore);
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** `Uploads` is created when Quill is, so that its code stays out of the app's initial bundle. */
  private readonly uploader = signal<Uploads | undefined>(undefined);
  private readonly pasteNotices = signal<PasteNotices | undefined>(undefined);
  private quill?: Quill;
  private control?: AbstractControl;
  private clipboard?: ClipboardCommands;
  private onValidatorChange?: () => void;

  /** The image uploads that are in progress. */
  readonly uploads: Signal<readonly ImageUpload[]> = computed(
    () => this.uploader()?.pending() ?? [],
  );

  /**
   * The problems that still hold, for the app to show: those of the latest paste, and those of
   * failed uploads, which have `retry`.
   */
  readonly notices: Signal<readonly EditorProblem[]> = computed(() => [
    ...(this.pasteNotices()?.current() ?? []),
    ...(this.uploader()?.failures() ?? []),
  ]);

  /** @internal */
  dropTarget?: FileDropTarget;

  constructor() {
    const editor = inject(QuillEditorComponent, { self: true });
    if (isPlatformBrowser(inject(PLATFORM_ID)))
      sanitizeWriteValue(editor, inject(QuillService), (use) =>
        withEngine(({ cancelPendingEdits, cleanForQuill }) => {
          if (this.quill) cancelPendingEdits(this.quill);
          use(cleanForQuill);
        }),
      );
    // ngx-quill puts Quill's own toolbar inside this element.
    this.zone.runOutsideAngular(() => handleFileDrops(this.host, () => this.dropTarget));
    const created = editor.onEditorCreated.subscribe((quill: Quill) =>
      this.zone.runOutsideAngular(() => this.attach(quill)),
    );
    this.destroyRef.onDestroy(() => created.unsubscribe());
  }

  /** Copies the selection, as Ctrl+C does. Call it from a click or key event handler. */
  async copy(): Promise<ClipboardOutcome> {
    return this.clipboard?.copy('copy') ?? notReady;
  }

  /** Cuts the selection. The content is deleted only after it has reached the clipboard. */
  async cut(): Promise<ClipboardOutcome> {
    return this.clipboard?.copy('cut') ?? notReady;
  }

  /** Pastes at the selection. The browser may ask the user for permission first. */
  async paste(): Promise<ClipboardOutcome> {
    return this.clipboard?.paste() ?? notReady;
  }

  /** Inserts image files at the selection. They go through the same steps as pasted files. */
  async insertFiles(files: Iterable<File>): Promise<ClipboardOutcome> {
    return this.clipboard?.insertFiles(files) ?? notReady;
  }

  validate(control?: AbstractControl): ValidationErrors | null {
    this.control = control ?? this.control;
    const pending = this.uploader()?.count();
    return pending
      ? { imageUpload: { pending, message: this.settings.messages.uploadPending } }
      : null;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.onValidatorChange = listener;
  }

  private attach(quill: Quill): void {
    this.destroyRef.onDestroy(engine().attachPatches(quill));
    const uploader = new (engine().Uploads)(this.settings, this.injector, {
      onPendingChange: () => this.zone.run(() => this.onValidatorChange?.()),
      onProblem: (problem) => this.report([problem]),
    });
    const notices = new (engine().PasteNotices)(quill, (problems) =>
      announceProblems(this.host, problems),
    );
    this.uploader.set(uploader);
    this.pasteNotices.set(notices);
    const { commands, dropTarget, detach } = engine().attachClipboard(
      this.hostFor(quill, uploader, notices),
      this.store,
      uploader,
      notices,
    );
    this.quill = quill;
    this.clipboard = commands;
    this.dropTarget = dropTarget;
    this.destroyRef.onDestroy(() => {
      detach();
      // Angular removes a destroyed directive's validator but does not revalidate the control, so
      // the `imageUpload` error would remain.
      if (uploader.count()) queueMicrotask(() => this.control?.updateValueAndValidity?.());
      uploader.cancelAll();
      this.clipboard = undefined;
      this.dropTarget = undefined;
    });
  }

  private hostFor(
    quill: Quill,
    uploader: Uploads,
    notices: PasteNotices,
  ): Omit<PasteHost, 'trackedRanges'> {
    return {
      quill,
      settings: this.settings,
      injector: this.injector,
      policy: () => this.externalPaste() ?? this.settings.externalPaste,
      interceptors: this.pasteInterceptors,
      isDestroyed: () => this.destroyRef.destroyed,
      onStart: () => notices.clear(),
      onContent: ({ files }) => {
        uploader.expect(files);
        notices.expectInsertion();
      },
      onPasted: (report) => this.zone.run(() => this.pasted.emit(report)),
      onProblems: (problems, isInserted) => {
        notices.add(problems, isInserted);
        this.report(problems);
      },
    };
  }

  private report(problems: readonly EditorProblem[]): void {
    if (this.destroyRef.destroyed) return;
    announceProblems(this.host, problems);
    for (const problem of problems) {
      this.zone.run(() => this.problem.emit(problem));
      // A paste step that throws is a bug, which must be visible even if nothing listens to
      // `problem`.
      if (problem.reason === 'failed') this.errorHandler.handleError(problem.cause);
    }
  }
}
