import type Quill from 'quill';
import type { EditorValue } from '../../value/editor-value';
import { cacheLength } from '../../value/visible-length';
import { isComposing } from '../internals';
import { onFormatError } from '../schema/quill-schema';
import { loadValue, type LoadHost } from './load-value';
import { ValueSerializer, type Snapshot, type ValueOptions } from './value-serializer';

/** Carries values into a Quill editor, and its edits out as values. */
export class ValueBinding {
  /** A write is under way, so what Quill tells its listeners is no edit. */
  isWriting = false;
  private readonly serializer: ValueSerializer;
  /** The last value held text of an open composition, of which Quill knows nothing. */
  private composed = false;
  private withdrawLength?: () => void;

  constructor(
    private readonly quill: Quill,
    private readonly options: () => ValueOptions,
    private readonly onEdit: (value: EditorValue) => void,
    /** The value is not all that the screen shows. */
    private readonly onFault: (cause: unknown) => void,
    private readonly host: LoadHost,
  ) {
    onFormatError(quill, onFault);
    this.serializer = new ValueSerializer(quill);
    quill.on('editor-change', this.onChange);
    quill.root.addEventListener('input', this.onInput);
    quill.on('composition-end', this.onCompositionEnd);
  }

  write(value: unknown): void {
    this.composed = false;
    this.isWriting = true;
    try {
      loadValue(this.quill, value, this.host);
    } finally {
      this.isWriting = false;
    }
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
      snapshot = this.serializer.serialize(this.options());
    } catch (cause) {
      return this.onFault(cause);
    }
    const { value, visibleLength } = snapshot;
    this.composed = composed;
    this.withdrawLength = cacheLength(value, visibleLength);
    this.onEdit(value);
  }
}
