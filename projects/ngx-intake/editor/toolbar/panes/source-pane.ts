import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  NgZone,
  PendingTasks,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
  type AfterViewInit,
  type OnDestroy,
} from '@angular/core';
import { escapeAttribute, imagesOf, type EditorOp } from 'ngx-intake/private/document';
import type { Delta } from 'quill';
import { returnToText } from '../../quill/input/gap-cursor';
import { isReplacingImageUrl } from '../../quill/patches/history';
import { trackedRangesOf, type TrackedRange } from '../../quill/selection/tracked-ranges';
import type { EditorProblem } from '../../reporting/problem';
import { englishLabels } from '../panels/control-labels';
import type { Pane, PaneHost } from './pane';
import { SourceDocument } from './source-document';

/** Reading at each key would be slow in a long document, and would request each half-typed address. */
const PAUSE_MS = 250;

/**
 * The document's HTML in a text area, in place of the text. What is typed there reaches the form
 * after a pause, and before any event at which the app may read the form.
 */
@Component({
  selector: 'intake-source',
  template: `
    <textarea
      #area
      form=""
      dir="ltr"
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      [readOnly]="host().isLocked()"
      [attr.aria-label]="host().label()"
      [attr.aria-invalid]="isRefused() || null"
      (input)="onInput()"
      (blur)="flush()"
    ></textarea>
    @if (isRefused() && !host().isLocked()) {
      <button type="button" (click)="discard()">{{ discardLabel() }}</button>
    }
  `,
  styleUrl: './source-pane.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown)': 'onKeydown($event)' },
})
export class SourcePane implements Pane, AfterViewInit, OnDestroy {
  readonly host = input.required<PaneHost>();

  protected readonly isRefused = signal(false);
  protected readonly discardLabel = computed(
    () => this.host().settings.controlLabels?.['discardChanges'] ?? englishLabels.discardChanges,
  );

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly tasks = inject(PendingTasks);
  private readonly areaRef = viewChild.required<ElementRef<HTMLTextAreaElement>>('area');
  private readonly listening = new AbortController();
  private source!: SourceDocument;
  /** It becomes invalid when the app writes a value. */
  private tracked!: TrackedRange;
  /** The text that was read last, and the problems that it has. */
  private read: { text: string; problems: readonly EditorProblem[] } = { text: '', problems: [] };
  private reported: readonly EditorProblem[] = [];
  private cancelPause?: () => void;

  private get area(): HTMLTextAreaElement {
    return this.areaRef().nativeElement;
  }

  private get isClosed(): boolean {
    return this.listening.signal.aborted;
  }

  ngAfterViewInit(): void {
    const { quill } = this.host();
    quill.update();
    this.source = new SourceDocument(this.host());
    this.tracked = trackedRangesOf(quill).track({ index: 0, length: 0 });
    this.showDocument();
    this.area.style.setProperty('--intake-text-height', `${quill.root.offsetHeight}px`);
    this.area.setSelectionRange(0, 0);
    this.focus();
    this.setTextHidden(true);
    quill.on('editor-change', this.onEditorChange as never);
    this.zone.runOutsideAngular(() => this.flushBeforeEvents());
  }

  ngOnDestroy(): void {
    if (!this.source) return;
    if (this.cancelPause) this.apply();
    this.stop();
  }

  focus(): void {
    this.area.focus();
  }

  finish(): void {
    const { isLocked, report } = this.host();
    const reported = this.reported;
    this.flush();
    if (!this.isRefused()) return this.close(!isLocked() || this.hasFocus());
    if (isLocked()) return;
    // The reason is said again, or the button would seem to do nothing.
    if (reported === this.reported) report(reported.map((problem) => ({ ...problem })));
    this.focus();
  }

  protected discard(): void {
    this.stop();
    this.host().report([]);
    this.source.discard();
    this.close(true);
  }

  protected onInput(): void {
    this.cancelPause?.();
    const done = this.tasks.add();
    const timer = setTimeout(() => {
      this.apply();
      // A tag that is not closed yet is no news to someone who is still typing it.
      if (this.read.problems[0]?.reason !== 'value') this.report();
    }, PAUSE_MS);
    this.cancelPause = () => {
      this.cancelPause = undefined;
      clearTimeout(timer);
      done();
    };
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    // Otherwise a dialog around the editor would close.
    event.preventDefault();
    event.stopPropagation();
    this.finish();
  }

