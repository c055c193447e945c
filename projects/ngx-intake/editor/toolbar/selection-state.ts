import { signal, type Signal } from '@angular/core';
import { sameFormats, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { formatsAt } from '../quill/commands/active-formats';
import { gapCursorOf } from '../quill/input/gap-cursor';
import { hasStep } from '../quill/patches/history';
import { elementAt } from '../quill/selection/elements';
import { lastRange } from '../quill/selection/ranges';
import type { BuiltInTool } from './buttons/built-in-tools';

/** What the buttons show of an editor, as signals: the selection's formats, and which tools can run. */
export class SelectionState {
  private readonly currentFormats = signal<Formats>({}, { equal: sameFormats });
  readonly formats: Signal<Formats> = this.currentFormats;
  readonly isInTable = signal(false);
  /** It changes when what `canRun` answers may have changed. */
  private readonly history = signal('');
  private isQueued = false;

  /** `onRead` is called after each change of the selection or the document. */
  constructor(
    private readonly quill: Quill,
    private readonly onRead: () => void,
  ) {
    quill.on('editor-change', this.read);
    gapCursorOf(quill).listeners.add(this.read);
  }

  canRun(tool: BuiltInTool): boolean {
    this.history();
    return tool.canRun?.(this.quill) ?? true;
  }

  readonly read = (): void => {
    const { quill } = this;
    const range = lastRange(quill);
    const inGap = gapCursorOf(quill).typingFormats();
    if (range || inGap) {
      this.currentFormats.set(inGap ?? formatsAt(quill, range!));
      this.isInTable.set(!inGap && !!elementAt(quill, range!.index, 'table'));
    }
    this.onRead();
    // A write empties the history only after Quill's listeners have heard of it.
    if (!this.isQueued) queueMicrotask(() => this.readHistory());
    this.isQueued = true;
  };

  destroy(): void {
    this.quill.off('editor-change', this.read);
    gapCursorOf(this.quill).listeners.delete(this.read);
  }

  private readHistory(): void {
    this.isQueued = false;
    this.history.set(`${hasStep(this.quill, 'undo')} ${hasStep(this.quill, 'redo')}`);
  }
}
