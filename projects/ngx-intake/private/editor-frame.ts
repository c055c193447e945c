import { signal } from '@angular/core';

/**
 * The state that an editor shares with the `mat-form-field` around it. `IntakeMatInput` provides
 * it.
 */
export class EditorFrame {
  /** The editor sets this signal. The form field's directive sets the others. */
  readonly state = signal({ isEmpty: true, isRequired: false, isDisabled: false });
  /** The ids of the field's hints and errors. */
  readonly describedBy = signal('');
  /** Whether the form field's label rests where the editor would show its placeholder. */
  readonly hidesPlaceholder = signal(false);
  readonly isInvalid = signal(false);
}
