import type Quill from 'quill';
import { fit } from '../document/fit';
import type { EditorMessages } from '../document/messages';
import { lossProblems, type EditorProblem } from '../document/problem';
import type { EditorValue } from '../document/value';
import { offerLength } from '../document/visible-length';
import { readValue } from '../sources/stored-value';
import { beforeWrite } from './before-write';
import { isComposing } from './composition';
import { withNewHistory } from './history';
import { LiveValue, type Snapshot, type ValueForm } from './live-value';
import { writeContents } from './rebuild';
import { schemaOf, watchFaults } from './schema-of';

/** Carries values into a Quill editor, and its edits out as values. */
export class ValueBinding {
  private readonly live: LiveValue;
  isWriting = false;
  /** The last value held text of an open composition, of which Quill knows nothing. */
  private composed = false;
  private withdrawLength?: () => void;

  constructor(
    private readonly quill: Quill,
    private readonly form: () => ValueForm,
    private readonly onEdit: (value: EditorValue) => void,
    /** The value is not all that the screen shows. */
    private readonly onFault: (cause: unknown) => void,
  ) {
    watchFaults(quill, onFault);
    this.live = new LiveValue(quill);
    quill.on('editor-change', this.onChange);
    quill.root.addEventListener('input', this.onInput);
    quill.on('composition-end', this.onCompositionEnd);
  }

  /** Shows a value, and tells what of it could not be shown. */
  write(value: unknown, messages: Required<EditorMessages>): EditorProblem[] {
    const { quill } = this;
    const schema = schemaOf(quill);
    const read = readValue(value, this.form().format, schema);
    const { ops, ...losses } = fit(read?.ops ?? [], schema);
    // Quill holds edits back during a composition, and would hold this one back too.
    this.isWriting = true;
    this.composed = false;
    beforeWrite(quill);
    quill.scroll.batchEnd();
    const selection = quill.hasFocus() ? quill.getSelection() : null;
    try {
      withNewHistory(quill, () => writeContents(quill, ops));
    } finally {
      this.isWriting = false;
    }

    if (selection)
      quill.setSelection(Math.min(selection.index, quill.getLength() - 1), 0, 'silent');
    if (!read) return [{ reason: 'value', message: messages.valueUnreadable }];
    return lossProblems({ ...losses, lost: [...read.lost, ...losses.lost] }, messages);
  }

  destroy(): void {
    this.quill.off('editor-change', this.onChange);
    this.quill.off('composition-end', this.onCompositionEnd);
    this.quill.root.removeEventListener('input', this.onInput);
    this.withdrawLength?.();
  }

  private readonly onChange = (type: string): void => {
    if (type === 'text-change' && !this.isWriting) this.emit(false);
  };

  private readonly onInput = (): void => {
    if (isComposing(this.quill)) this.emit(true);
  };

  /** A composition that was called off is no change to Quill, but the form has seen its text. */
  private readonly onCompositionEnd = (): void => {
    if (this.composed) this.emit(false);
  };

  private emit(composed: boolean): void {
    let snapshot: Snapshot;
    try {
      snapshot = this.live.read(this.form());
    } catch (cause) {
      return this.onFault(cause);
    }
    const { value, visibleLength } = snapshot;
    this.composed = composed;
    this.withdrawLength = offerLength(value, visibleLength);
    this.onEdit(value);
  }
}
