import type Quill from 'quill';
import type { Range } from 'quill';
import { nativeRange } from './dom-range';
import { savedRange, saveRange } from './ranges';
import { trackedRangesOf, type TrackedRange } from './tracked-ranges';

const HIGHLIGHT = 'intake-held';

/**
 * The selection that a menu or a form belongs to. It follows its content while the app changes the
 * document. It is lost when the person goes back to the text, when that content changes, and when a
 * value is written.
 */
export class HeldSelection {
  private readonly tracked: TrackedRange;
  private readonly length: number;
  private readonly painted?: AbstractRange;
  private isHeld = true;

  constructor(
    private readonly quill: Quill,
    private readonly onLost: () => void,
  ) {
    // This brings the saved range up to date.
    quill.getSelection();
    this.tracked = trackedRangesOf(quill).track(savedRange(quill));
    this.length = this.tracked.range.length;
    quill.on('editor-change', this.onChange);
    quill.root.addEventListener('focus', this.lose);
    quill.root.addEventListener('pointerdown', this.lose);
    // The browser shows no selection in the text while a text box of the form has the focus.
    const native = nativeRange(quill);
    if (!native || !quill.root.contains(native.startContainer) || !globalThis.Highlight) return;
    this.painted = native.cloneRange();
    CSS.highlights.set(
      HIGHLIGHT,
      (CSS.highlights.get(HIGHLIGHT) ?? new Highlight()).add(this.painted),
    );
  }

  /** Whether a command may still be run for this selection. */
  get isCurrent(): boolean {
    return this.isHeld && this.quill.isEnabled();
  }

  release(): void {
    const { quill } = this;
    this.isHeld = false;
    trackedRangesOf(quill).release(this.tracked);
    quill.off('editor-change', this.onChange);
    quill.root.removeEventListener('focus', this.lose);
    quill.root.removeEventListener('pointerdown', this.lose);
    if (this.painted) CSS.highlights.get(HIGHLIGHT)?.delete(this.painted);
  }

  private readonly onChange = (type: string, selection: Range | null): void => {
    const { range, isInvalid } = this.tracked;
    if (type === 'selection-change') {
      if (selection && (selection.index !== range.index || selection.length !== range.length))
        this.lose();
    } else if (isInvalid || range.length !== this.length) this.lose();
    else if (!this.quill.hasFocus()) saveRange(this.quill, range);
  };

  private readonly lose = (): void => {
    this.release();
    // The panel's own command comes this way too, and must finish before the panel goes.
    queueMicrotask(this.onLost);
  };
}
