import { applyEdit, filterEdit, type FieldConfig } from '../filters/apply-filter';
import type { FilterChange, FilterEdit, FilterProblem, MaskEdit } from '../filters/input-filter';
import { numberLocale } from '../filters/number-locale';
import {
  editAtSelection,
  editBetween,
  isActive,
  select,
  setTextUndoably,
  suspendMaxLength,
  type TextBox,
} from './text-box';

/** What the guard needs from the field's controller. */
export interface EditGuardHost {
  field(): FieldConfig;
  /** The editable text from which the current model was parsed. */
  text(): string;
  /** The user changed the text, by `edit` if the guard has seen what they did. */
  accept(text: string, edit?: MaskEdit): void;
  reject(problem: FilterProblem, text: string): void;
}

/**
 * Turns the DOM events of a text box into edits, and runs each through the filter. An edit is
 * filtered before the browser applies it wherever the event can be cancelled, and otherwise
 * corrected afterwards.
 */
export class EditGuard {
  readonly #box: TextBox;
  readonly #host: EditGuardHost;
  /**
   * Set when an edit has passed the filter, so that its `input` event is not filtered again.
   * `result` is the text to show then, if that is not the browser's.
   */
  #approved?: MaskEdit & { readonly result?: FilterChange };
  /**
   * Set while the guard changes the text itself, so that it ignores the events that this causes.
   */
  #correcting = false;
  #numpadDecimal = false;
  /** The IME composition in progress, with the last text of it that the filter accepted. */
  #composition?: FilterEdit;
  /** The raw text of the last drop. */
  #droppedText?: string;
  #restoreMaxLength?: () => void;

  constructor(box: TextBox, host: EditGuardHost) {
    this.#box = box;
    this.#host = host;
  }

  /** The listeners for the box, by event type. */
  readonly listeners = {
    keydown: (event: KeyboardEvent): void => {
      this.#numpadDecimal = event.code === 'NumpadDecimal' || event.code === 'NumpadComma';
    },
    keyup: (): void => void (this.#numpadDecimal = false),
    beforeinput: (event: InputEvent): void => this.#onBeforeInput(event),
    paste: (event: ClipboardEvent): void => this.#onPaste(event),
    drop: (event: DragEvent): void => this.#onDrop(event),
    compositionstart: (): void => {
      this.#composition = editAtSelection(this.#box, '');
      this.#suspendMaxLength();
    },
    compositionend: (): void => this.#endComposition(),
    input: (event: InputEvent): void => this.#onInput(event),
  };

  /** Forgets any edit or composition in progress. */
  reset(): void {
    this.#composition = this.#approved = undefined;
    this.#restoreMaxLength?.();
  }

  #onBeforeInput(event: InputEvent): void {
    if (this.#correcting || this.#composition || !event.cancelable || !this.#canHandle(event))
      return;
    const field = this.#host.field();
    if (field.filter.edit && event.inputType.startsWith('delete')) return this.#onDeletion(event);
    // In an `input`, Enter submits the form.
    const isBreak = field.multiline && /^insert(LineBreak|Paragraph)$/.test(event.inputType);
    const text = isBreak ? '\n' : event.inputType === 'insertText' && event.data;
    // WebKit applies `maxlength` before this event, so a key in a full box arrives with empty data.
    if (
      text === '' &&
      this.#box.value.length >= field.maxLength &&
      !editAtSelection(this.#box, '').replaced
    ) {
      this.#host.reject({ reason: 'length', max: field.maxLength }, text);
    }
    if (!text) return;
    const edit = { ...editAtSelection(this.#box, text), decimalKey: this.#isDecimalKey(text) };
    // Android's keyboard pastes from its clipboard as one `insertText`, with no paste event.
    this.#intercept(event, { ...edit, kind: isSeveralCharacters(text) ? 'paste' : 'type' });
  }

  /**
   * Filters a deletion in a mask. Only the browser knows how much a word or line deletion removes,
   * so those are left to the `input` event.
   */
  #onDeletion(event: InputEvent): void {
    const edit = editAtSelection(this.#box, '');
    const { before, after } = edit;
    if (edit.replaced) {
      if (event.inputType !== 'deleteByDrag') this.#intercept(event, { ...edit, kind: 'cut' });
    } else if (event.inputType === 'deleteContentBackward' && before) {
      const replaced = [...before].at(-1)!;
      this.#intercept(event, {
        ...edit,
        before: before.slice(0, -replaced.length),
        replaced,
        kind: 'backspace',
      });
    } else if (event.inputType === 'deleteContentForward' && after) {
      const [replaced] = after;
      this.#intercept(event, {
        ...edit,
        after: after.slice(replaced.length),
        replaced,
        kind: 'delete',
      });
    }
  }

