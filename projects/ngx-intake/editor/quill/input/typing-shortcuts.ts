import { decodePaths, lengthOf, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { createState, type EditorState } from '../../editing/editor-state';
import { shortcutAt, type Shortcut, type ShortcutRules } from '../../editing/shortcuts';
import { readLine, type LineBlot } from '../blots/line-blots';
import { runAsUndoStep } from '../commands/run-command';
import { isComposing } from '../internals';
import { isCommand } from '../patches/apply-delta';
import { isUndoOrRedo } from '../patches/history';
import { schemaOf } from '../schema/quill-schema';

const shortcutsByEditor = new WeakMap<Quill, TypingShortcuts>();

export function shortcutsOf(quill: Quill): TypingShortcuts | undefined {
  return shortcutsByEditor.get(quill);
}

/** Turns typed marks into formats, each as an undo step of its own. */
export class TypingShortcuts {
  /** Where the caret is while the last shortcut is the last change. */
  private justMade?: number;

  constructor(
    private readonly quill: Quill,
    private readonly rules: () => ShortcutRules,
  ) {
    shortcutsByEditor.set(quill, this);
    quill.on('text-change', (change: Delta, _: Delta, source: string) =>
      this.onTextChange(change, source),
    );
  }

  /** Call it before Enter takes effect. Says whether the key has been used up. */
  beforeEnter(index: number): boolean {
    const length = this.quill.getLength();
    this.run(index, true);
    return this.quill.getLength() !== length;
  }

  /** Gives the typed characters back, if a shortcut has only just taken them. */
  undoLastShortcut(index: number): boolean {
    if (this.justMade !== index) return false;
    this.quill.history.undo();
    return true;
  }

  private onTextChange(change: Delta, source: string): void {
    const { quill } = this;
    this.justMade = undefined;
    // Some packages announce a change with no delta.
    const key = change.ops?.at(-1)?.insert;
    // A touch keyboard hands over a word at a time.
    if (
      source !== 'user' ||
      typeof key !== 'string' ||
      !/^\S{0,80}[ \u00a0*_`~-]$/.test(key) ||
      isUndoOrRedo(quill) ||
      isCommand(change)
    )
      return;
    const index = change.reduce(
      (sum, op) => sum + (op.insert ? lengthOf([op as EditorOp]) : Number(op.retain ?? 0)),
      0,
    );
    // Other listeners must hear of the key before they hear of its effect.
    queueMicrotask(
      () =>
        quill.isEnabled() &&
        !isComposing(quill) &&
        quill.getSelection()?.index === index &&
        this.run(index, false),
    );
  }

  private run(index: number, isEnter: boolean): void {
    const { quill } = this;
    const [blot, offset] = quill.getLine(index);
    if (!blot) return;
    const find = (state: EditorState): Shortcut | undefined =>
      shortcutAt(state, schemaOf(quill), this.rules(), isEnter);
    // The line alone tells whether there is anything to do, and costs no look at the document.
    const found = find(
      createState(decodePaths([readLine(blot as LineBlot)]), { index: offset, length: 0 }),
    );
    if (!found) return;
    const range = { index, length: 0 };
    quill.history.currentRange = range;
    runAsUndoStep(quill, range, find);
    if (found.ends) quill.format(found.ends, false, 'user');
    this.justMade = quill.getSelection()?.index;
  }
}
