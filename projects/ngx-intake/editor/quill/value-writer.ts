import type Quill from 'quill';
import type { Delta } from 'quill';
import { fitInSteps } from '../document/fit';
import type { EditorOp } from '../document/lines';
import { beginningIfLong } from '../document/long-value';
import type { EditorMessages } from '../document/messages';
import { lossProblems, type EditorProblem } from '../document/problem';
import { finish, type Steps } from '../document/steps';
import { readValue } from '../sources/stored-value';
import { beforeWrite } from './before-write';
import { holdLinks } from './checked-links';
import { deltaOf } from './document-lines';
import { withNewHistory } from './history';
import { stopLayout } from './late-layout';
import { Opening } from './opening';
import { schemaOf } from './schema-of';
import { lastRange } from './selection';
import { showsStart, writeContents } from './write-contents';

/** What writing needs from the component. */
export interface WriteHost {
  readonly messages: Required<EditorMessages>;
  format(): 'html' | 'delta';
  /** Keeps the app from being stable, until what it returns is called. */
  hold(): () => void;
  /** A value is in the editor, but for what these tell of. */
  onWritten(problems: readonly EditorProblem[]): void;
}

/** Puts values into a Quill editor: at once, or in slices if one is very long. */
export class ValueWriter {
  /** Whatever Quill tells its listeners just now belongs to a write, and is no edit. */
  isWriting = false;
  private opening?: Opening;
  /** The document as Quill's listeners know it, while the editor shows a part of the next. */
  private told?: Delta;

  constructor(
    private readonly quill: Quill,
    private readonly host: WriteHost,
  ) {}

  write(value: unknown): void {
    const { quill } = this;
    this.cancel();
    this.asWrite(() => {
      beforeWrite(quill);
      // Quill holds edits back during a composition, and would hold this one back too.
      quill.scroll.batchEnd();
      quill.scroll.update();
    });
    const beginning = schemaOf(quill).nests
      ? beginningIfLong(value, this.host.format())
      : undefined;
    if (beginning === undefined) return finish(this.show(value, false));
    const steps = this.open(value, beginning);
    steps.next();
    this.opening = new Opening(quill, steps);
  }

  cancel(): void {
    this.opening?.cancel();
    this.opening = undefined;
  }

  /** The first step shows the beginning, unless the person is at a place in the old document. */
  private *open(value: unknown, beginning: unknown): Steps {
    const { quill, host } = this;
    const { root } = quill;
    const release = host.hold();
    const releaseLinks = holdLinks(quill);
    try {
      this.told ??= quill.editor.delta;
      quill.history.clear();
      root.setAttribute('aria-busy', 'true');
      const isFresh = !quill.hasFocus() && showsStart(quill);
      if (isFresh) finish(writeContents(quill, finish(this.read(beginning)).ops, false));
      // Its last turn would look into the editor, and have all the rest done at once.
      stopLayout(quill);
      root.classList.remove('ql-blank');
      yield;
      yield* this.show(value, isFresh);
    } catch (cause) {
      // The document is whole, and one of the app's listeners has thrown.
      if (!this.told) throw cause;
      // An edit would make the value of whatever part is showing.
      finish(this.show(null, false));
      host.onWritten([{ reason: 'value', message: host.messages.valueUnreadable, cause }]);
    } finally {
      root.removeAttribute('aria-busy');
      releaseLinks();
      release();
    }
  }

  private *read(value: unknown): Steps<{ ops: EditorOp[]; problems: EditorProblem[] }> {
    const { messages } = this.host;
    const schema = schemaOf(this.quill);
    const read = yield* readValue(value, this.host.format(), schema);
    const { ops, ...losses } = yield* fitInSteps(read?.lines ?? [], schema);
    if (!read) return { ops, problems: [{ reason: 'value', message: messages.valueUnreadable }] };
    return {
      ops,
      problems: lossProblems({ ...losses, lost: [...read.lost, ...losses.lost] }, messages),
    };
  }

  private *show(value: unknown, inRounds: boolean): Steps {
    const { quill } = this;
    const { ops, problems } = yield* this.read(value);
    const before = this.told ?? quill.editor.delta;
    if (quill.hasFocus()) quill.getSelection();
    const { nests } = schemaOf(quill);
    if (nests) yield* writeContents(quill, ops, inRounds);
    const selection = quill.hasFocus() ? lastRange(quill) : null;
    this.told = this.opening = undefined;
    this.asWrite(() =>
      withNewHistory(quill, () =>
        nests ? tellChange(quill, before) : quill.setContents(deltaOf(quill, ops), 'api'),
      ),
    );
    if (selection)
      quill.setSelection(Math.min(selection.index, quill.getLength() - 1), 0, 'silent');
    this.host.onWritten(problems);
  }

  private asWrite(change: () => void): void {
    this.isWriting = true;
    try {
      change();
    } finally {
      this.isWriting = false;
    }
  }
}

/** The events of `setContents`. */
function tellChange(quill: Quill, before: Delta): void {
  const change = deltaOf(quill, [...quill.editor.delta.ops, { delete: before.length() }]);
  quill.emitter.emit('editor-change', 'text-change', change, before, 'api');
  quill.emitter.emit('text-change', change, before, 'api');
}
