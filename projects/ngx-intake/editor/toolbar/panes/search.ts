import { computed, signal, untracked } from '@angular/core';
import type { EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import {
  findMatches,
  firstMatchWhere,
  replaceMatches,
  textOf,
  type Match,
} from '../../editing/find-matches';
import { lineBlots, readLine } from '../../quill/blots/line-blots';
import { applyAsUndoStep } from '../../quill/commands/run-command';
import { createDelta } from '../../quill/internals';
import { savedRange } from '../../quill/selection/ranges';
import { trackedRangesOf, type TrackedRange } from '../../quill/selection/tracked-ranges';

/** A search in one editor: its matches, which follow the document, and the current one of them. */
export class Search {
  readonly query = signal('');
  readonly matchCase = signal(false);
  readonly matches = signal<readonly Match[]>([]);
  /** The index of the current match: the first from `position` on, or else the first of all. */
  readonly currentIndex = computed(() => this.indexFrom(this.position()) % this.matches().length);
  readonly current = computed((): Match | undefined => this.matches()[this.currentIndex()]);

  private readonly position = signal(0);
  /** What the person has selected in the text since the last step. The next step starts there. */
  private selected?: Range;
  private readonly tracked: TrackedRange;

  /** `onChange` is called after each change of the document, once the matches are up to date. */
  constructor(
    private readonly quill: Quill,
    private readonly onChange: () => void,
  ) {
    this.tracked = trackedRangesOf(quill).track({ index: 0, length: 0 });
    quill.on('editor-change', this.follow as never);
  }

  /** Whether the app has written another value since the search began. */
  get isOutdated(): boolean {
    return this.tracked.isInvalid;
  }

  destroy(): void {
    trackedRangesOf(this.quill).release(this.tracked);
    this.quill.off('editor-change', this.follow as never);
  }

  /** Goes to the editor's selection, and looks for its words if it is text within one line. */
  startAtSelection(): void {
    const { quill } = this;
    // This brings the saved range up to date.
    quill.getSelection();
    const { index, length } = (this.selected = savedRange(quill));
    // A triple click selects the end of the line too.
    const words = textOf(quill.getContents(index, length).ops as EditorOp[]).replace(/\n$/, '');
    this.find(words && !words.includes('\n') ? words : this.query());
  }

  find(query: string, matchCase = this.matchCase()): void {
    this.query.set(query);
    this.matchCase.set(matchCase);
    this.goTo(this.selected?.index ?? this.position());
    this.refresh();
  }

  /** Goes to the next or the previous match, and on from the other end after the last. */
  step(way: 1 | -1): void {
    const matches = this.matches();
    const from = this.selected ?? this.current();
    if (!from || !matches.length) return;
    const index =
      way > 0 ? this.indexFrom(from.index + from.length) : this.indexFrom(from.index) - 1;
    this.goTo(matches.at(index % matches.length)!.index);
  }

  /** Replaces the current match, and goes on after the new text, which may hold the query again. */
  replaceCurrent(text: string): void {
    const match = this.current();
    if (!match) return;
    this.replace([match], text);
    this.goTo(match.index + text.length);
  }

  replaceAll(text: string): void {
    this.replace(this.matches(), text);
  }

  private replace(matches: readonly Match[], text: string): void {
    const { quill } = this;
    const ops = replaceMatches(lineBlots(quill).map(readLine), matches, text);
    if (ops.length) applyAsUndoStep(quill, createDelta(quill, ops));
  }

  private goTo(position: number): void {
    this.selected = undefined;
    this.position.set(position);
  }

  private indexFrom(position: number): number {
    return firstMatchWhere(this.matches(), ({ index }) => index >= position);
  }

  private refresh(): void {
    const lines = this.query() ? lineBlots(this.quill).map(readLine) : [];
    this.matches.set(findMatches(lines, this.query(), this.matchCase()));
  }

  private readonly follow = (type: string, change: Delta | Range | null): void => {
    if (type === 'selection-change') {
      this.selected = (change as Range | null) ?? this.selected;
      return;
    }
    // An app can change the document from an effect, which must not come to depend on these signals.
    untracked(() => {
      // Some packages announce a change with no delta.
      const move = (index: number): number =>
        (change as Delta).transformPosition?.(index, true) ?? index;
      this.position.update(move);
      this.selected &&= { index: move(this.selected.index), length: 0 };
      this.refresh();
      this.onChange();
    });
  };
}
