import { ChangeDetectorRef, ElementRef, inject, NgZone, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { FormSync } from 'ngx-intake/private';
import type { EditorValue } from './value/editor-value';

/** What `FormLink` needs from the editor. */
export interface FormLinkHost {
  /** The form has written a value that the editor has to load. */
  onWrite(): void;
  keepsTyping(): boolean;
  /** Whether an editor with no value has more than its one empty line. */
  hasBlankLines(): boolean;
}

/** Connects an editor to its Angular form control. Create it in the editor's injection context. */
export class FormLink {
  /** The latest value, whether the form wrote it or the editor emitted it. */
  readonly value = signal<unknown>(null, { equal: () => false });
  readonly isDisabled = signal(false);
  readonly isRequired = signal(false);
  readonly isInvalid = signal(false);
  onTouched?: () => void;
  onValidatorChange?: () => void;

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);
  private readonly sync = new FormSync({
    apply: (value) => this.take(value),
    shows: (value, isReset) => this.shows(value, isReset),
    isSame: isSameValue,
    keepsTyping: () => this.editor.keepsTyping(),
  });
  private hasLeft = false;
  private isEdited = false;

  constructor(private readonly editor: FormLinkHost) {}

  listen(listener: (value: EditorValue) => void): void {
    this.sync.onChange = listener as (value: unknown) => void;
  }

  write(value: unknown): void {
    this.sync.write(value);
  }

  /** Emits an edited value to the form. */
  give(value: EditorValue): void {
    this.zone.run(() => {
      this.value.set(value);
      this.isEdited = true;
      this.sync.emit(value);
      // With `updateOn: 'blur'`, the form commits a value only when `onTouched` is called. An
      // upload can change the value after the editor has lost focus, so `onTouched` is called
      // again.
      if (this.hasLeft && !this.host.contains(this.focused())) this.onTouched?.();
      this.view.markForCheck();
    });
  }

  /**
   * Updates the required and invalid states. Call it from `ngDoCheck`, because a form control has
   * no signal for changes to its validators.
   */
  check(): void {
    this.sync.check();
    const { control } = this.sync;
    this.isRequired.set(!!control?.control?.hasValidator(Validators.required));
    // A control that is empty, untouched and pristine is not shown as invalid. Nor is one whose
    // only error is a pending upload, which the user cannot fix.
    const isWrong = Object.keys(control?.errors ?? {}).some((key) => key !== 'imageUpload');
    this.isInvalid.set(isWrong && !!(control?.touched || control?.dirty || control?.value));
  }

  onFocusOut({ relatedTarget }: FocusEvent): void {
    const page = this.host.ownerDocument;
    // Moving focus to the toolbar or the file picker does not count as leaving the control. The
    // file picker takes focus from the whole window, so the active element is checked in that case.
    const next = page.hasFocus() ? relatedTarget : (relatedTarget ?? this.focused());
    if (this.host.contains(next as Node | null)) return;
    this.hasLeft = true;
    this.onTouched?.();
  }

  private focused(): Element | null {
    return (this.host.getRootNode() as Document).activeElement ?? null;
  }

  private shows(value: unknown, isReset: boolean): boolean {
    if (!isSameValue(value, this.value())) return false;
    // An editor with no value may still hold blank lines or a waiting paste, which have to go.
    if (!value) return !isReset && !this.editor.hasBlankLines();
    // The app may have changed a delta since it last wrote that object.
    return typeof value === 'string' || this.isEdited;
  }

  private take(value: unknown): void {
    // Apps often write the same value back after saving. Reloading it would lose the caret
    // position.
    if (value && typeof value === 'string' && value === this.value()) return;
    this.value.set(value);
    this.hasLeft = this.isEdited = false;
    this.editor.onWrite();
  }
}

/** A delta comes back from a store or a server as a copy, or as JSON. */
function isSameValue(a: unknown, b: unknown): boolean {
  const textOf = (value: unknown): unknown =>
    value && typeof value === 'object' ? JSON.stringify(value) : (value ?? '');
  return a === b || textOf(a) === textOf(b);
}