  #isDecimalKey(text: string): boolean {
    if (!/^[.,٫]$/.test(text)) return false;
    // A touch keypad offers only the decimal separator of the device's language, which may not be
    // the field's.
    return (
      this.#numpadDecimal ||
      (window.matchMedia?.('(pointer: coarse)').matches &&
        text ===
          numberLocale({ ...this.#host.field().context, locale: navigator.language }).decimal)
    );
  }

  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (!text || !this.#canHandle(event)) return;
    this.#intercept(event, { ...editAtSelection(this.#box, text), kind: 'paste' });
  }

  #canHandle(event: Event): boolean {
    return !event.defaultPrevented && !this.#box.readOnly && !this.#box.disabled;
  }

  /**
   * Filters an edit that has not happened yet. It lets the browser apply the edit, or cancels the
   * event and applies the filter's version, or rejects the edit.
   */
  #intercept(event: Event, edit: MaskEdit): void {
    const field = this.#host.field();
    const result = filterEdit(edit, field);
    if ('reason' in result) {
      event.preventDefault();
      return this.#host.reject(result, edit.text);
    }
    const native = applyEdit(edit, edit.text.replaceAll('\r\n', '\n'));
    const isNative =
      result.text === native.text &&
      result.caret === native.caret &&
      native.text.length <= field.maxLength;
    // A browser inserts nothing for a paste event that a script made.
    if (isNative && (event.isTrusted || event.type !== 'paste')) {
      this.#approved = edit;
      return;
    }
    // A mask has its own undo history, so it can add its literals once the browser has inserted the
    // key. That is much faster than `execCommand`, which lays the page out.
    const addsLiterals =
      field.filter.edit && edit.kind === 'type' && result.text.length > native.text.length;
    if (addsLiterals && result.text.length <= field.maxLength) {
      this.#approved = { ...edit, result };
      return;
    }
    event.preventDefault();
    this.#correct(result);
    this.#host.accept(this.#box.value, edit);
  }

  /**
   * Only the browser knows where a drop lands. So the dropped text is checked on its own here, and
   * kept to be filtered in place on the `input` event.
   */
  #onDrop(event: DragEvent): void {
    const text = event.dataTransfer?.getData('text/plain');
    if (!text || !this.#canHandle(event)) return;
    const alone = filterEdit(
      { before: '', text, after: '', replaced: '', kind: 'paste' },
      this.#host.field(),
    );
    if ('reason' in alone) {
      event.preventDefault();
      return this.#host.reject(alone, text);
    }
    this.#droppedText = text;
    this.#suspendMaxLength();
    setTimeout(() => this.#restoreMaxLength?.());
  }

  /** The browser would silently truncate a drop or a composition to fit `maxlength`. */
  #suspendMaxLength(): void {
    const restore = suspendMaxLength(this.#box);
    this.#restoreMaxLength ??= () => {
      this.#restoreMaxLength = undefined;
      restore();
    };
  }

  #onInput({ inputType = '' }: InputEvent): void {
    const box = this.#box;
    const host = this.#host;
    const approved = this.#approved;
    this.#approved = undefined;
    if (this.#correcting) return;
    if (this.#composition) return this.#updateComposition(this.#composition);
    if (inputType === 'insertFromDrop') this.#restoreMaxLength?.();
    if (approved?.result && inputType) {
      const { text, caret } = approved.result;
      // Setting the value puts the caret at the end.
      box.value = text;
      if (caret < text.length) select(box, caret, caret);
    }
    const isDeletion = inputType.startsWith('delete');
    const needsNoFilter = isDeletion
      ? !host.field().filter.edit || inputType === 'deleteByDrag'
      : inputType.startsWith('history');
    if (box.value === host.text() || (approved && inputType) || needsNoFilter)
      return host.accept(box.value, approved);
    if (!isDeletion)
      return this.#filterAppliedEdit(
        { ...this.#inferEdit(inputType), kind: 'paste' },
        inputType === 'insertFromDrop',
      );
    const edit = editBetween(host.text(), box.value, box.selectionEnd ?? 0);
    // Android's Backspace cannot be cancelled in `beforeinput`, so it is filtered here.
    this.#filterAppliedEdit(
      {
        ...edit,
        kind:
          inputType === 'deleteContentBackward' && edit.replaced.length === 1 ? 'backspace' : 'cut',
      },
      false,
    );
  }

