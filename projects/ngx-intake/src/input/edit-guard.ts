import type { FilterEdit, FilterProblem } from '../filters/input-filter';
import { judgePaste, judgeTyping, type Field } from '../filters/judge';
import { numberLocale } from '../filters/number-locale';
import {
  editAtSelection,
  editBetween,
  isActive,
  liftMaxLength,
  rewrite,
  select,
  type TextBox,
} from './text-box';

/** What the guard needs from the directive. */
export interface GuardHost {
  field(): Field;
  /** The text that the model was last taken from. */
  text(): string;
  /** The person changed the text. */
  accept(text: string, pasted: boolean): void;
  refuse(problem: FilterProblem, text: string): void;
}

/** The way of a keystroke: judges each edit of a text box, before it happens wherever it can. */
export class EditGuard {
  readonly #box: TextBox;
  readonly #host: GuardHost;
  /** The browser's next `input` event is for an edit that has passed. */
  #passed?: 'typed' | 'pasted';
  /** The events that arrive are those of the guard's own correction. */
  #correcting = false;
  #numpadDecimal = false;
  /** An open composition, with the last text of it that could have been typed. */
  #composition?: FilterEdit;
  /** The raw text of the last drop. */
  #dropped?: string;
  #restoreMaxLength?: () => void;

