import { signal } from '@angular/core';

/** What an editor and a form field around it tell each other. The field's directive provides it. */
export class EditorFrame {
  /** Set by the editor. */
  readonly state = signal({ isEmpty: true, isRequired: false, isDisabled: false });
  /** The ids of the field's hints and errors. */
  readonly describedBy = signal('');
  /** The label lies where the placeholder would. */
  readonly hidesPlaceholder = signal(false);
  readonly isInvalid = signal(false);
}
