import type { Range } from 'quill';
import { applyAsUndoStep } from '../quill/commands/run-command';
import { isInControl } from '../quill/input/edit-events';
import { insertionRange } from '../quill/input/gap-cursor';
import { placeCaret, restoreFocus, selectedRange } from '../quill/selection/ranges';
import { copyOf } from './copy';
import type { Copy, CopyStore } from './copy-store';
import type { ClipboardOutcome } from './outcome';
import { performPaste, type PasteHost } from './paste';
import { planCut } from './paste-changes';
import { readSystemClipboard, readTransfer, writeSystemClipboard, writeTransfer } from './transfer';

/** Handles copy, cut and paste for one editor, from both DOM events and method calls. */
export class ClipboardCommands {
  /**
   * Whether Ctrl+Shift+V (Cmd+Shift+V on a Mac) is held down. Some browsers still put the HTML in
   * the `paste` event for that shortcut, so the editor has to ignore the HTML itself.
   */
  private textOnly = false;

  constructor(
    private readonly host: PasteHost,
    private readonly store: CopyStore,
  ) {}

  /** The listeners for the editor's root, by event type. They run before Quill's. */
  readonly listeners = {
    copy: (event: ClipboardEvent): void => this.onCopy(event),
    cut: (event: ClipboardEvent): void => this.onCopy(event),
    paste: (event: ClipboardEvent): void => this.onPaste(event),
    keydown: ({ ctrlKey, metaKey, shiftKey, key, code }: KeyboardEvent): void => {
      // A keyboard layout without Latin letters has its shortcuts at the QWERTY key positions.
      const isV = /^[a-z]$/i.test(key) ? /v/i.test(key) : code === 'KeyV';
      this.textOnly = (ctrlKey || metaKey) && shiftKey && isV;
    },
    keyup: (): void => void (this.textOnly = false),
    pointerdown: (): void => void (this.textOnly = false),
  };

  async copy(command: 'copy' | 'cut'): Promise<ClipboardOutcome> {
    const { quill, trackedRanges, settings } = this.host;
    if (command === 'cut' && !quill.isEnabled()) return { ok: false, reason: 'locked' };
    const range = restoreFocus(quill);
    if (!range.length) return { ok: false, reason: 'empty' };
    const before = this.store.last();
    // `execCommand` fires the same event as the keyboard shortcut. Only that event can write the
    // library's own MIME type, so the async Clipboard API below is the fallback.
    quill.root.ownerDocument.execCommand?.(command);
    if (this.store.last() !== before) return { ok: true };

    const copy = copyOf(quill, range, command === 'cut');
    const tracked = trackedRanges.track(range);
    try {
      await writeSystemClipboard(copy);
    } catch (cause) {
      const problem = {
        reason: 'denied',
        message: settings.messages.clipboardDenied,
        cause,
      } as const;
      this.host.onProblems([problem]);
      return { ok: false, ...problem };
    } finally {
      trackedRanges.release(tracked);
    }
    this.store.last.set(copy);
    if (command === 'cut' && !tracked.isInvalid && !this.host.isDestroyed())
      this.remove(tracked.range, copy);
    return { ok: true };
  }

  async paste(): Promise<ClipboardOutcome> {
    const { quill } = this.host;
    if (!quill.isEnabled()) return { ok: false, reason: 'locked' };
    const range = insertionRange(quill);
    return performPaste(
      { transfer: readSystemClipboard(), range, trigger: 'paste', known: this.store.last() },
      this.host,
    );
  }

  async insertFiles(files: Iterable<File>): Promise<ClipboardOutcome> {
    const { quill } = this.host;
    if (!quill.isEnabled()) return { ok: false, reason: 'locked' };
    const transfer = { flavours: {}, files: [...files] };
    return performPaste(
      { transfer, range: insertionRange(quill), trigger: 'pick', known: null },
      this.host,
    );
  }

  private onCopy(event: ClipboardEvent): void {
    const { quill, settings } = this.host;
    if (event.defaultPrevented || !event.clipboardData) return;
    const range = isInControl(event) ? null : selectedRange(quill);
    // Quill's listener would empty the clipboard here, so the event is left to the browser, which
    // either does nothing or makes its own copy.
    if (!range?.length || (event.type === 'cut' && !quill.isEnabled()))
      return event.stopImmediatePropagation();
    event.preventDefault();
    const copy = copyOf(quill, range, event.type === 'cut');
    writeTransfer(event.clipboardData, copy, settings.appId);
    this.store.last.set(copy);
    if (event.type === 'cut') this.remove(range, copy);
  }

  private onPaste(event: ClipboardEvent): void {
    const { quill } = this.host;
    const { textOnly } = this;
    this.textOnly = false;
    if (isInControl(event)) return event.stopImmediatePropagation();
    if (event.defaultPrevented || !event.clipboardData) return;
    event.preventDefault();
    if (!quill.isEnabled()) return;
    const given = readTransfer(event.clipboardData);
    // WebKitGTK leaves a pasted screenshot out of the event. While the event lasts, it lets the
    // page read the image through the async Clipboard API without a permission prompt.
    const isWithheld =
      event.isTrusted && !event.clipboardData.types.length && navigator.vendor.startsWith('Apple');
    const transfer = isWithheld ? readSystemClipboard().catch(() => given) : given;
    const range = insertionRange(quill);
    void performPaste(
      { transfer, range, trigger: 'paste', known: this.store.last(), textOnly },
      this.host,
    );
  }

  private remove(range: Range, { shape }: Copy): void {
    const { quill } = this.host;
    const { change, caret = range.index } = planCut(quill, range, shape);
    applyAsUndoStep(quill, change);
    if (quill.hasFocus()) placeCaret(quill, caret);
  }
}