  constructor(box: TextBox, host: GuardHost) {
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
      this.#liftMaxLength();
    },
    compositionend: (): void => this.#endComposition(),
    input: (event: InputEvent): void => this.#onInput(event),
  };

  /** Forgets the edits under way. */
  reset(): void {
    this.#composition = this.#passed = undefined;
    this.#restoreMaxLength?.();
  }

  #onBeforeInput(event: InputEvent): void {
    if (this.#correcting || this.#composition || !event.cancelable || !this.#isOpenTo(event))
      return;
    const field = this.#host.field();
    // In an `input`, Enter submits the form.
    const isBreak = field.multiline && /^insert(LineBreak|Paragraph)$/.test(event.inputType);
    const text = isBreak ? '\n' : event.inputType === 'insertText' && event.data;
    // WebKit applies `maxlength` first, and leaves no text to judge.
    if (
      text === '' &&
      this.#box.value.length >= field.maxLength &&
      !editAtSelection(this.#box, '').replaced
    ) {
      this.#host.refuse({ reason: 'length', max: field.maxLength }, text);
    }
    if (!text) return;
    const edit = { ...editAtSelection(this.#box, text), decimalKey: this.#isDecimalKey(text) };
    // Android's keyboard offers the clipboard as one insertion, with no paste event.
    if (isSeveralCharacters(text)) this.#intercept(event, edit, judgePaste(edit, field), 'pasted');
    else this.#intercept(event, edit, judgeTyping(edit, field), 'typed');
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
    if (!text || !this.#isOpenTo(event)) return;
    const edit = editAtSelection(this.#box, text);
    this.#intercept(event, edit, judgePaste(edit, this.#host.field()), 'pasted');
  }

  #isOpenTo(event: Event): boolean {
    return !event.defaultPrevented && !this.#box.readOnly && !this.#box.disabled;
  }

  /** Lets an edit pass, makes it with other text, or refuses it. */
  #intercept(
    event: Event,
    edit: FilterEdit,
    verdict: string | FilterProblem,
    way: 'typed' | 'pasted',
  ): void {
    if (typeof verdict !== 'string') {
      event.preventDefault();
      return this.#host.refuse(verdict, edit.text);
    }
    const fits = (edit.before + verdict + edit.after).length <= this.#host.field().maxLength;
    // A browser inserts nothing for a paste event that a script made.
    const browserInserts = event.isTrusted || event.type !== 'paste';
    if (fits && browserInserts && verdict === edit.text.replaceAll('\r\n', '\n')) {
      this.#passed = way;
      return;
    }
    event.preventDefault();
    this.#correct(edit, verdict);
    this.#host.accept(this.#box.value, way === 'pasted');
  }

  /** Only the browser knows where a drop lands, so it is judged afterwards, by its raw text. */
  #onDrop(event: DragEvent): void {
    const text = event.dataTransfer?.getData('text/plain');
    if (!text || !this.#isOpenTo(event)) return;
    const alone = judgePaste({ before: '', text, after: '', replaced: '' }, this.#host.field());
    if (typeof alone !== 'string') {
      event.preventDefault();
      return this.#host.refuse(alone, text);
    }
    this.#dropped = text;
    this.#liftMaxLength();
    setTimeout(() => this.#restoreMaxLength?.());
  }

  /** The browser would cut a drop or a composition short, and never say so. */
  #liftMaxLength(): void {
    const restore = liftMaxLength(this.#box);
    this.#restoreMaxLength ??= () => {
      this.#restoreMaxLength = undefined;
      restore();
    };
  }

  #onInput({ inputType = '' }: InputEvent): void {
    const box = this.#box;
    const host = this.#host;
    const passed = this.#passed;
    this.#passed = undefined;
    if (this.#correcting) return;
    if (this.#composition) return this.#followComposition(this.#composition);
    if (inputType === 'insertFromDrop') this.#restoreMaxLength?.();
    if (box.value === host.text() || (passed && inputType) || /^(delete|history)/.test(inputType)) {
      return host.accept(box.value, passed === 'pasted');
    }
    const edit = this.#unannouncedEdit(inputType);
    this.#settle(edit, judgePaste(edit, host.field()), true, inputType === 'insertFromDrop');
  }

  /** Works out an edit that could not be judged beforehand: a drop, autofill, a script. */
  #unannouncedEdit(inputType: string): FilterEdit {
    const { value, selectionEnd } = this.#box;
    const previous = this.#host.text();
    const edit = editBetween(previous, value, selectionEnd ?? value.length);
    if (inputType === 'insertFromDrop') return { ...edit, text: this.#dropped ?? edit.text };
    // Test tools type by appending a character; half of `1,234` must not be read as a whole.
    const isPiece =
      /^insert(?!Replacement)/.test(inputType) || (edit.text.length === 1 && !edit.replaced);
    return isPiece ? edit : { before: '', text: value, after: '', replaced: previous };
  }

  /** Android keeps a whole word open, so the model follows once the word could have been typed. */
  #followComposition(composition: FilterEdit): void {
    const edit = this.#composed(composition);
    const verdict = judgeTyping(edit, this.#host.field());
    if (typeof verdict === 'string') {
      this.#composition = edit;
      this.#host.accept(edit.before + verdict + edit.after, false);
    } else if (composition.text) {
      this.#host.accept(this.#box.value, false);
    }
  }

  #endComposition(): void {
    const composition = this.#composition;
    const host = this.#host;
    this.reset();
    if (!composition) return;
    const edit = this.#composed(composition);
    if (!edit.text) return host.accept(this.#box.value, false);
    const verdict = judgeTyping(edit, host.field());
    if (typeof verdict !== 'string' && composition.text && edit.text.startsWith(composition.text)) {
      // A word that went wrong at its last key loses that key, not all its letters.
      host.refuse(verdict, edit.text.slice(composition.text.length));
      return this.#settle(composition, judgeTyping(composition, host.field()), false, true);
    }
    this.#settle(edit, verdict, false, true);
  }

  #composed({ before, after, replaced }: FilterEdit): FilterEdit {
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
  #settle(
    edit: FilterEdit,
    verdict: string | FilterProblem,
    pasted: boolean,
    undoable: boolean,
  ): void {
    const refused = typeof verdict !== 'string';
    const text = refused ? edit.replaced : verdict;
    if (this.#box.value !== edit.before + text + edit.after) this.#correct(edit, text, undoable);
    if (refused) {
      select(this.#box, edit.before.length, edit.before.length + text.length);
      this.#host.refuse(verdict, edit.text);
    }
    this.#host.accept(this.#box.value, pasted && !refused);
  }

  #correct({ before, after }: FilterEdit, text: string, undoFirst = false): void {
    this.#correcting = true;
    // Otherwise the person's next undo would bring the uncorrected text back.
    if (undoFirst && isActive(this.#box)) this.#box.ownerDocument.execCommand?.('undo');
    rewrite(this.#box, before + text + after, (before + text).length);
    this.#correcting = false;
  }
}

function isSeveralCharacters(text: string): boolean {
  return text.length > 1 && new Intl.Segmenter().segment(text).containing(0)!.segment !== text;
}
