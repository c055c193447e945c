import {
  decodePaths,
  hasAny,
  toLines,
  type EditorOp,
  type Line,
} from 'ngx-intake/private/document';
import type { Delta } from 'quill';
import { changeToDocument } from '../../editing/replace-document';
import { lineBlots, readLine } from '../../quill/blots/line-blots';
import { applyAsUndoStep } from '../../quill/commands/run-command';
import { createDelta } from '../../quill/internals';
import { JoinedSteps } from '../../quill/patches/join-steps';
import { schemaOf } from '../../quill/schema/quill-schema';
import { savedRange, saveRange } from '../../quill/selection/ranges';
import { loadValue } from '../../quill/value/load-value';
import { toIndentedHtml } from './indent-html';
import type { PaneHost } from './pane';
import { readTypedHtml, type TypedHtml } from './read-typed-html';

/** An editor's document as HTML that a person edits. All that they change is one undo step. */
export class SourceDocument {
  /** Whether the change that Quill's listeners are hearing of is one of these edits. */
  isApplying = false;
  /** Whether that change only brings the document back after an edit has failed. */
  isRestoring = false;
  private readonly steps: JoinedSteps;
  private original!: { readonly html: string; readonly lines: readonly Line[] };

  constructor(private readonly host: PaneHost) {
    this.steps = new JoinedSteps(host.quill);
  }

  /** Returns the HTML of the document as it is now, for the person to start from. */
  open(): string {
    const lines = this.lines();
    this.original = { html: this.htmlOf(lines), lines };
    return this.original.html;
  }

  /** Whether the document is now what `contents` was. */
  isSameAs(contents: Delta): boolean {
    const { isBlockEmbed } = schemaOf(this.host.quill);
    return this.holds(toLines(contents.ops as EditorOp[], isBlockEmbed));
  }

  /** Makes the document what `html` stands for, unless that is refused. */
  apply(html: string): TypedHtml {
    const { quill, settings } = this.host;
    const { original } = this;
    const before = quill.getContents();
    // What was typed just before the editor was locked still belongs to the value.
    return quill.editReadOnly((): TypedHtml => {
      this.isApplying = true;
      try {
        const read =
          html === original.html
            ? { lines: original.lines, problems: [] }
            : readTypedHtml(html, original.html, schemaOf(quill), settings);
        if (read.lines) this.show(read.lines);
        return read;
      } catch (cause) {
        this.restore(before);
        const message = settings.messages.sourceUnreadable;
        return { problems: [{ reason: 'value', message, cause }] };
      } finally {
        this.isApplying = false;
      }
    });
  }

  /** Takes the person's edits back. Redo brings back as much of them as could be read. */
  discard(): void {
    this.steps.undo();
  }

  private show(lines: readonly Line[]): void {
    const { quill } = this.host;
    if (this.holds(lines)) return;
    const change = createDelta(quill, changeToDocument(this.lines(), lines)).chop();
    const caret = change.transformPosition(savedRange(quill).index, true);
    this.steps.add(() => applyAsUndoStep(quill, change));
    saveRange(quill, { index: Math.min(caret, quill.getLength() - 1), length: 0 });
  }

  /** One of the app's blots has thrown, perhaps with the change half made. */
  private restore(contents: Delta): void {
    const { quill, settings } = this.host;
    try {
      if (this.isSameAs(contents)) return;
    } catch {
      // That blot is in the document, and throws when it is read too.
    }
    const { messages } = settings;
    this.isRestoring = true;
    loadValue(quill, contents, { messages, format: () => 'delta', onLoaded: () => undefined });
    this.isRestoring = false;
  }

  /** Each reading gives a table's rows new ids, so those are not compared. */
  private holds(lines: readonly Line[]): boolean {
    const [one, other] = [lines, this.lines()].map((each) =>
      this.htmlOf(each).replace(/(<t[dh] )data-row="[^"]*"/g, '$1'),
    );
    return one === other;
  }

  private lines(): Line[] {
    return lineBlots(this.host.quill).map(readLine);
  }

  private htmlOf(lines: readonly Line[]): string {
    if (lines.length === 1 && !lines[0].ops.length && !hasAny(lines[0].formats)) return '';
    const { quill, hasInlineStyles } = this.host;
    return toIndentedHtml(decodePaths(lines), {
      schema: schemaOf(quill),
      inline: hasInlineStyles(),
    });
  }
}
