import { decodePaths, lengthOf, type EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import { createState, type EditorState } from '../../editing/editor-state';
import { shortcutAt, type Shortcut, type ShortcutRules } from '../../editing/shortcuts';
import { readLine } from '../blots/line-blots';
import { withFormatsCarried } from '../commands/carry-formats';
import { runAsUndoStep } from '../commands/run-command';
import { internalsOf, isComposing } from '../internals';
import { isCommand } from '../patches/apply-delta';
import { isUndoOrRedo } from '../patches/history';
import { schemaOf } from '../schema/quill-schema';

const shortcutsByEditor = new WeakMap<Quill, TypingShortcuts>();

export function attachTypingShortcuts(quill: Quill, rules: () => ShortcutRules): void {
  shortcutsByEditor.set(quill, new TypingShortcuts(quill, rules));
}

export function shortcutsOf(quill: Quill): TypingShortcuts | undefined {
  return shortcutsByEditor.get(quill);
}

/** Turns typed marks into formats, each as an undo step of its own. */
class TypingShortcuts {
  /** Where the caret is while the last shortcut is the last change. */
  private justMade?: number;

  constructor(
    private readonly quill: Quill,
    private readonly rules: () => ShortcutRules,
  ) {
    quill.on('text-change', (change: Delta, _: Delta, source: string) =>
      this.onTextChange(change, source),
    );
  }

  /** Runs a shortcut that Enter completes. Returns true if that leaves nothing for Enter to do. */
  beforeEnter(index: number): boolean {
    const length = this.quill.getLength();
    this.run(index, true);
    return this.quill.getLength() !== length;
  }

  /** Undoes a shortcut that was the last change, which brings its typed marks back. Returns whether it did. */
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
    // This runs for every space, so the line is checked alone before the whole document is read.
    const found = find(createState(decodePaths([readLine(blot)]), { index: offset, length: 0 }));
    if (!found) return;
    const range = { index, length: 0 };
    // Undo then puts the caret back after the typed marks.
    internalsOf(quill).history.currentRange = range;
    withFormatsCarried(quill, range, () => runAsUndoStep(quill, range, find));
    if (found.ends) quill.format(found.ends, false, 'user');
    this.justMade = quill.getSelection()?.index;
  }
}
