import { ChangeDetectorRef, ElementRef, inject, NgZone, signal } from '@angular/core';
import { Validators } from '@angular/forms';
import { FormSync } from 'ngx-intake/private';
import type { EditorValue } from './value/editor-value';

/** An editor's side of its form control. Create it in the editor's injection context. */
export class FormLink {
  /** The value that was written or given out last. */
  readonly value = signal<unknown>(null, { equal: () => false });
  readonly isDisabled = signal(false);
  readonly isRequired = signal(false);
  readonly isInvalid = signal(false);
  onTouched?: () => void;
  onValidatorChange?: () => void;

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly view = inject(ChangeDetectorRef);
  private readonly sync = new FormSync((value) => this.take(value));
  private hasLeft = false;
  private onChange?: (value: EditorValue) => void;

  /** `onWrite` is called for each value that is new to the editor. */
  constructor(private readonly onWrite: () => void) {}

  listen(listener: (value: EditorValue) => void): void {
    this.onChange = listener;
  }

  write(value: unknown): void {
    this.sync.write(value);
  }

  /** Gives the form an edited value. */
  give(value: EditorValue): void {
    this.zone.run(() => {
      this.value.set(value);
      this.sync.give(value, this.onChange);
      // An upload can end after the blur that `updateOn: 'blur'` commits on.
      if (this.hasLeft && !this.host.contains(this.focused())) this.onTouched?.();
      this.view.markForCheck();
    });
  }

  /** A control has no signal for its validators, so they are looked at with each check. */
  check(): void {
    this.sync.check();
    const { control } = this.sync;
    this.isRequired.set(!!control?.control?.hasValidator(Validators.required));
    // An empty form is not yet wrong, and an upload is nothing that the person can mend.
    const isWrong = Object.keys(control?.errors ?? {}).some((key) => key !== 'imageUpload');
    this.isInvalid.set(isWrong && !!(control?.touched || control?.dirty || control?.value));
  }

  onFocusOut({ relatedTarget }: FocusEvent): void {
    const page = this.host.ownerDocument;
    // The toolbar is part of the control, and so is the file picker, which takes the window's focus.
    const next = page.hasFocus() ? relatedTarget : (relatedTarget ?? this.focused());
    if (this.host.contains(next as Node | null)) return;
    this.hasLeft = true;
    this.onTouched?.();
  }

  private focused(): Element | null {
    return (this.host.getRootNode() as Document).activeElement ?? null;
  }

  private take(value: unknown): void {
    // Saving often writes the same value back, which must not cost the caret.
    if (value && typeof value === 'string' && value === this.value()) return;
    this.value.set(value);
    this.hasLeft = false;
    this.onWrite();
  }
}
