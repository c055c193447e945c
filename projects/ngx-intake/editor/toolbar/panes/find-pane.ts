import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  NgZone,
  signal,
  viewChild,
  ViewEncapsulation,
  type AfterViewInit,
  type OnDestroy,
  type OnInit,
} from '@angular/core';
import { returnToText } from '../../quill/input/gap-cursor';
import { englishLabels } from '../panels/control-labels';
import { MatchPainter } from './match-painter';
import type { Pane, PaneHost } from './pane';
import { Search } from './search';

/** An app that listens for these on its form would take a search for an edit. */
const inputEvents = ['beforeinput', 'input', 'change', 'select'];

/** The bar for find and replace. Its text boxes have `form=""`, which keeps them out of the app's form. */
@Component({
  selector: 'intake-find',
  templateUrl: './find-pane.html',
  styleUrl: './find-pane.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    '[attr.aria-label]': 'host().label()',
    '(keydown)': 'onKeydown($event)',
    '(keyup.enter)': '$event.stopPropagation()',
    '(mousedown)': 'onMouseDown($event)',
  },
})
export class FindPane implements Pane, OnInit, AfterViewInit, OnDestroy {
  readonly host = input.required<PaneHost>();

  protected search!: Search;
  protected readonly labels = computed(() => ({
    ...englishLabels,
    ...this.host().settings.controlLabels,
  }));
  protected readonly status = computed(() => {
    const { messages } = this.host().settings;
    const total = this.search.matches().length;
    if (this.replaced()) return messages.matchesReplaced(this.replaced());
    if (total) return messages.matchCount(this.search.currentIndex() + 1, total);
    return this.search.query() ? messages.noMatches : '';
  });

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly queryBox = viewChild.required<ElementRef<HTMLInputElement>>('queryBox');
  private readonly listening = new AbortController();
  /** How many matches Replace all has replaced, while that is the last thing that happened. */
  private readonly replaced = signal(0);
  private painter!: MatchPainter;
  /** Whether the last edit made from the bar was a replacement, and not typing in one of its boxes. */
  private hasReplaced = false;

  ngOnInit(): void {
    const { quill } = this.host();
    const { signal } = this.listening;
    this.search = new Search(quill, () => (this.search.isOutdated ? this.onWrite() : this.paint()));
    this.search.startAtSelection();
    this.zone.runOutsideAngular(() => {
      this.painter = new MatchPainter(quill);
      for (const type of inputEvents)
        this.element.addEventListener(type, (event) => event.stopPropagation(), { signal });
      this.element.addEventListener('input', () => (this.hasReplaced = false), { signal });
      quill.root.addEventListener('keydown', (event) => this.onEscape(event), { signal });
    });
  }

  ngAfterViewInit(): void {
    this.focusQuery();
  }

  ngOnDestroy(): void {
    this.listening.abort();
    this.search?.destroy();
    this.painter?.destroy();
  }

  focus(typed = ''): void {
    if (this.host().quill.hasFocus()) this.search.startAtSelection();
    if (typed) this.search.find(typed);
    this.focusQuery();
    if (typed) this.queryBox().nativeElement.setSelectionRange(typed.length, typed.length);
  }

  finish(): void {
    const { quill, close, isLocked } = this.host();
    const match = this.search.current();
    // A person who has gone back to the text keeps the caret that they have there.
    if (!quill.hasFocus() && (!isLocked() || this.hasFocus())) {
      returnToText(quill);
      if (match) quill.setSelection(match.index, match.length, 'user');
    }
    close();
  }

  protected find(query: string, matchCase?: boolean): void {
    this.search.find(query, matchCase);
    this.reveal();
  }

  protected step(way: 1 | -1): void {
    this.search.step(way);
    this.reveal();
  }

  protected replace(text: string, control: HTMLElement): void {
    this.edit(control, () => this.search.replaceCurrent(text));
    this.reveal();
  }

  protected replaceAll(text: string, control: HTMLElement): void {
    this.edit(control, () => {
      const total = this.search.matches().length;
      this.search.replaceAll(text);
      this.replaced.set(total);
    });
  }

  protected onKeydown(event: KeyboardEvent): void {
    const box = event.target as HTMLInputElement;
    this.onEscape(event);
    this.onUndoKey(event);
    if (event.key !== 'Enter') return;
    event.stopPropagation();
    if (box.localName !== 'input' || isComposingKey(event)) return;
    event.preventDefault();
    if (event.shiftKey) this.step(-1);
    else if (box === this.queryBox().nativeElement) this.step(1);
    else this.replace(box.value, box);
  }

  /** A press on a button leaves the focus where it is, so that a phone's keyboard stays open. */
  protected onMouseDown(event: MouseEvent): void {
    if ((event.target as Element).localName !== 'input') event.preventDefault();
  }

  private onWrite(): void {
    const { quill, close } = this.host();
    // The write has yet to put the selection at the start of the new text.
    if (this.hasFocus()) queueMicrotask(() => returnToText(quill));
    close();
  }

  private onEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposingKey(event)) return;
    // Otherwise a dialog around the editor would close.
    event.preventDefault();
    event.stopPropagation();
    this.zone.run(() => this.finish());
  }

  /** Straight after a replacement, Ctrl+Z means that, and not the typing in the box that has the focus. */
  private onUndoKey(event: KeyboardEvent): void {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
    const isZ = /^[ -~]$/.test(key) ? key.toLowerCase() === 'z' : code === 'KeyZ';
    if (!this.hasReplaced || !isZ || !(ctrlKey || metaKey) || altKey || shiftKey) return;
    event.preventDefault();
    this.host().quill.history.undo();
  }

  private edit(control: HTMLElement, replace: () => void): void {
    // Taking the focus from the text ends a word that an input method has open there.
    if (!this.hasFocus()) control.focus({ preventScroll: true });
    this.host().quill.update();
    if (!this.search.current() || this.host().isLocked()) return;
    replace();
    this.hasReplaced = true;
  }

  private focusQuery(): void {
    const box = this.queryBox().nativeElement;
    box.value = this.search.query();
    box.focus();
    box.select();
    this.reveal();
  }

  private paint(): void {
    this.replaced.set(0);
    this.zone.runOutsideAngular(() =>
      this.painter.show(this.search.matches(), this.search.current()),
    );
  }

  private reveal(): void {
    this.paint();
    this.painter.reveal(this.element.parentElement!);
  }

  private hasFocus(): boolean {
    return this.element.contains((this.element.getRootNode() as Document).activeElement);
  }
}

/** Safari ends a composition before it sends the key that ended it, and marks that key with 229. */
function isComposingKey({ isComposing, keyCode }: KeyboardEvent): boolean {
  return isComposing || keyCode === 229;
}