  protected flush(): void {
    this.apply();
    this.report();
  }

  /** A Save button need not take the focus, and a shortcut or a script can submit with no click. */
  private flushBeforeEvents(): void {
    const options = { signal: this.listening.signal, capture: true };
    const flush = (): void => this.zone.run(() => this.flush());
    const onPointer = (event: Event): void => {
      // The text area is among the tools, and so is the button that closes it.
      if (!event.composedPath().includes(this.element.parentElement!)) flush();
    };
    const onKeydown = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void => {
      const isModifier = /^(Control|Meta|Alt|Shift)/.test(key);
      // Windows reports AltGr, which types characters, as Ctrl with Alt.
      if (!isModifier && (metaKey || ctrlKey !== altKey)) flush();
    };
    addEventListener('pointerdown', onPointer, options);
    addEventListener('click', onPointer, options);
    addEventListener('keydown', onKeydown, options);
    addEventListener('beforeunload', flush, options);
    // A submit event does not leave its shadow root.
    for (const target of [window, this.element.getRootNode()])
      target.addEventListener('submit', flush, options);
  }

  private apply(): void {
    this.cancelPause?.();
    const text = this.area.value;
    if (text === this.read.text || this.isClosed) return;
    const { lines, problems } = this.source.apply(text);
    this.read = { text, problems };
    this.isRefused.set(!lines);
  }

  private report(): void {
    const { problems } = this.read;
    const wordsOf = (all: readonly EditorProblem[]): string =>
      all.map(({ message }) => message).join();
    if (!this.isClosed && wordsOf(problems) !== wordsOf(this.reported))
      this.host().report((this.reported = problems));
  }

  private showDocument(): void {
    const { area } = this;
    const { selectionStart, selectionEnd } = area;
    area.value = this.source.open();
    area.setSelectionRange(selectionStart, selectionEnd);
    this.read = { text: area.value, problems: [] };
  }

  private readonly onEditorChange = (type: string, _: Delta, before: Delta): void => {
    if (this.source.isRestoring) this.tracked.isInvalid = false;
    if (type !== 'text-change' || (this.source.isApplying && !this.tracked.isInvalid)) return;
    // An app can change the document from an effect, which must not come to depend on these signals.
    untracked(() => {
      if (this.tracked.isInvalid) this.onWrite(before);
      else if (isReplacingImageUrl(this.host().quill)) this.onUploaded(before);
      // Text that the person has typed and the document does not have yet is not overwritten.
      else if (this.area.value === this.read.text && !this.isRefused()) this.showDocument();
    });
  };

  /** A store may hand back a copy of a delta, which is an echo although the editor loads it. */
  private onWrite(before: Delta): void {
    if (this.source.isSameAs(before)) this.tracked.isInvalid = false;
    else this.close(this.hasFocus());
  }

  /** The embedded image must go from the source too, or the next key would bring it back. */
  private onUploaded(before: Delta): void {
    const { area } = this;
    const [old, now] = [before, this.host().quill.getContents()].map(({ ops }) =>
      imagesOf(ops as EditorOp[]),
    );
    const index = old.findIndex((address, at) => address !== now[at]);
    if (index < 0) return;
    const [from, to] = [escapeAttribute(old[index]), escapeAttribute(now[index])];
    const wasRead = area.value === this.read.text;
    for (let at = area.value.indexOf(from); at >= 0; at = area.value.indexOf(from, at + to.length))
      area.setRangeText(to, at, at + from.length);
    if (wasRead) this.read = { ...this.read, text: area.value };
  }

  private close(focusesText: boolean): void {
    this.stop();
    if (focusesText) returnToText(this.host().quill);
    this.host().close();
  }

  private stop(): void {
    const { quill } = this.host();
    this.cancelPause?.();
    this.listening.abort();
    quill.off('editor-change', this.onEditorChange as never);
    trackedRangesOf(quill).release(this.tracked);
    this.setTextHidden(false);
  }

  private setTextHidden(isHidden: boolean): void {
    const editor = this.host().quill.root.closest('intake-editor');
    editor?.classList.toggle('intake-shows-source', isHidden);
  }

  private hasFocus(): boolean {
    return this.element.contains((this.element.getRootNode() as Document).activeElement);
  }
}
