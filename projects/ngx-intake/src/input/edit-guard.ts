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

/** What the guard needs from the directive. */
export interface EditGuardHost {
  field(): FieldConfig;
  /** The text that the model was last taken from. */
  text(): string;
  /** The person changed the text. */
  accept(text: string, pasted: boolean): void;
  reject(problem: FilterProblem, text: string): void;
}

/** The way of a keystroke: judges each edit of a text box, before it happens wherever it can. */
export class EditGuard {
  readonly #box: TextBox;
  readonly #host: EditGuardHost;
  /** The browser's next `input` event is for an edit that has passed. */
  #approvedKind?: MaskEdit['kind'];
  /** The events that arrive are those of the guard's own correction. */
  #correcting = false;
  #numpadDecimal = false;
  /** An open composition, with the last text of it that could have been typed. */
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

  /** Forgets the edits under way. */
  reset(): void {
    this.#composition = this.#approvedKind = undefined;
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
    // WebKit applies `maxlength` first, and leaves no text to judge.
    if (
      text === '' &&
      this.#box.value.length >= field.maxLength &&
      !editAtSelection(this.#box, '').replaced
    ) {
      this.#host.reject({ reason: 'length', max: field.maxLength }, text);
    }
    if (!text) return;
    const edit = { ...editAtSelection(this.#box, text), decimalKey: this.#isDecimalKey(text) };
    // Android's keyboard offers the clipboard as one insertion, with no paste event.
    this.#intercept(event, { ...edit, kind: isSeveralCharacters(text) ? 'paste' : 'type' });
  }

  /** Only the browser knows how far a word reaches, so such a deletion is judged afterwards. */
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
    // A touch keypad offers only the separator of the device's language.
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

  /** Lets an edit pass, makes it with other text, or refuses it. */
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
      this.#approvedKind = edit.kind;
      return;
    }
    event.preventDefault();
    this.#correct(result);
    this.#host.accept(this.#box.value, edit.kind === 'paste');
  }

  /** Only the browser knows where a drop lands, so it is judged afterwards, by its raw text. */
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

  /** The browser would cut a drop or a composition short, and never say so. */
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
    const approvedKind = this.#approvedKind;
    this.#approvedKind = undefined;
    if (this.#correcting) return;
    if (this.#composition) return this.#updateComposition(this.#composition);
    if (inputType === 'insertFromDrop') this.#restoreMaxLength?.();
    const isDeletion = inputType.startsWith('delete');
    const needsNoFilter = isDeletion
      ? !host.field().filter.edit || inputType === 'deleteByDrag'
      : inputType.startsWith('history');
    if (box.value === host.text() || (approvedKind && inputType) || needsNoFilter)
      return host.accept(box.value, approvedKind === 'paste');
    if (!isDeletion)
      return this.#filterAppliedEdit(
        { ...this.#inferEdit(inputType), kind: 'paste' },
        inputType === 'insertFromDrop',
      );
    const edit = editBetween(host.text(), box.value, box.selectionEnd ?? 0);
    // Android's Backspace cannot be judged beforehand.
    this.#filterAppliedEdit(
      {
        ...edit,
        kind:
          inputType === 'deleteContentBackward' && edit.replaced.length === 1 ? 'backspace' : 'cut',
      },
      false,
    );
  }

  /** Works out an edit that could not be judged beforehand: a drop, autofill, a script. */
  #inferEdit(inputType: string): FilterEdit {
    const { value, selectionEnd } = this.#box;
    const previous = this.#host.text();
    const edit = editBetween(previous, value, selectionEnd ?? value.length);
    if (inputType === 'insertFromDrop') return { ...edit, text: this.#droppedText ?? edit.text };
    // Test tools type by appending a character; half of `1,234` must not be read as a whole.
    const isPiece =
      /^insert(?!Replacement)/.test(inputType) || (edit.text.length === 1 && !edit.replaced);
    return isPiece ? edit : { before: '', text: value, after: '', replaced: previous };
  }

  /** Android keeps a whole word open, so the model follows once the word could have been typed. */
  #updateComposition(composition: FilterEdit): void {
    const edit = this.#compositionEdit(composition);
    const result = filterEdit({ ...edit, kind: 'type' }, this.#host.field());
    if (!('reason' in result)) {
      this.#composition = edit;
      this.#host.accept(result.text, false);
    } else if (composition.text) {
      this.#host.accept(this.#box.value, false);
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
      // A word that went wrong at its last key loses that key, not all its letters.
      host.reject(result, edit.text.slice(composition.text.length));
      return this.#filterAppliedEdit({ ...composition, kind: 'type' }, true);
    }
    this.#filterAppliedEdit({ ...edit, kind: edit.text ? 'type' : 'cut' }, true);
  }

  #compositionEdit({ before, after, replaced }: FilterEdit): FilterEdit {
    const { value, selectionEnd } = this.#box;
    const inPlace =
      value.length >= (before + after).length && value.startsWith(before) && value.endsWith(after);
    // Android can reopen the word that stands before the caret.
    if (!inPlace) return editBetween(before + replaced + after, value, selectionEnd ?? 0);
    return {
      before,
      text: value.slice(before.length, value.length - after.length),
      after,
      replaced,
    };
  }

  /** Corrects or takes back an edit that the browser has already made. */
  #filterAppliedEdit(edit: MaskEdit, undoable: boolean): void {
    const result = filterEdit(edit, this.#host.field());
    const isRejected = 'reason' in result;
    const change = isRejected ? applyEdit(edit, edit.replaced) : result;
    if (this.#box.value !== change.text) this.#correct(change, undoable);
    if (isRejected) {
      select(this.#box, edit.before.length, change.caret);
      this.#host.reject(result, edit.text);
    }
    this.#host.accept(this.#box.value, edit.kind === 'paste' && !isRejected);
  }

  #correct({ text, caret }: FilterChange, undoFirst = false): void {
    this.#correcting = true;
    // Otherwise the person's next undo would bring the uncorrected text back.
    if (undoFirst && isActive(this.#box)) this.#box.ownerDocument.execCommand?.('undo');
    setTextUndoably(this.#box, text, caret);
    this.#correcting = false;
  }
}

function isSeveralCharacters(text: string): boolean {
  return text.length > 1 && new Intl.Segmenter().segment(text).containing(0)!.segment !== text;
}