  /**
   * Reconstructs an edit that could not be filtered in advance, such as a drop, autofill or a
   * script's.
   */
  #inferEdit(inputType: string): FilterEdit {
    const { value, selectionEnd } = this.#box;
    const previous = this.#host.text();
    const edit = editBetween(previous, value, selectionEnd ?? value.length);
    if (inputType === 'insertFromDrop') return { ...edit, text: this.#droppedText ?? edit.text };
    // Test tools type by appending one character at a time. That counts as an insertion, because
    // the unfinished start of `1,234` must not be read as a whole pasted value.
    const isPiece =
      /^insert(?!Replacement)/.test(inputType) || (edit.text.length === 1 && !edit.replaced);
    return isPiece ? edit : { before: '', text: value, after: '', replaced: previous };
  }

  /**
   * Updates the model during a composition. Android composes each whole word, so waiting for
   * `compositionend` would leave the model behind the text.
   */
  #updateComposition(composition: FilterEdit): void {
    const edit = this.#compositionEdit(composition);
    const result = filterEdit({ ...edit, kind: 'type' }, this.#host.field());
    if (!('reason' in result)) {
      this.#composition = edit;
      this.#host.accept(result.text, { ...edit, kind: 'type' });
    } else if (composition.text) {
      this.#host.accept(this.#box.value);
    }
  }

  #endComposition(): void {
    const composition = this.#composition;
    const host = this.#host;
    this.reset();
    if (!composition) return;
    const edit = this.#compositionEdit(composition);
    const result = filterEdit({ ...edit, kind: 'type' }, host.field());
    if ('reason' in result && composition.text && edit.text.startsWith(composition.text)) {
      // If only the end of the composed word is rejected, the part that the filter accepted stays.
      host.reject(result, edit.text.slice(composition.text.length));
      return this.#filterAppliedEdit({ ...composition, kind: 'type' }, true);
    }
    this.#filterAppliedEdit({ ...edit, kind: edit.text ? 'type' : 'cut' }, true);
  }

  #compositionEdit({ before, after, replaced }: FilterEdit): FilterEdit {
    const { value, selectionEnd } = this.#box;
    const inPlace =
      value.length >= (before + after).length && value.startsWith(before) && value.endsWith(after);
    // Android can extend a composition over the word before the caret, outside the starting
    // selection.
    if (!inPlace) return editBetween(before + replaced + after, value, selectionEnd ?? 0);
    return {
      before,
      text: value.slice(before.length, value.length - after.length),
      after,
      replaced,
    };
  }

  /** Filters an edit that the browser has already applied, and corrects or reverts it. */
  #filterAppliedEdit(edit: MaskEdit, undoable: boolean): void {
    const result = filterEdit(edit, this.#host.field());
    const isRejected = 'reason' in result;
    const change = isRejected ? applyEdit(edit, edit.replaced) : result;
    if (this.#box.value !== change.text) this.#correct(change, undoable);
    if (isRejected) {
      select(this.#box, edit.before.length, change.caret);
      this.#host.reject(result, edit.text);
    }
    this.#host.accept(this.#box.value, isRejected ? undefined : edit);
  }

  #correct({ text, caret }: FilterChange, undoFirst = false): void {
    this.#correcting = true;
    // The browser's edit is undone first, or the user's next undo would bring the unfiltered text
    // back.
    if (undoFirst && isActive(this.#box)) this.#box.ownerDocument.execCommand?.('undo');
    setTextUndoably(this.#box, text, caret);
    this.#correcting = false;
  }
}

function isSeveralCharacters(text: string): boolean {
  return text.length > 1 && new Intl.Segmenter().segment(text).containing(0)!.segment !== text;
}
